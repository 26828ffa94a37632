package paretoscope;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * A program and its preset, p.toml, in a folder. It notes each input in calls.log, which its command names, and fails
 * where x is above 0.85. It can be made to hang at a call, so that a test knows exactly what is in flight.
 */
public record CountedProgram(Path folder) {
    /** Skips the test where there is no Python, or no signals. */
    public static CountedProgram in(Path folder) throws IOException {
        assumeTrue(!System.getProperty("os.name").startsWith("Windows"), "Windows has no signals");
        Files.writeString(folder.resolve("calls.log"), "");
        Files.writeString(folder.resolve("p.py"), """
                import os, sys, time
                for line in sys.stdin:
                    with open(sys.argv[1], "a") as calls: calls.write(line)
                    if os.path.exists("limit") and len(open(sys.argv[1]).readlines()) >= int(open("limit").read()):
                        open(f"hung-{os.getpid()}", "w").close()
                        time.sleep(600)
                    x, y = map(float, line.split())
                    if x > 0.85 or os.path.exists("broken"): sys.exit("no mesh")
                    print(x, 1 - x + y)
                """);
        CountedProgram program = new CountedProgram(folder);
        program.define("");
        return program;
    }

    /** With more keys for the problem. */
    public void define(String keys) throws IOException {
        Files.writeString(preset(), """
                population = 8
                generations = 5
                [problem]
                command = ['%s', "-S", "p.py", "calls.log"]
                variable = [{ name = "x", min = 0, max = 1 }, { name = "y", min = 0, max = 1 }]
                objective = [{ name = "cost", direction = "minimize" }, { name = "mass", direction = "minimize" }]
                timeout = 900
                %s
                [[run]]
                algorithm = "nsga2"
                """.formatted(Python.program(), keys));
    }

    public Path preset() {
        return folder.resolve("p.toml");
    }

    /** The inputs since this was last asked. */
    public List<String> takeCalls() throws IOException {
        List<String> calls = Files.readAllLines(folder.resolve("calls.log"));
        Files.writeString(folder.resolve("calls.log"), "");
        return calls;
    }

    /** This call, counted from the last taking, and all later ones. */
    public void hangAt(int call) throws IOException {
        Files.writeString(folder.resolve("limit"), String.valueOf(call));
    }

    /** Waits until so many copies hang, or the application has ended. Later copies do not hang. Gives their ids. */
    public List<Long> awaitHanging(int copies, Process application) throws IOException, InterruptedException {
        CompletableFuture<Process> ended = application.onExit();
        while (hanging().size() < copies && !ended.isDone()) {
            TimeUnit.MILLISECONDS.sleep(10);
        }
        List<Long> ids = hanging();
        for (long id : ids) {
            Files.delete(folder.resolve("hung-" + id));
        }
        Files.delete(folder.resolve("limit"));
        return ids;
    }

    private List<Long> hanging() {
        return List.of(folder.toFile().list()).stream()
                .filter(name -> name.startsWith("hung-"))
                .map(name -> Long.valueOf(name.substring("hung-".length())))
                .toList();
    }

    /** A new version, which answers as before. */
    public void edit() throws IOException {
        Files.writeString(folder.resolve("p.py"), Files.readString(folder.resolve("p.py")) + "# mended\n");
    }
}
