package paretoscope.benchmark.kills;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import paretoscope.cli.InProcess;
import paretoscope.cli.Main;
import paretoscope.io.PlainFiles;
import paretoscope.workspace.WorkspaceFile;

/** Commands that write over older files, each of which must afterwards be the old one or the new one, whole. */
final class CommandSaves {
    private static final int VERSIONS = 3;

    private CommandSaves() {}

    private static int after(long version) {
        return (int) version % VERSIONS + 1;
    }

    /** The versions are seeds. */
    static Work ofRun(Path folder) throws IOException {
        Path preset = Files.writeString(folder.resolve(Lessons.PRESET), Lessons.TEXT);
        Path out = PlainFiles.makeFolder(folder.resolve("out"));
        Path workspace = out.resolve(Lessons.WORKSPACE);
        Path front = out.resolve("front.csv");
        IntFunction<List<String>> command =
                seed -> List.of("run", preset.toString(), "--seed=" + seed, "--save=" + workspace, "--front=" + front);
        List<String> fronts = new ArrayList<>();
        for (int seed = 1; seed <= VERSIONS; seed++) {
            InProcess.run(command.apply(seed));
            fronts.add(Files.readString(front));
        }
        IntSupplier seedOfFront = () -> fronts.indexOf(PlainFiles.read(front)) + 1;
        IntSupplier seedOfWorkspace = () -> {
            Path stored = folder.resolve("stored.csv");
            InProcess.run(List.of("run", workspace.toString(), "--front=" + stored));
            return fronts.indexOf(PlainFiles.read(stored)) + 1;
        };
        return killer -> {
            int oldWorkspace = seedOfWorkspace.getAsInt();
            int oldFront = seedOfFront.getAsInt();
            int seed = after(oldWorkspace) == oldFront ? after(oldFront) : after(oldWorkspace);
            killer.kill(Main.class, command.apply(seed), Folders.newDraftIn(out));
            assertThat(seedOfWorkspace.getAsInt())
                    .as("the workspace's seed")
                    .isIn(killer.hasHit() ? oldWorkspace : seed, seed);
            assertThat(seedOfFront.getAsInt()).as("the front's seed").isIn(killer.hasHit() ? oldFront : seed, seed);
            return seedOfFront.getAsInt() != seed;
        };
    }

    /** From a workspace, whose sound is unpacked into the temporary folder on the way. */
    static Work ofPack(Path folder) throws IOException {
        Path out = PlainFiles.makeFolder(folder.resolve("out"));
        Path packed = out.resolve(Lessons.WORKSPACE);
        IntFunction<Path> source = version -> folder.resolve(version + WorkspaceFile.EXTENSION);
        IntFunction<List<String>> command =
                version -> List.of("pack", source.apply(version).toString(), "--out=" + packed);
        for (int version = 1; version <= VERSIONS; version++) {
            Lessons.writeWorkspace(version, source.apply(version));
        }
        InProcess.run(command.apply(1));
        return killer -> {
            long old = Lessons.versionInWorkspace(packed);
            long next = after(old);
            killer.kill(Main.class, command.apply(after(old)), Folders.newDraftIn(out));
            long found = Lessons.versionInWorkspace(packed);
            assertThat(found).as("the packed version").isIn(killer.hasHit() ? old : next, next);
            return found == old;
        };
    }
}
