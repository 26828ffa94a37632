package paretoscope.view.model;

import paretoscope.core.Numbers;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.preset.FrontFile;
import paretoscope.problem.ProblemOutline;
import paretoscope.run.Frame;
import paretoscope.view.draw.Scale;

/** One frame of a file's set. */
public final class FileCloud extends Cloud {
    private final int index;
    private final FrontFile file;
    private final int part;
    private final Frame frame;
    private final int[] nondominated;
    private final FileVariables variables;

    FileCloud(int index, FrontFile file, int part, Frame frame, ProblemOutline problem) {
        variables = new FileVariables(file, problem);
        this.index = index;
        this.file = file;
        this.part = part;
        this.frame = frame;
        // A still set may have thousands of points, so the file has sorted its last frame once and for all.
        nondominated = frame.generation() == file.parts().get(part).frames().lastGeneration()
                ? file.nondominatedOf(part)
                : FrontFile.nondominatedIn(frame.population());
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public String label() {
        return Scale.typeset(file.parts().get(part).name());
    }

    @Override
    public Population population() {
        return frame.population();
    }

    @Override
    public int[] nondominated() {
        return nondominated;
    }

    @Override
    public int crowd() {
        return file.parts().stream().mapToInt(each -> each.frames().largest()).sum();
    }

    @Override
    public Specimen specimen(Solution member) {
        return new Specimen(member, file);
    }

    /** Its solution has the problem's variables where the file gives them all, and otherwise none. */
    @Override
    public Mark mark(Solution solution) {
        return new Mark(
                index,
                label() + ", line " + solution.id(),
                FrontFile.Part.pointAt(solution.id(), solution.objectives(), variables.of(solution)),
                Mark.FROM_A_FILE);
    }

    /** The nondominated points of its last frame. */
    public Population lastFront() {
        return file.parts().get(part).shown().select(file.nondominatedOf(part));
    }

    public boolean isLog() {
        return file.isLog();
    }

    /** With the log's own number for the frame, since the timeline counts from 0. */
    String caption() {
        int size = population().size();
        return label() + ", "
                + file.choice()
                        .log()
                        .nameOfFrame(file.parts()
                                .get(part)
                                .frames()
                                .entries()
                                .get(frame.generation())
                                .number())
                + ": "
                + (size == 0
                        ? "no feasible point."
                        : size == 1
                                ? "1 point."
                                : Numbers.grouped(nondominated.length) + " of the " + Numbers.grouped(size) + " points "
                                        + (nondominated.length == 1 ? "is" : "are") + " nondominated.");
    }
}
