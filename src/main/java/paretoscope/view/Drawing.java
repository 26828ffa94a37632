package paretoscope.view;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import paretoscope.core.Solution;
import paretoscope.run.Layout;
import paretoscope.run.Setup;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Theme;
import paretoscope.view.draw.Type;

/** One view being drawn: what to show, what to draw it with, and where to note what went where. */
record Drawing(Pen pen, Moment moment, Attention attention, AxisEasing easing, Picks picks) {
    /** Kept free beside each title for the window's buttons. */
    private static final double BUTTON_ROOM = 50;

    Theme theme() {
        return pen.theme();
    }

    Setup setup() {
        return moment.setup();
    }

    /** Draws a view's title and legend, and returns the room under them. */
    Rect header(Rect area, String title, Legend legend) {
        return legend.draw(pen, area, title, BUTTON_ROOM);
    }

    /** A legend that starts with the runs, where there is more than one to tell apart. */
    Legend legendOf(List<Track> tracks) {
        Legend legend = new Legend();
        if (tracks.size() > 1) {
            tracks.forEach(track ->
                    legend.marker(track.marker(), track.colour(theme()), Pen.fitted(track.label(), 220, Type.LABEL)));
        }
        return legend;
    }

    boolean inMultiples() {
        return setup().preset().layout().arrangement() == Layout.Arrangement.MULTIPLES
                && moment.tracks().size() > 1;
    }

    /** The runs that share each plot: all in one, or one in each. The run in focus comes last, to be drawn on top. */
    List<List<Track>> groups() {
        return inMultiples()
                ? moment.tracks().stream()
                        .sorted(Comparator.comparingInt(Track::runIndex))
                        .map(List::of)
                        .toList()
                : List.of(overlaid());
    }

    /** The runs, and the branches that have parted from them by now, from back to front. */
    List<Track> overlaid() {
        return focusLast(moment.tracks().stream().filter(Track::isDistinct).toList());
    }

    List<Track> focusLast(List<Track> tracks) {
        return tracks.stream()
                .sorted(Comparator.comparingInt(
                        track -> track.isBranch() ? 0 : track.index() == attention.focus() ? 2 : 1))
                .toList();
    }

    /** The ranges of a plot: the user's zoom if there is one, and otherwise those given. */
    Viewpoint.Zoom zoomed(String plot, Range horizontal, Range vertical) {
        return attention.viewpoint().zooms().getOrDefault(plot, new Viewpoint.Zoom(horizontal, vertical));
    }

    void register(String name, Picks.Kind kind, Plane plane) {
        picks.add(new Picks.Plot(
                name,
                kind,
                plane.area(),
                new Viewpoint.Zoom(plane.horizontal().range(), plane.vertical().range())));
    }

    /** The selected and the hovered solution, where they belong to one of the given runs. */
    List<Highlight> highlights(List<Track> group) {
        return Stream.of(attention.selected(), attention.hovered())
                .filter(Objects::nonNull)
                .flatMap(mark -> group.stream()
                        .filter(track -> track.index() == mark.run())
                        .map(track -> new Highlight(track, mark.solution(), track.find(mark))))
                .toList();
    }

    /** A marked solution, with its place in the population unless it has left it. */
    record Highlight(Track track, Solution solution, OptionalInt member) {}
}
