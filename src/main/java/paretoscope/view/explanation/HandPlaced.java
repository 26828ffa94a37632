package paretoscope.view.explanation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.algorithm.Decision;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Settings;
import paretoscope.algorithm.Snapshot;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.survival.GenerationalSurvival;
import paretoscope.algorithm.survival.Slots;
import paretoscope.algorithm.survival.SteadyStateSurvival;
import paretoscope.algorithm.survival.StepDecision;
import paretoscope.algorithm.survival.Survival;
import paretoscope.algorithm.vsd.RadiusFilter;
import paretoscope.api.Problem;
import paretoscope.core.BadInputException;
import paretoscope.core.Catalogue;
import paretoscope.core.IndexSort;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.core.Terms;
import paretoscope.run.Frame;
import paretoscope.run.Trace;

/** Lets a survival rule choose among given points, with no run around them. */
public final class HandPlaced {
    /** Its variables are its objectives. */
    private record Points(int objectiveCount) implements Problem {
        @Override
        public String name() {
            return "points";
        }

        @Override
        public int variableCount() {
            return objectiveCount;
        }

        @Override
        public double lowerBound(int variable) {
            return 0;
        }

        @Override
        public double upperBound(int variable) {
            return 1;
        }

        @Override
        public void evaluate(double[][] variables, double[][] objectives, double[] violations) {
            Arrays.setAll(objectives, i -> variables[i].clone());
        }
    }

    private HandPlaced() {}

    /** Each point's id is its index. */
    public static Population poolOf(double[][] objectives) {
        return Population.of(IntStream.range(0, objectives.length)
                .mapToObj(i -> new Solution(i, Solution.NO_PARENT, Solution.NO_PARENT, objectives[i], objectives[i], 0))
                .toArray(Solution[]::new));
    }

    /**
     * The rule has its default settings and a fixed seed. A steady-state rule starts from the first points, and takes
     * the others one at a time. Point i is member i of the pool, and is called P(i + 1).
     *
     * @param objectives all minimised
     * @throws BadInputException if the rule cannot keep so many, or there is nothing to choose
     */
    public static Explanation explain(Catalogue catalogue, Survival rule, double[][] objectives, int wanted) {
        int least = rule.minimumPopulation(objectives.length == 0 ? 2 : objectives[0].length);
        if (wanted < least) {
            throw new BadInputException(rule.name() + " keeps at least " + least + " points");
        }
        if (wanted >= objectives.length) {
            throw new BadInputException("to keep " + wanted + " points, there must be more than that to choose from");
        }
        Population pool = poolOf(objectives);
        Generation.Task task = new Generation.Task(new Points(objectives[0].length), wanted, 1, 1, false);
        // VSD-MOEA's rule looks at the radius, which is off by default.
        Settings settings = Settings.defaults(Stream.of(rule, new RadiusFilter())
                .flatMap(part -> part.parameters(task.dimensions()).stream())
                .toList());
        Population first = pool.select(IndexSort.identity(wanted));
        Snapshot start = new Snapshot(first, rule.start(first, new Generation(task, 0, settings, Tracer.OFF)));
        List<Decision> decisions = new ArrayList<>();
        Generation generation = new Generation(task, 1, settings, decisions::add);
        Snapshot result = rule instanceof GenerationalSurvival generational
                ? generational.select(pool, start, generation)
                : oneAtATime((SteadyStateSurvival) rule, pool, start, generation);
        return Narration.of(new Trace(pool, decisions, new Frame(1, result), Terms.PLAIN), Pool.of(pool), catalogue)
                .orElseGet(
                        () -> Explanation.none(result.population(), rule.name() + " has no step-by-step explanation."));
    }

    private static Snapshot oneAtATime(
            SteadyStateSurvival rule, Population pool, Snapshot start, Generation generation) {
        Snapshot now = start;
        // A rule is opened for at most N steps at a time.
        for (Solution point : pool.members().subList(start.population().size(), pool.size())) {
            Slots slots = new Slots(now.population());
            SteadyStateSurvival.Removal removal = rule.open(slots, now, generation);
            slots.add(point);
            generation.tracer().record(StepDecision.Joined.of(slots));
            removal.notice(point);
            int leaver = removal.leaver();
            generation.tracer().record(new StepDecision.Left(slots.all()[leaver], rule.id()));
            slots.remove(leaver);
            now = removal.finish();
        }
        return now;
    }
}
