package paretoscope.view.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import paretoscope.preset.Annotation;
import paretoscope.preset.Place;
import paretoscope.preset.Tweak;
import paretoscope.preset.ViewId;
import paretoscope.view.draw.Camera;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Point;
import paretoscope.view.draw.Polyline;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Rect;

/** What a drawn view has where, so that a pointer can be answered without drawing again. Complete once drawn. */
public final class Picks {
    private static final double REACH = 9;

    /** What dragging in a plot does. */
    public enum Kind {
        PAN,
        /** As {@code PAN}, in a plot whose horizontal axis counts generations. */
        TIME,
        ORBIT
    }

    /** A plot that can be zoomed. Plots that share a name zoom together. */
    public record Plot(String name, Kind kind, Rect area, Viewpoint.Zoom shown) {
        public double horizontalValueAt(double x) {
            return shown.horizontal().at((x - area.x()) / area.width());
        }
    }

    /** A solution drawn as a point or a polyline. */
    public record Target(Mark mark, double[] xs, double[] ys) {
        double distanceTo(double x, double y) {
            return Polyline.through(xs, ys).distanceTo(x, y);
        }
    }

    /** An axis of parallel coordinates, which can be brushed. */
    public record Axis(int objective, double x, Rect area, Range shown) {
        /** The values between two heights. */
        public Range between(double y1, double y2) {
            return new Range(
                    shown.at((area.bottom() - Math.max(y1, y2)) / area.height()),
                    shown.at((area.bottom() - Math.min(y1, y2)) / area.height()));
        }
    }

    /** A place where a click sets one of the {@linkplain Viewpoint#choices viewpoint's choices}. */
    public record Choice(Rect area, String name, List<Double> values) {}

    /**
     * A spot that is dragged to set one of the viewpoint's choices. A double click takes the choice back.
     *
     * @param valuesAt the choice for a place of the pointer
     */
    public record Handle(
            String name, double x, double y, String tip, BiFunction<Double, Double, List<Double>> valuesAt) {}

    /** What a click asks of the runs. */
    public sealed interface Wish {}

    /** To have another seed of the ensemble on show. */
    public record WatchSeed(long seed) implements Wish {}

    /** To take a value that a response has tried. */
    public record TakeValues(Tweak tweak) implements Wish {}

    /**
     * A place where a click changes the runs. The arrow keys go through a view's offers in their order.
     *
     * @param isTaken whether the runs are as it offers, or nearest to that
     */
    public record Offer(Rect area, String tip, boolean isTaken, Wish wish) {}

    /** A view's title and legend, whether or not they are hidden. */
    public record Header(String title, Legend legend) {}

    /** A drawing as it lies on the page. The label's area is empty if it has none, and the faults are those of its formulas and live values. */
    public record Drawn(
            Annotation annotation, List<Polyline> lines, List<Point> handles, Rect label, List<String> faults) {
        boolean isAt(Point point) {
            return label.contains(point.x(), point.y())
                    || handles.stream().anyMatch(handle -> handle.distanceTo(point) <= REACH)
                    || lines.stream().anyMatch(line -> line.distanceTo(point.x(), point.y()) <= REACH);
        }
    }

    private record Note(Rect area, DoubleFunction<String> textAtX) {}

    private final List<Plot> plots = new ArrayList<>();
    private final List<Target> targets = new ArrayList<>();
    private final List<Axis> axes = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private final List<Choice> choices = new ArrayList<>();
    private final List<Handle> handles = new ArrayList<>();
    private final List<Offer> offers = new ArrayList<>();

    private final Map<String, String> subplots = new LinkedHashMap<>();
    private final List<Polyline> traces = new ArrayList<>();
    private final Map<String, Plane> planes = new LinkedHashMap<>();
    private final List<Drawn> drawings = new ArrayList<>();
    private final ViewId view;
    private final Places places;

    private String gist = "";
    private @Nullable Header header;
    private boolean usesCamera;

    /** Of no picture. */
    public Picks() {
        this(ViewId.FRONT, new Rect(0, 0, 0, 0), 0);
    }

    /** Of a view that fills the area, with a run in focus. */
    public Picks(ViewId view, Rect area, int focus) {
        this.view = view;
        places = new Places(view, area, focus, targets);
    }

    public Places places() {
        return places;
    }

    /** On the solution within reach of a point, if there is one. */
    public Place snappedAt(Point point) {
        return markAt(point.x(), point.y()).map(mark -> places.on(mark, point)).orElseGet(() -> places.at(point));
    }

    public void noteCamera() {
        usesCamera = true;
    }

    /** Whether the view would look the same with another selection as with the one that it was drawn with. */
    public boolean holdFor(ViewSelection drawn, ViewSelection other) {
        return heededOf(drawn).equals(heededOf(other));
    }

