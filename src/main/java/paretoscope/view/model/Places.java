package paretoscope.view.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.PortableMath;
import paretoscope.preset.Place;
import paretoscope.preset.ViewId;
import paretoscope.view.draw.Point;
import paretoscope.view.draw.Polyline;
import paretoscope.view.draw.Rect;

/** Turns the points of one drawn view into places, which hold at any size, and back. */
public final class Places {
    /** What lies this near to a plot belongs to it. */
    private static final double MARGIN = 6;

    /**
     * One plot as it was drawn.
     *
     * @param sets those whose small multiple it is; empty for a plot of them all
     */
    public record Graph(String name, List<Integer> sets, Coordinates coordinates) {
        boolean holds(Point point) {
            return coordinates.area().inset(-MARGIN).contains(point.x(), point.y());
        }
    }

    private final ViewId view;
    private final Rect area;
    private final int focus;
    private final List<Picks.Target> targets;
    private final List<Graph> graphs = new ArrayList<>();

    Places(ViewId view, Rect area, int focus, List<Picks.Target> targets) {
        this.view = view;
        this.area = area;
        this.focus = focus;
        this.targets = targets;
    }

    public void add(Graph graph) {
        Rect plot = graph.coordinates().area();
        if (plot.width() >= 1 && plot.height() >= 1) {
            graphs.add(graph);
        }
    }

    /** Of the whole view. */
    public Rect area() {
        return area;
    }

    public List<Graph> graphs() {
        return List.copyOf(graphs);
    }

    /** On the data of the plot under a point, or else in shares of the view. */
    public Place at(Point point) {
        return graphAt(point)
                .<Place>map(graph -> onData(graph, point, depthAt(graph, point)))
                .orElseGet(() -> inView(point));
    }

    /** In the same plot as another place, however far beyond its axes, and in a cube as far from the eye. */
    public Place beside(Place other, Point point) {
        return graphOf(other)
                .<Place>map(graph -> onData(
                        graph,
                        point,
                        other instanceof Place.OnData data
                                ? data.values()
                                : depthAt(graph, pointOf(other).orElse(point))))
                .orElseGet(() -> inView(point));
    }

    /** On a solution that is drawn at a point. */
    public Place on(Mark mark, Point point) {
        return new Place.OnSolution(
                view,
                graphAt(point).map(Graph::name).orElse(""),
                mark.run(),
                mark.solution().id());
    }

    /** Empty if the place's plot or solution is not drawn. The point may lie beyond the plot. */
    public Optional<Point> pointOf(Place place) {
        if (place instanceof Place.InView shares && place.view() == view) {
            return Optional.of(
                    new Point(area.x() + shares.across() * area.width(), area.y() + shares.down() * area.height()));
        }
        return place instanceof Place.OnData data
                ? graphOf(place).flatMap(graph -> graph.coordinates().pointOf(data.values()))
                : targetOf(place).map(Places::pointOf);
    }

    /** False also for data that a zoom has left out. */
    public boolean shows(Place place) {
        return place instanceof Place.OnData data
                ? graphOf(place)
                        .filter(graph -> graph.coordinates().shows(data.values()))
                        .isPresent()
                : pointOf(place).isPresent();
    }

    public Optional<Graph> graphOf(Place place) {
        if (place instanceof Place.OnData data && place.view() == view) {
            List<Graph> named = named(data.plot()).toList();
            Integer set = data.set();
            return named.stream()
                    .filter(graph -> graph.sets().isEmpty() || graph.sets().contains(setOr(set)))
                    .findFirst()
                    .or(() -> named.stream().filter(graph -> set == null).findFirst());
        }
        return targetOf(place).map(Places::pointOf).flatMap(this::graphAt);
    }

    /** The point or line of a place's solution. */
    public Optional<Picks.Target> targetOf(Place place) {
        if (!(place instanceof Place.OnSolution solution) || place.view() != view) {
            return Optional.empty();
        }
        Mark.Key key = new Mark.Key(setOr(solution.set()), solution.id());
        return targets.stream()
                .filter(target -> target.mark().key().equals(key))
                .filter(target ->
                        graphs.isEmpty() || named(solution.plot()).anyMatch(graph -> graph.holds(pointOf(target))))
                .findFirst();
    }

    private int setOr(@Nullable Integer set) {
        return Objects.requireNonNullElse(set, focus);
    }

    private Stream<Graph> named(String plot) {
        return graphs.stream()
                .filter(graph ->
                        graph.name().equals(plot.isEmpty() ? graphs.get(0).name() : plot)
                                || graph.sets().stream().map(ViewId::runPlot).anyMatch(plot::equals));
    }

    private static Point pointOf(Picks.Target target) {
        return Polyline.through(target.xs(), target.ys()).pointToLabel();
    }

    private Optional<Graph> graphAt(Point point) {
        return graphs.stream()
                .filter(graph -> graph.holds(point))
                .min(Comparator.comparing(graph -> !graph.coordinates().area().contains(point.x(), point.y())));
    }

    /** In a cube, what is drawn beside a solution should turn with it. */
    private List<Double> depthAt(Graph graph, Point point) {
        return graph.coordinates() instanceof Coordinates.Cube cube
                ? targets.stream()
                        .filter(target -> graph.holds(pointOf(target)))
                        .min(Comparator.comparingDouble(target -> point.distanceTo(pointOf(target))))
                        .map(target -> cube.valuesOf(target.mark().solution()))
                        .orElse(List.of())
                : List.of();
    }

    private Place onData(Graph graph, Point point, List<Double> beside) {
        return new Place.OnData(
                view,
                graph.name(),
                graph.sets().isEmpty() ? null : graph.sets().get(0),
                graph.coordinates().valuesAt(point, beside));
    }

    private Place inView(Point point) {
        return new Place.InView(
                view, share(point.x() - area.x(), area.width()), share(point.y() - area.y(), area.height()));
    }

    private static double share(double part, double whole) {
        return Math.rint(10_000 * PortableMath.clamp(part / Math.max(1, whole), 0, 1)) / 10_000;
    }
}
