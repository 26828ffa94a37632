package paretoscope.core;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** An immutable sequence of solutions that hands hot loops its numbers as primitive columns. */
public final class Population {
    private final Solution[] members;

    private Population(Solution[] members) {
        this.members = members;
    }

    public static Population of(Solution... members) {
        return new Population(members.clone());
    }

    public int size() {
        return members.length;
    }

    public Solution get(int index) {
        return members[index];
    }

    public List<Solution> members() {
        return Collections.unmodifiableList(Arrays.asList(members));
    }

    public Population followedBy(Population others) {
        Solution[] all = Arrays.copyOf(members, members.length + others.size());
        System.arraycopy(others.members, 0, all, members.length, others.size());
        return new Population(all);
    }

    public Population select(int[] indices) {
        Solution[] chosen = new Solution[indices.length];
        for (int i = 0; i < indices.length; i++) {
            chosen[i] = members[indices[i]];
        }
        return new Population(chosen);
    }

    public Population feasible() {
        for (Solution member : members) {
            if (!member.isFeasible()) {
                return where(Solution::isFeasible);
            }
        }
        return this;
    }

    /** The members whose objectives should set ranges: the feasible ones or, with none, all that did not fail. */
    public Population soundest() {
        Population feasible = feasible();
        return feasible.size() > 0 ? feasible : where(member -> !member.hasFailed());
    }

    public Population where(Predicate<Solution> test) {
        return new Population(Arrays.stream(members).filter(test).toArray(Solution[]::new));
    }

    /** The objectives as [member][objective]. The rows are the solutions' own and must not be written. */
    public double[][] objectiveRows() {
        double[][] rows = new double[members.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = members[i].objectives();
        }
        return rows;
    }

    /** The objectives as [objective][member], so that a loop over members vectorises. */
    public double[][] objectiveColumns() {
        return Points.transpose(objectiveRows());
    }

    public double[] violations() {
        double[] violations = new double[members.length];
        for (int i = 0; i < violations.length; i++) {
            violations[i] = members[i].violation();
        }
        return violations;
    }
}