    private ViewSelection heededOf(ViewSelection all) {
        return all.with(
                usesCamera ? all.viewpoint() : all.viewpoint().withCamera(Camera.DEFAULT),
                all.cue().in(view));
    }

    public void setHeader(Header drawn) {
        header = drawn;
    }

    public Optional<Header> header() {
        return Optional.ofNullable(header);
    }

    public void addPlane(String name, Plane plane) {
        planes.putIfAbsent(name, plane);
    }

    /** Those that a zoom gives its ranges to, by their names. */
    public Map<String, Plane> planes() {
        return Collections.unmodifiableMap(planes);
    }

    public void add(Drawn drawn) {
        drawings.add(drawn);
    }

    public List<Drawn> drawings() {
        return Collections.unmodifiableList(drawings);
    }

    /** Of several, the one drawn on top. */
    public Optional<Drawn> drawingAt(Point point) {
        return drawings.stream().filter(drawn -> drawn.isAt(point)).reduce((under, over) -> over);
    }

    public void offerAlone(String plot, String title) {
        subplots.put(plot, title);
    }

    /** The titles of the plots that can be shown alone, by their names. */
    public Map<String, String> subplots() {
        return Collections.unmodifiableMap(subplots);
    }

    /** A line or a point that labels should keep off. */
    public void addTrace(Polyline line) {
        traces.add(line);
    }

    public List<Polyline> traces() {
        return Collections.unmodifiableList(traces);
    }

    /** What the view says, for those who cannot see it. */
    public void setGist(String words) {
        gist = words;
    }

    public Optional<String> gist() {
        return Optional.of(gist).filter(words -> !words.isEmpty());
    }

    public void add(Offer offer) {
        offers.add(offer);
    }

    public List<Offer> offers() {
        return Collections.unmodifiableList(offers);
    }

    /** Of several that overlap, the one whose middle is nearest. */
    public Optional<Offer> offerAt(double x, double y) {
        return offers.stream()
                .filter(offer -> offer.area().contains(x, y))
                .min(Comparator.comparingDouble(offer ->
                        Math.hypot(offer.area().centreX() - x, offer.area().centreY() - y)));
    }

    public void add(Choice choice) {
        choices.add(choice);
    }

    public void add(Handle handle) {
        handles.add(handle);
    }

    public List<Choice> choices() {
        return Collections.unmodifiableList(choices);
    }

    public List<Handle> handles() {
        return Collections.unmodifiableList(handles);
    }

    public Optional<Choice> choiceAt(double x, double y) {
        return choices.stream().filter(choice -> choice.area().contains(x, y)).findFirst();
    }

    public Optional<Handle> handleAt(double x, double y) {
        return handles.stream()
                .filter(handle -> Math.hypot(handle.x() - x, handle.y() - y) <= REACH)
                .findFirst();
    }

    public void add(Plot plot) {
        if (plot.area().width() >= 1 && plot.area().height() >= 1) {
            plots.add(plot);
        }
    }

    public void add(Axis axis) {
        axes.add(axis);
    }

    /** The nearest axis of the parallel coordinates at a point. */
    public Optional<Axis> axisAt(double x, double y) {
        return axes.stream()
                .filter(axis -> axis.area().inset(-12).contains(x, y))
                .min(Comparator.comparingDouble(axis -> Math.abs(axis.x() - x)));
    }

    /** The solutions drawn as points inside a rectangle. */
    public Set<Mark.Key> keysIn(Rect box) {
        return targets.stream()
                .filter(target -> target.xs().length == 1 && box.contains(target.xs()[0], target.ys()[0]))
                .map(target -> target.mark().key())
                .collect(Collectors.toUnmodifiableSet());
    }

    public void add(Target target) {
        targets.add(target);
    }

    public void addNote(Rect area, DoubleFunction<String> textAtX) {
        notes.add(new Note(area, textAtX));
    }

    public List<Plot> plots() {
        return Collections.unmodifiableList(plots);
    }

    public List<Target> targets() {
        return Collections.unmodifiableList(targets);
    }

    public Optional<Plot> plotAt(double x, double y) {
        return plots.stream().filter(plot -> plot.area().contains(x, y)).findFirst();
    }

    /** The nearest solution within reach; of equally near ones, the one drawn on top. */
    public Optional<Mark> markAt(double x, double y) {
        Mark nearest = null;
        double least = REACH;
        for (Target target : targets) {
            double distance = target.distanceTo(x, y);
            if (distance <= least) {
                least = distance;
                nearest = target.mark();
            }
        }
        return Optional.ofNullable(nearest);
    }

    public Optional<String> noteAt(double x, double y) {
        return notes.stream()
                .filter(note -> note.area().contains(x, y))
                .map(note -> note.textAtX().apply(x))
                .filter(text -> !text.isEmpty())
                .findFirst();
    }
}
