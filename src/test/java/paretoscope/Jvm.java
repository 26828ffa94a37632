package paretoscope;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Starts a class of this project in a JVM of its own, with no display. */
public final class Jvm {
    public record Exit(int status, String output) {}

    private Jvm() {}

    public static Exit run(List<String> flags, Class<?> main, String... args) throws IOException, InterruptedException {
        return finish(start(flags, main, args));
    }

    /** As on a machine with no other program installed. */
    public static Exit runWithoutPath(Class<?> main, String... args) throws IOException, InterruptedException {
        return runWith(Map.of("PATH", ""), List.of(), main, args);
    }

    public static Exit runWith(Map<String, String> environment, List<String> flags, Class<?> main, String... args)
            throws IOException, InterruptedException {
        ProcessBuilder builder = builder(flags, main, args);
        builder.environment().putAll(environment);
        return finish(builder.start());
    }

    public static Exit finish(Process process) throws IOException, InterruptedException {
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Exit(process.waitFor(), output);
    }

    public static Process start(List<String> flags, Class<?> main, String... args) throws IOException {
        return builder(flags, main, args).start();
    }

    private static ProcessBuilder builder(List<String> flags, Class<?> main, String... args) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        // So short a life does not repay the optimising compiler. A later flag overrides this one.
        command.add("-XX:TieredStopAtLevel=1");
        command.addAll(flags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS"));
        return builder;
    }
}
