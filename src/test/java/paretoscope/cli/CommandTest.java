package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import paretoscope.Jvm;
import paretoscope.catalogue.BuiltIn;

/** Runs command lines. An argument that starts with @ names a file in a temporary folder. */
abstract class CommandTest {
    record Output(int status, String out, String err) {
        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(out);
        }
    }

    @TempDir
    Path folder;

    /** The line is split at its spaces. */
    Output attempt(String line) {
        return attempt(wordsOf(line));
    }

    Output attempt(List<String> words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(BuiltIn.catalogue(), new PrintWriter(out), new PrintWriter(err), argumentsOf(words));
        return new Output(status, out.toString(), err.toString());
    }

    Output succeed(String line) {
        return succeed(wordsOf(line));
    }

    Output succeed(List<String> words) {
        Output output = attempt(words);
        assertThat(output.status()).as(output.err()).isZero();
        return output;
    }

    /** Expects what bad input gets: status 2, no result, and one line that holds the causes. */
    void refuse(String line, String... causes) {
        Output output = attempt(line);
        assertThat(output.status()).as(output.err()).isEqualTo(2);
        assertThat(output.err()).hasLineCount(1).contains(causes);
        assertThat(output.out()).isEmpty();
    }

    /** In a JVM of its own: for its flags, or since a plug-in stays in the catalogues that other tests go through. */
    Process startApart(List<String> words, String... jvmFlags) throws IOException {
        return Jvm.start(List.of(jvmFlags), Main.class, argumentsOf(words));
    }

    Jvm.Exit attemptApart(String line) throws IOException, InterruptedException {
        return Jvm.finish(startApart(wordsOf(line)));
    }

    /** Returns both streams together. */
    String succeedApart(String line, String... jvmFlags) throws IOException, InterruptedException {
        return succeedApart(wordsOf(line), jvmFlags);
    }

    String succeedApart(List<String> words, String... jvmFlags) throws IOException, InterruptedException {
        Jvm.Exit exit = Jvm.finish(startApart(words, jvmFlags));
        assertThat(exit.status()).as(exit.output()).isZero();
        return exit.output();
    }

    static List<String> wordsOf(String line) {
        return List.of(line.strip().split(" +", -1));
    }

    String[] argumentsOf(List<String> words) {
        return words.stream()
                .map(word -> word.startsWith("@") ? file(word.substring(1)).toString() : word)
                .toArray(String[]::new);
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    void write(String name, String text) throws IOException {
        Files.writeString(file(name), text);
    }

    List<String> lines(String name) throws IOException {
        return Files.readAllLines(file(name));
    }
}
