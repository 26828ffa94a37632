package paretoscope.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import paretoscope.io.PlainFiles;

/** A problem's program that costs next to nothing and notes its calls, with its preset. */
public record ShellProgram(Path folder) {
    public static final String COMMAND = "sh program.sh";
    public static final int COPIES = 2;

    public static ShellProgram in(Path folder, int generations) throws IOException {
        ShellProgram program = new ShellProgram(PlainFiles.makeFolder(folder));
        Files.writeString(folder.resolve("program.sh"), """
                trap '' PIPE
                while read x y; do echo "$x $y" >> calls.log; echo "$x $x"; asked=yes; done
                if [ "$asked" ] && [ -e stubborn ]; then exec sleep 600; fi
                """);
        Files.writeString(program.preset(), """
                population = 12
                generations = %d
                [problem]
                command = ["sh", "program.sh"]
                workers = %d
                timeout = 900
                variable = [{ name = "x", min = 0, max = 1 }, { name = "y", min = 0, max = 1 }]
                objective = [{ name = "cost", direction = "minimize" }, { name = "gain", direction = "maximize" }]
                [[run]]
                algorithm = "nsga2"
                """.formatted(generations, COPIES));
        return program;
    }

    public Path preset() {
        return folder.resolve("program.toml");
    }

    /** While this file exists, a copy that has had an input outlives the end of its inputs, as one deep in work does. */
    public Path stubborn() {
        return folder.resolve("stubborn");
    }

    public boolean isCalled() {
        return folder.resolve("calls.log").toFile().length() > 0;
    }

    /** How many calls there have been since this was last asked. */
    public int takeCalls() throws IOException {
        int calls = isCalled() ? Files.readAllLines(folder.resolve("calls.log")).size() : 0;
        Files.deleteIfExists(folder.resolve("calls.log"));
        return calls;
    }
}
