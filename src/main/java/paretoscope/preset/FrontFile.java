package paretoscope.preset;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import paretoscope.core.Box;
import paretoscope.core.Dominance;
import paretoscope.core.IndexSort;
import paretoscope.core.Numbers;
import paretoscope.core.Points;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.core.Terms;
import paretoscope.problem.ProblemOutline;
import paretoscope.run.RecordedFrames;

/** The points of another tool's file, ready to be shown. Everything is minimised. */
public final class FrontFile {
    /** Of a larger set, only so many are kept for showing. */
    public static final int MOST_SHOWN = 5000;

    /** More sets than this cannot be told apart in a plot, and are shown as one. */
    public static final int MOST_PARTS = 12;

    private static final long MOST_COMPARISONS = 200_000_000;
    private static final double[] NO_CELLS = {};
    private static final String UNSTAMPED = "unknown";

    /**
     * One set.
     *
     * @param total how many points it has in the file
     * @param frames of points with their lines in the file as their ids, and the cells of its {@link #others other columns} as their variables, where those are kept
     */
    public record Part(int total, RecordedFrames frames) {
        public Part(String name, int total, Population shown) {
            this(total, RecordedFrames.still(name, shown));
        }

        public String name() {
            return frames.name();
        }

        /** The points of its last frame. */
        public Population shown() {
            return frames.last().population();
        }

        /** Of a large set, keeps an even sample and, where they are few enough to find, all nondominated points. */
        public static Part of(String name, double[][] points, int[] lines) {
            BitSet kept = points.length > MOST_SHOWN ? smallFrontOf(points) : new BitSet();
            int samples = Math.min(points.length, MOST_SHOWN - kept.cardinality());
            IntStream.range(0, samples).forEach(i -> kept.set((int) ((long) i * points.length / samples)));
            return new Part(
                    name,
                    points.length,
                    Population.of(kept.stream()
                            .mapToObj(i -> pointAt(lines[i], points[i]))
                            .toArray(Solution[]::new)));
        }

        public static Solution pointAt(long line, double[] objectives) {
            return pointAt(line, objectives, NO_CELLS);
        }

        public static Solution pointAt(long line, double[] objectives, double[] cells) {
            return new Solution(line, Solution.NO_PARENT, Solution.NO_PARENT, cells, objectives, 0);
        }
    }

    private final Path file;
    private final ColumnChoice choice;
    private final String label;
    private final Terms terms;
    private final List<Part> parts;
    private final List<String> remarks;
    private final List<OtherColumn> others;
    private final String stamp;
    private final List<int[]> nondominated;

    public FrontFile(
            Path file, ColumnChoice choice, String label, Terms terms, List<Part> parts, List<String> remarks) {
        this(file, choice, label, terms, parts, List.of(), remarks);
    }

    public FrontFile(
            Path file,
            ColumnChoice choice,
            String label,
            Terms terms,
            List<Part> parts,
            List<OtherColumn> others,
            List<String> remarks) {
        this(file, choice, label, terms, parts, others, remarks, UNSTAMPED);
    }

    public FrontFile(
            Path file,
            ColumnChoice choice,
            String label,
            Terms terms,
            List<Part> parts,
            List<OtherColumn> others,
            List<String> remarks,
            String stamp) {
        this.stamp = stamp;
        this.others = List.copyOf(others);
        this.remarks = List.copyOf(remarks);
        this.file = file;
        this.choice = choice;
        this.label = label;
        this.terms = terms;
        this.parts = List.copyOf(parts);
        nondominated = parts.stream().map(part -> nondominatedIn(part.shown())).toList();
    }

    /** Indices. A log's frame may be empty. */
    public static int[] nondominatedIn(Population frame) {
        return frame.size() == 0 ? new int[0] : new Dominance(frame).nondominated();
    }

    /** Empty if it is too large. In order of their scaled sums, points can only be dominated by earlier ones. */
    private static BitSet smallFrontOf(double[][] points) {
        Box box = Box.around(points);
        double[] sums = new double[points.length];
        for (int m = 0; m < box.low().length; m++) {
            for (int i = 0; box.range(m) > 0 && i < points.length; i++) {
                sums[i] += (points[i][m] - box.low()[m]) / box.range(m);
            }
        }
        BitSet members = new BitSet();
        List<double[]> front = new ArrayList<>();
        long comparisons = 0;
        for (int i : IndexSort.ascending(sums)) {
            int rival = 0;
            while (rival < front.size() && !Points.covers(front.get(rival), points[i])) {
                rival++;
            }
            if (rival == front.size()) {
                front.add(points[i]);
                members.set(i);
            }
            comparisons += rival;
            if (front.size() > MOST_SHOWN || comparisons > MOST_COMPARISONS) {
                return new BitSet();
            }
        }
        return members;
    }

    public Path file() {
        return file;
    }

    public ColumnChoice choice() {
        return choice;
    }

    /** Empty to go by the file's name. */
    public String label() {
        return label;
    }

    public String name() {
        return label.isBlank() ? String.valueOf(file.getFileName()) : label;
    }

    public Terms terms() {
        return terms;
    }

    public List<Part> parts() {
        return parts;
    }

    public List<OtherColumn> others() {
        return others;
    }

    /** How a log's file looked just before it was read, by which a change is known. */
    public String stamp() {
        return stamp;
    }

    public boolean isLog() {
        return choice.log().isOn() || frameCount() > 1;
    }

    /** Of its longest set. */
    public int frameCount() {
        return parts.stream()
                .mapToInt(part -> part.frames().lastGeneration() + 1)
                .max()
                .orElse(0);
    }

    /** In the file, whether or not they are shown. */
    public long pointCount() {
        return parts.stream().mapToLong(Part::total).sum();
    }

    /** Whether the other is this file, or this log as it was at another time. */
    public boolean isVersionOf(FrontFile other) {
        return equals(other)
                || (isLog()
                        && file.equals(other.file)
                        && choice.withLog(choice.log().withFollowed(false))
                                .equals(other.choice.withLog(other.choice.log().withFollowed(false))));
    }

    public FrontFile withFollowed(boolean followed) {
        return new FrontFile(
                file,
                choice.withLog(choice.log().withFollowed(followed)),
                label,
                terms,
                parts,
                others,
                List.of(),
                stamp);
    }

    /** What was assumed or left out when the file was read. */
    public List<String> remarks() {
        return remarks;
    }

    /** Indices into a part's shown points. */
    public int[] nondominatedOf(int part) {
        return nondominated.get(part);
    }

    /** Whether the points can stand in that problem's objective space. */
    public boolean fits(ProblemOutline problem) {
        return terms.objectives().size() == problem.objectiveCount()
                && terms.maximised().equals(problem.terms().maximised());
    }

    /** The nondominated points of all parts together. */
    public double[][] front() {
        return Points.nondominated(IntStream.range(0, parts.size())
                .boxed()
                .flatMap(part -> Arrays.stream(
                        parts.get(part).shown().select(nondominatedOf(part)).objectiveRows()))
                .toArray(double[][]::new));
    }

    /** Such as "3 sets, 1,200 points". */
    public String describe() {
        long total = pointCount();
        long shown = parts.stream().mapToLong(part -> part.shown().size()).sum();
        return (parts.size() > 1 ? parts.size() + " sets, " : "")
                + (isLog() ? Numbers.counted(frameCount(), "frame") + ", " : "")
                + Numbers.counted(total, "point")
                + (shown < total && !isLog() ? ", " + Numbers.grouped(shown) + " of them shown" : "");
    }
}
