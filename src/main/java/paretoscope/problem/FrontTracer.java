package paretoscope.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Box;
import paretoscope.core.Points;
import paretoscope.core.PortableMath;

/**
 * Finds a two-objective front among curves that are known to hold all of it. Their nondominated parts are found by
 * sampling, and the ends of those parts by halving the steps around them.
 */
public final class FrontTracer {
    /** Gives the objectives for t from 0 to 1, or null where the curve is infeasible. */
    @FunctionalInterface
    public interface Candidate {
        double @Nullable [] at(double t);
    }

    private static final int FIRST_INTERVALS = 1024;
    private static final int HALVINGS = 24;
    private static final int SAMPLE_POINTS = 1000;

    /** In shares of the front's ranges. Steps along a piece are halved to half of this, so a wider one is a gap. */
    private static final double GAP = 0.002;

    /** A piece that is shorter, in the same measure, is a single point. */
    private static final double SPECK = 1e-6;

    private record Sample(int curve, double t, double @Nullable [] point) {}

    private final List<Candidate> curves;
    private List<Sample> samples = new ArrayList<>();

    private FrontTracer(List<Candidate> curves) {
        this.curves = curves;
        for (int curve = 0; curve < curves.size(); curve++) {
            for (int i = 0; i <= FIRST_INTERVALS; i++) {
                samples.add(sample(curve, (double) i / FIRST_INTERVALS));
            }
        }
    }

    public static TrueFront frontAmong(List<Candidate> curves) {
        FrontTracer tracer = new FrontTracer(curves);
        for (int round = 0; round < HALVINGS; round++) {
            tracer.refine();
        }
        double[][] front = tracer.nondominated();
        Box box = Box.around(front);
        List<double[][]> pieces = piecesOf(front, box);
        double spacing =
                pieces.stream().mapToDouble(piece -> lengthOf(piece, box)).sum() / SAMPLE_POINTS;
        List<double[][]> lines =
                pieces.stream().map(piece -> thinned(piece, box, spacing)).toList();
        return TrueFront.of(
                lines.stream().flatMap(Arrays::stream).toArray(double[][]::new),
                lines,
                List.of(),
                reference -> areaOf(pieces, reference));
    }

    private Sample sample(int curve, double t) {
        return new Sample(curve, t, curves.get(curve).at(t));
    }

    private double[][] nondominated() {
        return Points.nondominated(
                samples.stream().map(Sample::point).filter(Objects::nonNull).toArray(double[][]::new));
    }

    /** Halves each long step along the front, and the steps at a piece's end, which may lie on either side of its last sample. */
    private void refine() {
        double[][] front = nondominated();
        Box box = Box.around(front);
        Set<double[]> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        Collections.addAll(kept, front);
        List<Sample> finer = new ArrayList<>(List.of(samples.get(0)));
        for (int i = 1; i < samples.size(); i++) {
            Sample from = samples.get(i - 1);
            Sample to = samples.get(i);
            double[] start = kept.contains(from.point()) ? from.point() : null;
            double[] end = kept.contains(to.point()) ? to.point() : null;
            boolean nearAnEnd = !kept.contains(samples.get(Math.max(0, i - 2)).point())
                    || !kept.contains(
                            samples.get(Math.min(samples.size() - 1, i + 1)).point());
            boolean coarse = (start != null) != (end != null)
                    || (start != null && end != null && (nearAnEnd || distance(start, end, box) > GAP / 2));
            if (coarse && from.curve() == to.curve()) {
                finer.add(sample(to.curve(), (from.t() + to.t()) / 2));
            }
            finer.add(to);
        }
        samples = finer;
    }

    private static List<double[][]> piecesOf(double[][] front, Box box) {
        List<double[][]> pieces = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= front.length; end++) {
            if (end == front.length || distance(front[end - 1], front[end], box) > GAP) {
                boolean speck = distance(front[start], front[end - 1], box) < SPECK;
                pieces.add(Arrays.copyOfRange(front, start, speck ? start + 1 : end));
                start = end;
            }
        }
        return pieces;
    }

    /** Points of the piece about so far apart, with both its ends. None is interpolated, so all are on the front. */
    private static double[][] thinned(double[][] piece, Box box, double spacing) {
        // A front of specks and a sliver would otherwise have nearly all its weight in the sliver.
        double step = Math.max(spacing, GAP / 4);
        List<double[]> kept = new ArrayList<>();
        double length = 0;
        for (int i = 0; i < piece.length; i++) {
            length += i == 0 ? 0 : distance(piece[i - 1], piece[i], box);
            if (length >= kept.size() * step || i == piece.length - 1) {
                kept.add(piece[i]);
            }
        }
        return kept.toArray(double[][]::new);
    }

    private static double lengthOf(double[][] piece, Box box) {
        double length = 0;
        for (int i = 1; i < piece.length; i++) {
            length += distance(piece[i - 1], piece[i], box);
        }
        return length;
    }

    private static double distance(double[] a, double[] b, Box box) {
        return Math.sqrt(
                PortableMath.square((a[0] - b[0]) / box.range(0)) + PortableMath.square((a[1] - b[1]) / box.range(1)));
    }

    /** Trapezoids along each piece; across a gap, and up to the reference point, the height stays as it was. */
    private static double areaOf(List<double[][]> pieces, double[] reference) {
        double area = 0;
        double reached = 0;
        double height = 0;
        for (double[][] piece : pieces) {
            for (int i = 0; i < piece.length; i++) {
                double across = Math.min(piece[i][0], reference[0]);
                double next = Math.max(0, reference[1] - piece[i][1]);
                area += (across - reached) * (i == 0 ? height : (height + next) / 2);
                reached = across;
                height = next;
            }
        }
        return area + (reference[0] - reached) * height;
    }
}
