package paretoscope.preset;

import paretoscope.core.Terms;
import paretoscope.problem.ProblemOutline;
import paretoscope.problem.ProblemSize;
import paretoscope.problem.ProblemType;

/** What a front file's columns tell of the problem behind it, where it is looked at with no run. */
record FileColumns(FrontFile front) implements ProblemOutline {
    ProblemType toType() {
        return ProblemType.of(this, front.isLog() ? "another tool's log" : "points from a file");
    }

    @Override
    public String name() {
        return front.name();
    }

    @Override
    public int objectiveCount() {
        return terms().objectives().size();
    }

    /** The fewest that a problem can have. The file's own variables stay with its points. */
    @Override
    public int variableCount() {
        return 1;
    }

    @Override
    public boolean isInteger(int variable) {
        return false;
    }

    @Override
    public ProblemSize size() {
        return new ProblemSize(objectiveCount(), variableCount(), 0);
    }

    @Override
    public Terms terms() {
        return front.terms();
    }
}
