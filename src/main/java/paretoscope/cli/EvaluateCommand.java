package paretoscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import paretoscope.api.Problem;
import paretoscope.core.BadInputException;
import paretoscope.core.Numbers;
import paretoscope.files.Bundled;
import paretoscope.files.VariableRows;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

    @Override
    public void run() {
        if (files.size() > 2) {
            throw new BadInputException("evaluate takes a preset and one file, not " + files.size() + " files");
        }
        Problem problem = options.applyTo(files.size() == 2 ? Bundled.presetOrFile(files.get(0)) : null)
                .create();
        double[][] variables = VariableRows.read(files.get(files.size() - 1), problem);
        double[][] objectives = new double[variables.length][problem.objectiveCount()];
        problem.evaluate(variables, objectives, new double[variables.length]);
        for (double[] row : objectives) {
            out().println(Numbers.joined(row, " "));
        }
    }
}
