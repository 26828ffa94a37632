package paretoscope.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import paretoscope.core.PortableMath;
import paretoscope.preset.Framing;
import paretoscope.view.draw.Rect;
import paretoscope.view.model.Viewpoint;

/**
 * Where so many views go in an area, in the window and in figures alike, and the dividers between them. Until those are
 * moved, the first view, which shows points, gets the most room, and of three the second is tall.
 */
public final class Tiling {
    private static final double LEAST_WIDTH = 200;
    private static final double LEAST_HEIGHT = 130;

    /**
     * The gap between two views or groups of views. Its places are those of its middle, along the way that it moves.
     *
     * @param index its place among the numbers that a viewpoint keeps
     * @param upright whether it moves left and right
     * @param span the area that it helps to divide
     */
    public record Divider(int index, Rect gap, boolean upright, Rect span, double least, double most) {
        public double place() {
            return upright ? gap.centreX() : gap.centreY();
        }
    }

    private final Viewpoint viewpoint;
    private final double gap;
    private final String choice;
    private final List<Double> usual;
    private final List<Double> shares;
    private final List<Divider> dividers = new ArrayList<>();
    private final List<Rect> cells = new ArrayList<>();

    public Tiling(int count, Rect area, double gap, Viewpoint viewpoint) {
        this.viewpoint = viewpoint;
        this.gap = gap;
        choice = Framing.CHOSEN + "dividers-" + count;
        usual = usualShares(count);
        List<Double> chosen = viewpoint.choice(choice);
        shares = chosen.size() == usual.size() && chosen.stream().allMatch(Double::isFinite) ? chosen : usual;
        if (count <= 2) {
            cells.addAll(divide(area, count, area.width() >= area.height()));
        } else if (count == 3) {
            List<Rect> columns = divide(area, 2, true);
            List<Rect> left = divide(columns.get(0), 2, false);
            cells.addAll(List.of(left.get(0), columns.get(1), left.get(1)));
        } else {
            List<Rect> rows = divide(area, 2, false);
            cells.addAll(divide(rows.get(0), (count + 1) / 2, true));
            cells.addAll(divide(rows.get(1), count / 2, true));
        }
    }

    /** For each divider, the share of its span that lies before it. */
    private static List<Double> usualShares(int count) {
        if (count <= 3) {
            return count == 3 ? List.of(0.58, 0.66) : count == 2 ? List.of(0.5) : List.of();
        }
        List<Double> shares = new ArrayList<>(List.of(0.57));
        for (int inRow : List.of((count + 1) / 2, count / 2)) {
            IntStream.range(1, inRow).forEach(i -> shares.add((double) i / inRow));
        }
        return shares;
    }

    private List<Rect> divide(Rect span, int count, boolean upright) {
        // With half a gap added at each end, every part has a whole one, and equal shares give equal parts.
        double start = startOf(span, upright);
        double length = lengthOf(span, upright);
        double least = Math.min((upright ? LEAST_WIDTH : LEAST_HEIGHT) + gap, 0.6 * length / Math.max(1, count));
        double[] edges = new double[count + 1];
        edges[0] = start;
        edges[count] = start + length;
        for (int i = 1; i < count; i++) {
            double lowest = edges[i - 1] + least;
            edges[i] = PortableMath.clamp(
                    start + length * shares.get(dividers.size() + i - 1),
                    lowest,
                    Math.max(lowest, start + length - (count - i) * least));
        }
        List<Rect> parts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            parts.add(slice(span, upright, edges[i] + gap / 2, edges[i + 1] - edges[i] - gap));
            if (i > 0) {
                Rect between = slice(span, upright, edges[i] - gap / 2, gap);
                dividers.add(new Divider(
                        dividers.size(), between, upright, span, edges[i - 1] + least, edges[i + 1] - least));
            }
        }
        return parts;
    }

    private double startOf(Rect span, boolean upright) {
        return (upright ? span.x() : span.y()) - gap / 2;
    }

    private double lengthOf(Rect span, boolean upright) {
        return (upright ? span.width() : span.height()) + gap;
    }

    private static Rect slice(Rect span, boolean upright, double from, double size) {
        return upright ? new Rect(from, span.y(), size, span.height()) : new Rect(span.x(), from, span.width(), size);
    }

    /** One for each view, in their order. */
    public List<Rect> cells() {
        return cells;
    }

    public List<Divider> dividers() {
        return dividers;
    }

    /** The viewpoint with a divider as near to a place as its neighbours allow. */
    public Viewpoint moved(Divider divider, double place) {
        double allowed = Math.max(divider.least(), Math.min(place, divider.most()));
        double share =
                (allowed - startOf(divider.span(), divider.upright())) / lengthOf(divider.span(), divider.upright());
        return withShare(divider, Math.rint(1000 * share) / 1000);
    }

    /** The viewpoint with a divider back in its usual place. */
    public Viewpoint reset(Divider divider) {
        return withShare(divider, usual.get(divider.index()));
    }

    private Viewpoint withShare(Divider divider, double share) {
        List<Double> changed = new ArrayList<>(shares);
        changed.set(divider.index(), share);
        return viewpoint.withChoice(choice, changed.equals(usual) ? List.of() : List.copyOf(changed));
    }
}
