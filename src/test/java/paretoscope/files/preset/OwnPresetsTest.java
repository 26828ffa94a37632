package paretoscope.files.preset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paretoscope.Runs;
import paretoscope.core.BadInputException;
import paretoscope.preset.Preset;
import paretoscope.problem.external.Consent;
import paretoscope.timeline.Exploration;
import paretoscope.timeline.Scores;
import paretoscope.view.model.Moment;
import paretoscope.workspace.SavedViewState;
import paretoscope.workspace.Workspace;
import paretoscope.workspace.WorkspaceFile;

/** Users' problems and front files in presets and workspaces. */
class OwnPresetsTest {
    private static final String PRESET = """
            population = 6
            generations = 4
            [problem]
            name = "Pack"
            variable = [{ name = "n[1..2]", min = 0, max = 6, integer = true }, { name = "q", min = 0, max = 1 }]
            value = [{ name = "count", formula = "sum(n)" }]
            objective = [{ name = "weight", minimize = "count * q" }, { name = "value", maximize = "count + sqrt(q - 0.2)" }]
            constraints = ["weight <= 5"]
            reference-front = "best.csv"
            [[run]]
            algorithm = "nsga2"
            [[overlay]]
            file = 'sub\\theirs.csv'
            group-by = ["tool"]
            """;

    @TempDir
    Path folder;

    private static Preset readIn(Path folder, String text) throws IOException {
        Files.writeString(folder.resolve("best.csv"), "0 1\n5 12\n");
        Files.writeString(
                Files.createDirectories(folder.resolve("sub")).resolve("theirs.csv"),
                "tool,value,weight\na,10,2\nb,8,3\n");
        return PresetReader.read(Runs.CATALOGUE, Files.writeString(folder.resolve("p.toml"), text), Consent.REFUSING);
    }

    @Test
    void aPresetIsWrittenAsItWasReadAndItsFilesTakeTheProblemsNamesAndSigns() throws IOException {
        Preset preset = readIn(folder, PRESET);
        assertThat(preset.layout()
                        .overlays()
                        .get(0)
                        .parts()
                        .get(0)
                        .shown()
                        .get(0)
                        .objectives())
                .containsExactly(2, -10);
        PresetWriter.write(preset, folder.resolve("again.toml"));
        assertThat(folder.resolve("again.toml")).content().contains("\"sub/theirs.csv\"");
        Preset again = PresetReader.read(Runs.CATALOGUE, folder.resolve("again.toml"), Consent.REFUSING);
        assertThat(again.problem().type()).isEqualTo(preset.problem().type());
        assertThat(PresetWriter.text(again)).isEqualTo(PresetWriter.text(preset));
    }

    @Test
    void aPresetOfFrontFilesAloneKeepsItsWords() throws IOException {
        Preset preset = readIn(folder, "title = 'Theirs'\ndescription = 'From May'\noverlay = [{ file = 'best.csv' }]");
        assertThat(List.of(preset.title(), preset.description())).containsExactly("Theirs", "From May");
    }

    @Test
    void aPresetTypedOnWindowsInOtherLetterCaseLoads() throws IOException {
        String typed = "\uFEFF"
                + PRESET.replace("\n", "\r\n")
                        .replace("[problem]", "[Problem]")
                        .replace("name =", "Name =")
                        .replace("maximize", "MAXIMISE")
                        .replace("nsga2", "NSGA-II");
        assertThat(readIn(folder, typed).problem().type())
                .isEqualTo(readIn(folder, PRESET).problem().type());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "count * q | count * qq | line 7: at character 9 of 'count * qq': unknown name 'qq'",
                "weight <= 5 | weight - 5 | line 8: at character 11",
                "min = 0, max = 1 | min = 2, max = 1 | line 5: the bounds of 'q' are the wrong way round",
                "max = 6 | max = 6.5 | must be whole",
                "name = \"q\" | name = \"n2\" | the name 'n2' is used twice",
                "n[1..2] | n[1..999999] | up to 10,000 variables",
                "name = \"Pack\" | id = \"zdt1\" | line 5: 'variable' belongs to a problem of your own",
                "name = \"Pack\" | timeout = 3 | line 4: 'timeout' needs a command",
                "best.csv | worst.csv | line 9: ",
                "name = \"Pack\" | name = “Pack” | straight quotes",
                "name = \"Pack\" | name =\u00A0\"Pack\" | no-break space"
            })
    void aMistakeIsReportedWithItsLine(String right, String wrong, String message) {
        assertThatThrownBy(() -> readIn(folder, PRESET.replace(right, wrong)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static Path workspaceIn(Path folder) throws IOException {
        Path file = folder.resolve("w.pscope");
        WorkspaceFile.write(
                new Workspace(Runs.finished(readIn(folder, PRESET)), List.of(), SavedViewState.START), file);
        return file;
    }

    @Test
    void aWorkspaceOpensWholeWithoutItsFrontFiles() throws IOException {
        Path file = workspaceIn(folder);
        Exploration before =
                Runs.finished(PresetReader.read(Runs.CATALOGUE, folder.resolve("p.toml"), Consent.REFUSING));
        Files.delete(folder.resolve("best.csv"));
        Files.delete(folder.resolve("sub/theirs.csv"));
        Exploration after =
                WorkspaceFile.read(Runs.CATALOGUE, file, Consent.REFUSING).exploration();
        assertThat(Scores.of(after, 4)).usingRecursiveComparison().isEqualTo(Scores.of(before, 4));
        assertThat(after.timelines().get(0).newest().failures())
                .isPositive()
                .isEqualTo(before.timelines().get(0).newest().failures());
        assertThat(after.replayWarning()).isEmpty();
    }

    /** The damage is done inside the archive, so that no checksum catches it before the readers do. */
    @Property(seed = "5", tries = 200)
    void aWorkspaceWithAnyBytesChangedOpensOrSaysWhyNot(@ForAll long seed) throws IOException {
        Path scratch = Files.createTempDirectory("fuzz");
        Path damaged = scratch.resolve("damaged.pscope");
        Random random = new Random(seed);
        try {
            try (ZipFile whole = new ZipFile(workspaceIn(scratch).toFile());
                    ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(damaged))) {
                List<? extends ZipEntry> entries = Collections.list(whole.entries());
                ZipEntry victim = entries.get(random.nextInt(entries.size()));
                for (ZipEntry entry : entries) {
                    byte[] bytes = whole.getInputStream(entry).readAllBytes();
                    for (int left = entry.equals(victim) ? 1 + random.nextInt(3) : 0; left > 0; left--) {
                        bytes[random.nextInt(bytes.length)] =
                                random.nextBoolean() ? bytes[random.nextInt(bytes.length)] : (byte) random.nextInt();
                    }
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    out.write(bytes);
                }
            }
            Exploration opened = WorkspaceFile.read(Runs.CATALOGUE, damaged, Consent.REFUSING)
                    .exploration();
            assertThat(new Moment(opened, opened.reached()).caption(0)).isNotBlank();
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith(damaged.toString());
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }
}
