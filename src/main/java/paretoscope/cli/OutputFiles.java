package paretoscope.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.files.AtomicFile;

/** Checks where a command will write before it starts its work. */
final class OutputFiles {
    private OutputFiles() {}

    /** Each output that is given must be writable, and must be neither the input nor another output. */
    static void check(@Nullable Path input, @Nullable Path... outputs) {
        Set<Path> taken = new HashSet<>();
        if (input != null && Files.isRegularFile(input)) {
            taken.add(input.toAbsolutePath().normalize());
        }
        for (Path output : outputs) {
            if (output != null) {
                AtomicFile.checkWritable(output);
                if (!taken.add(output.toAbsolutePath().normalize())) {
                    throw new BadInputException(output + ": is named twice, so one of its contents would be lost");
                }
            }
        }
    }
}
