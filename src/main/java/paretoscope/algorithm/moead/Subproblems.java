package paretoscope.algorithm.moead;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.weights.Ideal;
import paretoscope.algorithm.weights.Scalarizing;
import paretoscope.core.Population;
import paretoscope.core.RandomStream;
import paretoscope.core.Solution;

/** MOEA/D's population during one generation: the best solution known for each weight, with its value. */
final class Subproblems {
    private final Solution[] members;
    private final Scalarizing function;
    private final Ideal ideal;
    private final double[] units;
    private final double[] values;
    private final double[] point;
    private final int[] improved;
    private final boolean allFeasible;

    Subproblems(Population population, Scalarizing function, Ideal ideal, double[] units) {
        members = population.members().toArray(Solution[]::new);
        this.function = function;
        this.ideal = ideal;
        this.units = units;
        values = new double[members.length];
        point = new double[units.length];
        improved = new int[members.length];
        allFeasible = population.feasible().size() == members.length;
        revalue();
    }

    private void revalue() {
        for (int i = 0; i < members.length; i++) {
            values[i] = function.valueOf(ideal.translate(members[i], units, point), i);
        }
    }

    Solution member(int subproblem) {
        return members[subproblem];
    }

    Population population() {
        return Population.of(members);
    }

    /**
     * Lets a child take over up to so many of the subproblems in scope that it improves, chosen at random, and returns
     * their number. Where it violates just as much, it takes only its own, so that a search for feasibility keeps
     * moving without the population becoming copies of one point.
     */
    int offer(Solution child, int own, int[] scope, int limit, RandomStream random, Tracer tracer) {
        if (ideal.offer(child)) {
            revalue();
        }
        ideal.translate(child, units, point);
        int count = allFeasible && child.isFeasible()
                ? function.improvedBy(point, scope, values, improved)
                : improvedUnderConstraints(child, own, scope);
        double[] held = tracer.isOn() ? values.clone() : values;
        int[] better = tracer.isOn() ? Arrays.copyOf(improved, count) : improved;
        int taken = Math.min(limit, count);
        for (int left = count; left > count - taken; left--) {
            int place = taken == count ? 0 : random.nextInt(left);
            int i = improved[place];
            improved[place] = improved[left - 1];
            members[i] = child;
            values[i] = function.valueOf(point, i);
        }
        if (tracer.isOn()) {
            tracer.record(offered(child, scope, held, better));
        }
        return taken;
    }

    private int improvedUnderConstraints(Solution child, int own, int[] scope) {
        int count = 0;
        for (int i : scope) {
            double lead = members[i].violation() - child.violation();
            if (lead != 0 ? lead > 0 : child.isFeasible() ? function.valueOf(point, i) < values[i] : i == own) {
                improved[count++] = i;
            }
        }
        return count;
    }

    private MoeadDecision offered(Solution child, int[] scope, double[] held, int[] better) {
        Set<Integer> improves = Arrays.stream(better).boxed().collect(Collectors.toSet());
        return new MoeadDecision.Offered(
                child,
                ideal.point(),
                Arrays.stream(scope)
                        .mapToObj(i -> new MoeadDecision.Bid(
                                i,
                                function.valueOf(point, i),
                                held[i],
                                improves.contains(i),
                                members[i].id() == child.id()))
                        .toList());
    }
}
