package paretoscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import paretoscope.cli.options.ColumnOptions;
import paretoscope.cli.options.ProblemOptions;
import paretoscope.core.BadInputException;
import paretoscope.core.Numbers;
import paretoscope.files.front.VariableRows;
import paretoscope.files.preset.Bundled;
import paretoscope.problem.ReadyProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "evaluate",
        description = "Prints a line of objectives for each line of variables in FILE.",
        customSynopsis = "paretoscope evaluate [PRESET] [OPTIONS] FILE")
final class EvaluateCommand extends Subcommand {
    @Parameters(arity = "1..2", paramLabel = "FILE", description = "The variables, after a preset if one is given.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private ProblemOptions options = new ProblemOptions();

    @Option(names = "--sheet", paramLabel = "NAME", description = ColumnOptions.SHEET)
    private String sheet = "";

    @Option(
            names = "--violation",
            description = "Ends each line with the constraints' violation, which is 0 where feasible.")
    private boolean withViolation;

    @Override
    public void run() {
        if (files.size() > 2) {
            throw new BadInputException("evaluate takes a preset and one file, not " + files.size() + " files");
        }
        ReadyProblem problem = options.applyTo(
                        catalogue(),
                        files.size() == 2 ? Bundled.presetOrFile(catalogue(), files.get(0), consent()) : null)
                .create();
        double[][] variables =
                VariableRows.read(files.get(files.size() - 1), sheet, problem, text -> remark("note: " + text));
        double[][] objectives = new double[variables.length][problem.objectiveCount()];
        double[] violations = new double[variables.length];
        problem.evaluate(variables, objectives, violations);
        for (int row = 0; row < objectives.length; row++) {
            out().println(Numbers.joined(problem.terms().flip(objectives[row]), " ")
                    + (withViolation ? " " + Numbers.joined(new double[] {violations[row]}, " ") : ""));
        }
        remarkOn("infeasible", variables.length, row -> violations[row] > 0);
        remarkOn(
                "failed or not finite",
                variables.length,
                row -> !Double.isFinite(
                        violations[row] + Arrays.stream(objectives[row]).sum()));
    }

    private void remarkOn(String what, int rows, IntPredicate test) {
        int[] found = IntStream.range(0, rows).filter(test).toArray();
        if (found.length > 0) {
            remark("note: " + what + ": " + found.length + " of " + Numbers.counted(rows, "point") + ", first number "
                    + (found[0] + 1));
        }
    }
}
