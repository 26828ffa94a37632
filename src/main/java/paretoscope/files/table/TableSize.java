package paretoscope.files.table;

import java.nio.file.Path;
import paretoscope.core.BadInputException;
import paretoscope.core.Numbers;

/** Refuses a table that has too many rows, or too many for the memory, as soon as its first rows show that. */
public final class TableSize {
    private static final int MOST_ROWS = 10_000_000;
    private static final long BYTES_BETWEEN_CHECKS = 4 << 20;
    private static final long FOR_THE_PROGRAM = 32 << 20;

    private final Path file;
    private final RowSource source;
    private final long bytesPerRow;
    private long lines = -1;
    private long rows;
    private long kept;
    private long checkedAt;

    /** Takes the memory that each kept row will cost. */
    TableSize(Path file, RowSource source, long bytesPerRow) {
        this.file = file;
        this.source = source;
        this.bytesPerRow = bytesPerRow;
    }

    void count(int line, boolean isKept) {
        rows++;
        kept += isKept ? 1 : 0;
        if (rows > MOST_ROWS || (rows - checkedAt) * bytesPerRow > BYTES_BETWEEN_CHECKS) {
            checkedAt = rows;
            lines = lines < 0 ? source.countLines() : lines;
            double growth = Math.max(1, (double) lines / line);
            // Lines that are no rows may be more common further on.
            if (rows > MOST_ROWS || rows * growth > 1.05 * MOST_ROWS) {
                throw tooManyRows(file);
            }
            requireMemory(file, (long) (kept * growth * bytesPerRow), lines > 0);
        }
    }

    /** For a table that is spread over several files, with about so many rows in all. */
    public static void requireRoom(Path folder, long rows, long bytesPerRow) {
        if (rows > MOST_ROWS) {
            throw tooManyRows(folder);
        }
        requireMemory(folder, rows * bytesPerRow);
    }

    private static BadInputException tooManyRows(Path file) {
        return new BadInputException(file + ": has more than the limit of " + Numbers.grouped(MOST_ROWS) + " rows");
    }

    static void requireMemory(Path file, long bytes) {
        requireMemory(file, bytes, true);
    }

    private static void requireMemory(Path file, long bytes, boolean isAll) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes + FOR_THE_PROGRAM > heap) {
            long megabytes = (bytes + FOR_THE_PROGRAM) >> 20;
            throw new BadInputException(file + ": needs " + (isAll ? "about " : "more than ")
                    + Numbers.grouped(megabytes) + " MB of memory, but Java has " + Numbers.grouped(heap >> 20)
                    + " MB; give it more, as in: java -Xmx" + (megabytes * (isAll ? 3 : 8) / 2 / 1024 + 1)
                    + "g -jar paretoscope.jar");
        }
    }
}
