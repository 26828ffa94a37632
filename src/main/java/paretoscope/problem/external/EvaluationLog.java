package paretoscope.problem.external;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Failures;

/**
 * Every input that a program has had, with its result, in a temporary file. Replays read it, so the program is never
 * asked twice and need not be repeatable. Only an index of hashes stays in memory.
 */
public final class EvaluationLog {
    private static final int NONE = -1;

    private final int variables;
    private final int results;
    private @Nullable RandomAccessFile file;
    private int[] hashes = new int[512];
    private int count;

    /** Open addressing; an entry is the number of a record, plus one. */
    private int[] table = new int[2 * hashes.length];

    private double @Nullable [] lastAnswered;

    EvaluationLog(int variables, int results) {
        this.variables = variables;
        this.results = results;
    }

    EvaluationLog emptyTwin() {
        return new EvaluationLog(variables, results);
    }

    /** The result of an input on which the program failed. */
    double[] failure() {
        double[] failed = new double[results];
        Arrays.fill(failed, Double.NaN);
        return failed;
    }

    public synchronized int size() {
        return count;
    }

    /** An input for which the program once gave a finite result. */
    synchronized Optional<double[]> knownGoodInput() {
        return Optional.ofNullable(lastAnswered);
    }

    synchronized Optional<double[]> resultOf(double[] input) {
        int record = table[slotOf(input)] - 1;
        return record == NONE
                ? Optional.empty()
                : Optional.of(Arrays.copyOfRange(read(record), variables, variables + results));
    }

    /** Those that it has now, read as they are needed. */
    Stream<Call> calls() {
        return IntStream.range(0, size()).mapToObj(record -> {
            double[] numbers = read(record);
            return Call.of(
                    record + 1,
                    Arrays.copyOf(numbers, variables),
                    Arrays.copyOfRange(numbers, variables, numbers.length),
                    false);
        });
    }

    /** The first result for an input stays. */
    synchronized void add(double[] input, double[] result) {
        int slot = slotOf(input);
        if (table[slot] != 0) {
            return;
        }
        ByteBuffer bytes = ByteBuffer.allocate(recordBytes());
        bytes.asDoubleBuffer().put(input).put(result);
        try {
            seek(count).write(bytes.array());
        } catch (IOException e) {
            throw unusable(e);
        }
        lastAnswered = Arrays.stream(result).allMatch(Double::isFinite) ? input : lastAnswered;
        hashes[count] = hashOf(input);
        table[slot] = ++count;
        if (count == hashes.length) {
            grow();
        }
    }

    private static int hashOf(double[] input) {
        return (int) ((Arrays.hashCode(input) * 0x9E3779B97F4A7C15L) >>> 33);
    }

    /** The slot that holds the input, or the free one where it would go. */
    private int slotOf(double[] input) {
        int hash = hashOf(input);
        int slot = hash & (table.length - 1);
        while (table[slot] != 0
                && !(hashes[table[slot] - 1] == hash
                        && Arrays.equals(read(table[slot] - 1), 0, variables, input, 0, variables))) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    private void grow() {
        hashes = Arrays.copyOf(hashes, 2 * count);
        table = new int[4 * count];
        for (int record = 0; record < count; record++) {
            int slot = hashes[record] & (table.length - 1);
            while (table[slot] != 0) {
                slot = (slot + 1) & (table.length - 1);
            }
            table[slot] = record + 1;
        }
    }

    private int recordBytes() {
        return (variables + results) * Double.BYTES;
    }

    private synchronized double[] read(int record) {
        try {
            return readRecord(seek(record));
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private double[] readRecord(DataInput in) throws IOException {
        byte[] bytes = new byte[recordBytes()];
        in.readFully(bytes);
        double[] numbers = new double[variables + results];
        ByteBuffer.wrap(bytes).asDoubleBuffer().get(numbers);
        return numbers;
    }

    // Not a FileChannel, which an interrupted reader would close for everyone.
    private RandomAccessFile seek(int record) throws IOException {
        if (file == null) {
            File path = Files.createTempFile("paretoscope-evaluations", ".bin").toFile();
            file = new RandomAccessFile(path, "rw");
            // Where an open file can be deleted, not even a crash leaves it behind.
            if (!path.delete()) {
                path.deleteOnExit();
            }
        }
        file.seek((long) record * recordBytes());
        return file;
    }

    private static UncheckedIOException unusable(IOException e) {
        return new UncheckedIOException(
                "the log of evaluations cannot be kept in " + System.getProperty("java.io.tmpdir") + ": "
                        + Failures.reasonOf(e),
                e);
    }

    /** The count, then for each record its variables, objectives and violation. */
    public void writeTo(DataOutput out) throws IOException {
        int records = size();
        out.writeInt(records);
        for (int record = 0; record < records; record++) {
            for (double number : read(record)) {
                out.writeDouble(number);
            }
        }
    }

    /** Adds what {@link #writeTo} wrote, and returns this log. */
    public EvaluationLog readFrom(DataInput in) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            double[] numbers = readRecord(in);
            add(Arrays.copyOf(numbers, variables), Arrays.copyOfRange(numbers, variables, numbers.length));
        }
        return this;
    }
}
