package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import paretoscope.ExampleJar;
import paretoscope.sound.Signals;

/** Runs the commands and presets that the manual shows, with their budgets cut down. */
class ManualTest extends CommandTest {
    private static final Pattern COMMAND =
            Pattern.compile("(?m)^ *(?:paretoscope|java -jar target/paretoscope.jar) ([^#\\n]+)");
    private static final Pattern WORD = Pattern.compile("(?=\\S)\"?((?<=\")[^\"]*|\\S+)\"?");
    private static final Pattern TOML = Pattern.compile("(?s)```toml\\n(.*?)```");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)");

    private static final List<String> OUTPUT_FLAGS =
            List.of("--out", "--front", "--history", "--save", "--archive", "--bands", "--designs");
    private static final Map<String, List<String>> CUTS = Map.of(
            "record", List.of("--seconds", "1", "--size", "320x180"),
            "study", List.of("--seeds", "1", "--budget-scale", "0.0001", "--only-problem", "dtlz7"),
            "tune",
                    List.of(
                            "--tuning-runs",
                            "100",
                            "--check-seeds",
                            "4",
                            "--generations",
                            "2",
                            "--only-problem",
                            "dtlz2"));

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(Files::isRegularFile).sorted())
                    .toList();
        }
    }

    private static List<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }

    @TestFactory
    List<DynamicTest> commandsRun() throws IOException {
        write(
                "plan.toml",
                found(TOML, Files.readString(Path.of("docs/studies.md"))).get(0));
        ExampleJar.buildIn(folder);
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages()) {
            for (String command : found(COMMAND, Files.readString(page).replace("\\\n", ""))) {
                tests.add(DynamicTest.dynamicTest(page + ": " + command, () -> run(found(WORD, command))));
            }
        }
        assertThat(tests).hasSizeGreaterThan(10);
        return tests;
    }

    private void run(List<String> words) throws IOException, InterruptedException {
        assumeFalse(words.contains("--slurm"), "SlurmStudyTest has a cluster for this");
        List<String> args = inFolder(cutDown(words));
        if (words.contains("--allow-external")) {
            succeedApart(args);
        } else {
            succeed(args);
        }
    }

    private static List<String> cutDown(List<String> words) {
        List<String> cut = new ArrayList<>(words);
        List<String> cuts = CUTS.getOrDefault(words.get(0), List.of());
        for (int i = 0; i < cuts.size(); i += 2) {
            int place = cut.indexOf(cuts.get(i));
            if (place >= 0) {
                cut.set(place + 1, cuts.get(i + 1));
            } else if (!cuts.get(i).equals("--only-problem") || words.get(1).matches(".*[-/].*")) {
                cut.addAll(cuts.subList(i, i + 2));
            }
        }
        return cut;
    }

    /** Outputs go to the temporary folder, and a first argument that has been put there is taken from it. */
    private List<String> inFolder(List<String> words) {
        List<String> args = new ArrayList<>(words);
        for (int i = 1; i < args.size(); i++) {
            if (OUTPUT_FLAGS.contains(args.get(i - 1))
                    || (i == 1
                            && Files.exists(file(args.get(i)))
                            && !args.get(i).contains("-"))) {
                args.set(i, "@" + args.get(i));
            }
        }
        return args;
    }

    @TestFactory
    List<DynamicTest> presetsRun() throws IOException {
        Signals.write(file("take.wav"), 1, Signals.tone(0.5));
        write("best.csv", "0,1\n1,0\n");
        write("theirs.csv", "seed,cost,mass\n1,0.5,0.5\n2,0.4,0.6\n");
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages()) {
            // A page's later blocks add to its first. The plan in studies.md is run by that page's commands.
            String preset = String.join("\n", found(TOML, Files.readString(page)));
            if (!preset.isEmpty() && !page.endsWith("studies.md")) {
                tests.add(DynamicTest.dynamicTest(page.toString(), () -> {
                    write("shown.toml", preset);
                    assertThat(succeed("run @shown.toml --population 20").out()).contains("NSGA-II");
                }));
            }
        }
        assertThat(tests).hasSizeGreaterThan(2);
        return tests;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadToFilesAndHeadings(Path page) throws IOException {
        for (String link : found(LINK, Files.readString(page).replaceAll("`[^`\\n]*`", ""))) {
            String[] parts = link.split("#", 2);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            assertThat(target).exists();
            if (parts.length == 2) {
                assertThat(found(HEADING, Files.readString(target)).stream().map(ManualTest::anchorOf))
                        .as(link)
                        .contains(parts[1]);
            }
        }
    }

    private static String anchorOf(String heading) {
        return heading.toLowerCase(java.util.Locale.ROOT)
                .replaceAll("[^\\p{L}\\d -]", "")
                .replace(' ', '-');
    }
}
