package paretoscope.benchmark.kills;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import paretoscope.benchmark.ShellProgram;
import paretoscope.cli.InProcess;
import paretoscope.cli.Main;
import paretoscope.desktop.WindowVictim;
import paretoscope.io.PlainFiles;
import paretoscope.io.UserFolder;
import paretoscope.study.StudyFolder;
import paretoscope.study.StudyHistory;
import paretoscope.study.plan.Plan;

/** A study that is resumed must keep the runs that it had, and end as one that never stopped. */
final class Studies {
    private static final int THREADS = 2;

    private Studies() {}

    private static List<String> command(Path plan, Path out, int seeds) {
        return List.of(
                "study",
                plan.toString(),
                "--out=" + out,
                "--seeds=" + seeds,
                "--threads=" + THREADS,
                "--allow-external");
    }

    static Work ofCommand(Path folder) throws IOException {
        Path plan = Files.writeString(folder.resolve(Lessons.PRESET), Lessons.TEXT);
        Path out = folder.resolve("out");
        List<String> command = command(plan, out, 12);
        Map<Path, String> unbroken = unbroken(command, out);
        return killer -> {
            FileUtils.deleteDirectory(out.toFile());
            // Half of the moments count from the first stored run, since all before it takes longer than the rest.
            boolean early = killer.random().nextBoolean();
            killer.kill(
                    Main.class,
                    command,
                    said -> early ? Files.exists(out) : !runsIn(out).isEmpty());
            return resume(command, out, unbroken);
        };
    }

    static Work ofProgram(Path folder) throws IOException {
        ShellProgram program = ShellProgram.in(folder, 5);
        Path out = folder.resolve("out");
        List<String> command = command(program.preset(), out, 4);
        Map<Path, String> unbroken = unbroken(command, out);
        int needed = program.takeCalls();
        return killer -> {
            FileUtils.deleteDirectory(out.toFile());
            program.takeCalls();
            killer.killWith(program, Main.class, command);
            boolean underWay = resume(command, out, unbroken);
            assertThat(program.takeCalls() - needed).as("calls made again").isBetween(0, THREADS * ShellProgram.COPIES);
            return underWay;
        };
    }

    static Work ofWindow(Path folder) {
        StudyHistory history = new StudyHistory(UserFolder.STATE.path().resolve("studies"));
        Map<Path, String> unbroken = new HashMap<>();
        return killer -> {
            FileUtils.deleteDirectory(history.home().toFile());
            killer.kill(
                    WindowVictim.class,
                    List.of("study", folder.toString()),
                    said -> !runsIn(history.home()).isEmpty());
            Path out = history.recent().get(0).folder();
            Path plan = out.resolve("plan.toml");
            if (unbroken.isEmpty()) {
                Path apart = folder.resolve("unbroken");
                unbroken.putAll(unbroken(
                        command(Files.copy(plan, folder.resolve("plan.toml")), apart, Plan.DEFAULT_SEEDS), apart));
            }
            if (runsIn(out).size() < Plan.DEFAULT_SEEDS) {
                assertThat(history.interrupted()).as("the offer to resume").isPresent();
            }
            return resume(command(plan, out, Plan.DEFAULT_SEEDS), out, unbroken);
        };
    }

    private static Map<Path, String> unbroken(List<String> command, Path out) {
        InProcess.run(command);
        return resultsIn(out);
    }

    /** Returns whether runs were missing. */
    private static boolean resume(List<String> command, Path out, Map<Path, String> unbroken) {
        // A run that is made again takes another time.
        Map<Path, String> stored = runsIn(out).stream().collect(Collectors.toMap(file -> file, PlainFiles::read));
        InProcess.run(command);
        stored.forEach((file, text) -> assertThat(PlainFiles.read(file).equals(text))
                .as("whether %s was kept", file)
                .isTrue());
        Map<Path, String> results = resultsIn(out);
        assertThat(results.keySet()).as("the study's files").isEqualTo(unbroken.keySet());
        assertThat(results.keySet().stream().filter(file -> !results.get(file).equals(unbroken.get(file))))
                .as("files that differ from the unbroken study's")
                .isEmpty();
        return stored.size() < runsIn(out).size();
    }

    private static List<Path> runsIn(Path folder) {
        return Folders.filesUnder(folder).stream().filter(Studies::isRun).toList();
    }

    private static boolean isRun(Path file) {
        return file.toString().endsWith(".json");
    }

    /** Every file, hidden ones too. The runs and their table have their text, without the times. */
    private static Map<Path, String> resultsIn(Path out) {
        return Folders.filesUnder(out).stream()
                .collect(Collectors.toMap(
                        out::relativize,
                        file -> isRun(file)
                                ? PlainFiles.read(file).replaceAll("seconds\":[^,]*", "")
                                : file.endsWith(StudyFolder.RESULTS)
                                        ? PlainFiles.read(file).replaceAll("(?m)^((?:[^,\n]*,){6})[^,]*", "$1")
                                        : ""));
    }
}
