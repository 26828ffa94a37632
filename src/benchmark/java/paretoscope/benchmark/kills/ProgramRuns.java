package paretoscope.benchmark.kills;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import paretoscope.benchmark.ShellProgram;
import paretoscope.cli.InProcess;
import paretoscope.cli.Main;
import paretoscope.desktop.WindowVictim;
import paretoscope.io.PlainFiles;
import paretoscope.workspace.RecoveryStore;
import paretoscope.workspace.WorkspaceFile;

/** A program's run that is taken up again must end as an unbroken one, and repeat only the calls that were in flight. */
final class ProgramRuns implements Work {
    private final ShellProgram program;
    private final boolean inWindow;
    private final Path workspace;
    private final Path front;
    private final String unbroken;
    private final int needed;

    ProgramRuns(Path folder, boolean inWindow) throws IOException {
        this.inWindow = inWindow;
        program = ShellProgram.in(folder, 40);
        workspace = folder.resolve("program" + WorkspaceFile.EXTENSION);
        front = folder.resolve("front.csv");
        InProcess.run(command(program.preset()));
        unbroken = Files.readString(front);
        needed = program.takeCalls();
    }

    private List<String> command(Path source) {
        return List.of("run", source.toString(), "--allow-external", "--save=" + workspace, "--front=" + front);
    }

    @Override
    public boolean suffer(Killer killer) throws IOException, InterruptedException {
        Stream.of(workspace, front).forEach(PlainFiles::delete);
        Folders.clear(RecoveryStore.usualJournalFolder());
        program.takeCalls();
        if (inWindow) {
            killer.killWith(
                    program,
                    WindowVictim.class,
                    List.of("program", program.folder().toString()));
        } else {
            killer.killWith(program, Main.class, command(program.preset()));
        }
        int before = program.takeCalls();
        // The manual offers both ways, but answers that are saved for good are in the workspace alone.
        boolean saved = Files.exists(inWindow ? workspace : front);
        InProcess.run(command(saved || (!inWindow && killer.random().nextBoolean()) ? workspace : program.preset()));
        int after = program.takeCalls();
        assertThat(before + after - needed).as("calls made again").isBetween(0, ShellProgram.COPIES);
        assertThat(front).hasContent(unbroken);
        if (after > 0) {
            assertThat(Folders.filesUnder(RecoveryStore.usualJournalFolder()))
                    .as("journals of finished work")
                    .isEmpty();
        }
        return after > 0;
    }
}
