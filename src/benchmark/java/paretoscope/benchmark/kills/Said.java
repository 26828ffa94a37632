package paretoscope.benchmark.kills;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** A victim's output. Its lines such as "preset 7" tell how far it has come. */
public record Said(Path file) {
    /** For the victim. */
    public static void say(String word, long number) {
        System.out.print(word + " " + number + "\n");
    }

    /** The latest number after the word, or 0. */
    long last(String word) {
        return Pattern.compile("(?m)^" + word + " (\\d+)\n")
                .matcher(toString())
                .results()
                .mapToLong(match -> Long.parseLong(match.group(1)))
                .reduce(0, (earlier, later) -> later);
    }

    @Override
    public String toString() {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
