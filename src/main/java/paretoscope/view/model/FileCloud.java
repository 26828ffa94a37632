package paretoscope.view.model;

import paretoscope.core.Dominance;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.preset.FrontFile;
import paretoscope.run.Frame;
import paretoscope.view.draw.Scale;

/** One frame of a file's set. */
public final class FileCloud extends Cloud {
    private final int index;
    private final FrontFile file;
    private final int part;
    private final Frame frame;
    private final int[] nondominated;

    FileCloud(int index, FrontFile file, int part, Frame frame) {
        this.index = index;
        this.file = file;
        this.part = part;
        this.frame = frame;
        // A still set may have thousands of points, so the file has sorted its last frame once and for all.
        nondominated = frame.generation() == file.parts().get(part).frames().lastGeneration()
                ? file.nondominatedOf(part)
                : new Dominance(frame.population()).nondominated();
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
        return file.parts().stream().mapToInt(each -> each.shown().size()).sum();
    }

    @Override
    public Mark mark(Solution solution) {
        return new Mark(index, label() + ", line " + solution.id(), solution, Mark.FROM_A_FILE);
    }
}
