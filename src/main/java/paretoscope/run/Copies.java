package paretoscope.run;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import paretoscope.algorithm.Algorithm;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.custom.Custom;
import paretoscope.algorithm.diversity.Duplicates;
import paretoscope.algorithm.loop.Assembled;
import paretoscope.api.VariableKind;
import paretoscope.core.Numbers;
import paretoscope.core.PointSet;
import paretoscope.core.Population;
import paretoscope.core.VariableSpace;

/** Notices a population of whole numbers that has filled up with copies, which the removal of duplicates would prevent. */
public final class Copies {
    private Copies() {}

    /** Such as "NSGA-II ends with only 3 different members of 100". */
    public static Optional<String> noteOn(Run run, String label, Population last) {
        Algorithm base = run.algorithm() instanceof Custom custom ? custom.base() : run.algorithm();
        Dimensions dimensions = run.dimensions();
        boolean keepsThem = run.settingsFor(run.lastGeneration())
                .values()
                .getOrDefault(Duplicates.KEY, dimensions.isDiscrete() ? Duplicates.REMOVE : Duplicates.KEEP)
                .equals(Duplicates.KEEP);
        if (!keepsThem || !(base instanceof Assembled) || dimensions.kinds().equals(Set.of(VariableKind.Type.REAL))) {
            return Optional.empty();
        }
        int distinct = PointSet.distinctIn(last);
        return Optional.of(label + " ends with only " + Numbers.counted(distinct, "different member") + " of "
                        + Numbers.grouped(last.size()))
                .filter(note -> 2 * distinct < last.size());
    }

    /** In a preset's keys. */
    public static String remedyFor(Run run) {
        VariableSpace space = run.task().space();
        boolean hasBits = Arrays.stream(space.variablesOf(VariableKind.Type.INTEGER))
                .anyMatch(v -> space.lower(v) == 0 && space.upper(v) == 1);
        return "give its run "
                + (run.algorithm() instanceof Custom
                        ? ""
                        : "algorithm = \"custom\", based-on = \""
                                + run.algorithm().id() + "\" and ")
                + "duplicates = \"remove\""
                + (hasBits ? ", or declare the variables of 0 or 1 with binary = true" : "");
    }
}
