package paretoscope.benchmark.kills;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import paretoscope.benchmark.Stopwatch;
import paretoscope.io.PlainFiles;

/** Starts the JVMs that are to be killed. They share the home, and start cheaply, since there are so many. */
final class Victims {
    private final Path home;
    private final Path temporary;
    private final List<String> classPath = new ArrayList<>();
    private final List<String> flags = new ArrayList<>(List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-Xlog:disable",
            "-Djava.awt.headless=true",
            "-Dprism.order=sw",
            "-Dglass.platform=Monocle",
            "-Dmonocle.platform=Headless"));

    Victims(Path home) {
        this.home = home;
        temporary = PlainFiles.makeFolder(home.resolve("tmp"));
        flags.addAll(List.of("-Duser.home=" + home, "-Djava.io.tmpdir=" + temporary));
        classPath.addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)));
    }

    Path temporary() {
        return temporary;
    }

    /** Makes a class-data archive of what the class loads. That takes only jars. */
    void archiveClassesOf(Class<?> rehearsal) throws IOException, InterruptedException {
        classPath.replaceAll(this::asJar);
        classPath.removeIf(entry -> !entry.endsWith(".jar"));
        Path archive = home.resolve("classes.jsa");
        flags.add("-XX:ArchiveClassesAtExit=" + archive);
        assertThat(start(rehearsal, List.of()).waitFor()).as("%s", said()).isZero();
        flags.set(flags.size() - 1, "-XX:SharedArchiveFile=" + archive);
    }

    private String asJar(String entry) {
        if (!Files.isDirectory(Path.of(entry))) {
            return entry;
        }
        String jar = home.resolve(classPath.indexOf(entry) + ".jar").toString();
        java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf0", jar, "-C", entry, ".");
        return jar;
    }

    Process start(Class<?> main, List<String> words) throws IOException {
        List<String> command = new ArrayList<>(List.of(Stopwatch.JAVA));
        command.addAll(flags);
        command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), main.getName()));
        command.addAll(words);
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(said().file().toFile())
                .start();
    }

    /** Of the latest. */
    Said said() {
        return new Said(home.resolve("said.txt"));
    }
}
