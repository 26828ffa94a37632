package paretoscope.desktop.setup;

import java.util.List;
import java.util.stream.IntStream;
import paretoscope.problem.Definition;
import paretoscope.problem.Fault;
import paretoscope.problem.formula.FormulaProblem;

/** What checking a definition found: its faults or, with none, the trial point and every formula's result there. */
record Verdict(Definition definition, List<Fault> faults, double[] point, double[] results) {
    /** With the text under "try at" for each line of variables. It calls no program, but is too slow for the JavaFX thread. */
    static Verdict on(Definition definition, List<String> trials) {
        List<Fault> faults = definition.program() == null ? FormulaProblem.faultsOf(definition) : definition.faults();
        if (!faults.isEmpty()) {
            return new Verdict(definition, faults, new double[0], new double[0]);
        }
        double[] point = IntStream.range(0, trials.size())
                .boxed()
                .flatMapToDouble(line ->
                        VariableFields.trialValues(definition.variables().get(line), trials.get(line)))
                .toArray();
        return new Verdict(
                definition,
                faults,
                point,
                definition.program() == null ? new FormulaProblem(definition).trial(point) : new double[0]);
    }

    Verdict withResults(double[] others) {
        return new Verdict(definition, faults, point, others);
    }
}
