package paretoscope.files;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Snapshot;
import paretoscope.core.Limits;
import paretoscope.core.Names;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.core.State;
import paretoscope.indicator.Diversity;
import paretoscope.indicator.Indicator;
import paretoscope.run.Checkpoint;
import paretoscope.run.Frame;
import paretoscope.run.Measures;
import paretoscope.run.Peaks;
import paretoscope.run.Run;
import paretoscope.run.Timeline;

/** Numbers in the binary parts of a workspace. A value that cannot be right is an {@link IOException}. */
final class BinaryNumbers {
    private BinaryNumbers() {}

    static void writeDoubles(double[] values, DataOutputStream out) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
        bytes.asDoubleBuffer().put(values);
        out.write(bytes.array());
    }

    static int readInt(DataInputStream in, int least, int greatest) throws IOException {
        int value = in.readInt();
        if (value < least || value > greatest) {
            throw new IOException("a count or index is out of range");
        }
        return value;
    }

    static double[] readFinite(int count, DataInputStream in) throws IOException {
        double[] values = readDoubles(count, in);
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new IOException("a solution is not finite");
        }
        return values;
    }

    static double[] readDoubles(int count, DataInputStream in) throws IOException {
        double[] values = new double[count];
        readBytes(count * Double.BYTES, in).asDoubleBuffer().get(values);
        return values;
    }

    static ByteBuffer readBytes(int count, DataInputStream in) throws IOException {
        byte[] bytes = new byte[count];
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes);
    }
}
