package paretoscope.io;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;

/** A text file's lines, one at a time and in any encoding that {@link TextFiles} reads, so that size costs no memory. */
public final class TextLines implements AutoCloseable {
    private static final int MOST_MEGABYTES = 2000;
    private static final int LONGEST_LINE = 1 << 20;

    private final Path file;
    private final DoubleConsumer progress;
    private final Reader in;
    private final long size;
    private final BoundedInputStream bytes;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder line = new StringBuilder();
    private int next;
    private int filled;
    private int number;
    private boolean ended = true;

    /** The listener gets the share that has been read. It may cancel by throwing. */
    public TextLines(Path file, DoubleConsumer progress) {
        this(file, progress, Long.MAX_VALUE);
    }

    /** Quicker to open, and enough to find ASCII words: the encoding is told from the first 8 kB alone. */
    public static TextLines forAGlance(Path file) {
        return new TextLines(file, share -> {}, 1 << 13);
    }

    private TextLines(Path file, DoubleConsumer progress, long sampleBytes) {
        this.file = file;
        this.progress = progress;
        FileErrors.requireReadable(file);
        try {
            size = Files.size(file);
            requireWithinLimit(size);
            bytes = BoundedInputStream.builder()
                    .setInputStream(new FileInputStream(file.toFile()))
                    .get();
            in = TextFiles.decode(bytes, Math.min(size, sampleBytes));
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    private void requireWithinLimit(long count) {
        if (count > (long) MOST_MEGABYTES << 20) {
            throw FileErrors.tooLarge(file, MOST_MEGABYTES);
        }
    }

    /** Of the line last read, from 1. */
    public int number() {
        return number;
    }

    /** Null at the end. */
    public @Nullable String read() {
        if (peek() < 0) {
            return null;
        }
        number++;
        line.setLength(0);
        for (int character = peek(); character >= 0 && character != '\n' && character != '\r'; character = peek()) {
            int plain = plainCharacters();
            if (character == 0 || line.length() + Math.max(1, plain) > LONGEST_LINE) {
                throw new BadInputException(
                        character == 0
                                ? file + ": is not a text file"
                                : file + ", line " + number + ": is longer than the limit of 1 MB");
            }
            // Byte-order marks, of which joined files have several, and DOS's end-of-file mark are left out.
            line.append(buffer, next, plain);
            next += Math.max(1, plain);
        }
        ended = peek() >= 0;
        skipLineEnd();
        return line.toString();
    }

    /** Whether the line last read had its line end, which one that is still being written lacks. */
    public boolean hasEnded() {
        return ended;
    }

    /** How many of those at hand come before the first that ends a line or does not belong in one. */
    private int plainCharacters() {
        int end = next;
        while (end < filled && (buffer[end] > 0x1A ? buffer[end] != 0xFEFF : "\0\n\r\u001A".indexOf(buffer[end]) < 0)) {
            end++;
        }
        return end - next;
    }

    /** Python's csv module ends lines with CR CR LF on Windows, unless it is told not to. */
    private void skipLineEnd() {
        if (peek() == '\r') {
            next++;
            if (peek() == '\r' && peek(1) == '\n') {
                next++;
            }
        }
        next += peek() == '\n' ? 1 : 0;
    }

    private int peek() {
        return peek(0);
    }

    /** The next character or the one after it; −1 at the end. */
    private int peek(int ahead) {
        if (next + ahead >= filled) {
            refill();
        }
        return next + ahead < filled ? buffer[next + ahead] : -1;
    }

    /** Keeps what has not been taken yet. */
    private void refill() {
        filled -= next;
        System.arraycopy(buffer, next, buffer, 0, filled);
        next = 0;
        try {
            filled += Math.max(0, in.read(buffer, filled, buffer.length - filled));
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
        long consumed = bytes.getCount();
        requireWithinLimit(consumed);
        progress.accept((double) consumed / Math.max(1, Math.max(size, consumed)));
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }
}
