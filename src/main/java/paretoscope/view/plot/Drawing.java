package paretoscope.view.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import paretoscope.core.Solution;
import paretoscope.core.Terms;
import paretoscope.preset.LayerId;
import paretoscope.preset.Layout;
import paretoscope.preset.Setup;
import paretoscope.preset.Trim;
import paretoscope.preset.ViewId;
import paretoscope.view.draw.Camera;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;
import paretoscope.view.explanation.Veil;
import paretoscope.view.model.AxisEasing;
import paretoscope.view.model.Cloud;
import paretoscope.view.model.Colouring;
import paretoscope.view.model.Coordinates;
import paretoscope.view.model.Design;
import paretoscope.view.model.FileCloud;
import paretoscope.view.model.Mark;
import paretoscope.view.model.Moment;
import paretoscope.view.model.Picks;
import paretoscope.view.model.Places;
import paretoscope.view.model.Shortlist;
import paretoscope.view.model.Track;
import paretoscope.view.model.ViewSelection;
import paretoscope.view.model.Viewpoint;

/** One view being drawn: what to show, what to draw it with, and where to note what went where. */
public record Drawing(ViewId view, Pen pen, Moment moment, ViewSelection selection, AxisEasing easing, Picks picks) {
    /** Kept free beside each title for the window's buttons. */
    private static final double BUTTON_ROOM = 50;

    /** Of a point that a brush leaves out. */
    private static final double UNCHOSEN_OPACITY = 0.14;

    private static final int MOST_RINGED = 60;

    private static final double NARROWEST_ALONE = 620;

    public Terms terms() {
        return setup().problem().terms();
    }

    /** Views read the camera here, so that those which do not are left alone while it moves. */
    public Camera camera() {
        picks.noteCamera();
        return selection.viewpoint().camera();
    }

    Shortlist shortlist() {
        return selection.viewpoint().shortlist();
    }

    /** A cloud's members in the order of drawing, with those that a brush leaves out faint and at the back. */
    public List<Cloud.Shown> members(Cloud cloud) {
        if (!shortlist().isBrushed()) {
            return cloud.backToFront();
        }
        Map<Boolean, List<Cloud.Shown>> admitted = cloud.backToFront().stream()
                .collect(Collectors.partitioningBy(
                        shown -> moment.admits(shortlist(), cloud.index(), cloud.specimen(shown.solution()))));
        return Stream.concat(
                        admitted.getOrDefault(false, List.of()).stream()
                                .map(shown -> new Cloud.Shown(
                                        shown.owner(), shown.member(), shown.opacity() * UNCHOSEN_OPACITY)),
                        admitted.getOrDefault(true, List.of()).stream())
                .toList();
    }

    /** All that has a place in objective space, from back to front. A failed evaluation has none. */
    public List<Cloud.Shown> points(List<? extends Cloud> clouds) {
        return clouds.stream()
                .flatMap(cloud -> members(cloud).stream())
                .filter(shown -> !shown.solution().hasFailed())
                .toList();
    }

    /** Some runs, over the front files. A plot of no runs, where there are some, is an explanation's and stays empty. */
    public List<Cloud> withFiles(List<Track> group) {
        return group.isEmpty() && !moment.tracks().isEmpty()
                ? List.of()
                : Stream.<Cloud>concat(moment.files().stream(), group.stream()).toList();
    }

    Optional<Colouring> colouring() {
        return hides(Trim.Part.COLOURING)
                ? Optional.empty()
                : moment.colouringBy(shortlist().filters().colour());
    }

    /** A member's colour by a column of the table of designs, if one is chosen; otherwise the one given. */
    Colour colourOf(Cloud cloud, int member, Colour usual) {
        return colouring()
                .map(colouring -> colouring.of(cloud.specimen(cloud.population().get(member)), theme()))
                .orElse(usual);
    }

    public Theme theme() {
        return pen.theme();
    }

    public Setup setup() {
        return moment.setup();
    }

    /** Those that are switched on, from back to front: the backdrops, then the rest, in the catalogue's order. */
    public List<Layer> layers() {
        List<LayerId> on = selection.viewpoint().layersOr(setup().preset().layout());
        Veil veil = selection.cue().veil();
        return on.isEmpty() && veil == null
                ? List.of()
                : setup().preset().catalogue().all(Layer.class).stream()
                        .filter(layer -> veil == null
                                ? on.contains(layer.id())
                                : veil.shows(layer.id(), on.contains(layer.id())))
                        .sorted(Comparator.comparing(layer -> !layer.isBackdrop()))
                        .toList();
    }

    /** Whether a point is asked for, so that the dominated must look like the others. */
    public boolean isVeiled() {
        return selection.cue().veil() != null;
    }

    public boolean hides(Trim.Part part) {
        return selection.viewpoint().trim().hides(part) || (part == Trim.Part.COLOURING && isVeiled());
    }

    /** Whether the view is to show this plot and no other. */
    public boolean isAlone(String plot) {
        return selection.viewpoint().trim().onlyIn(view).equals(plot);
    }

    /** False if the view is to show another plot alone. */
    public boolean shows(String plot) {
        return isAlone("") || isAlone(plot);
    }

    /** Draws a view's title and legend, unless they are hidden, and returns the room under them. */
    public Rect header(Rect area, String title, Legend legend) {
        picks.setHeader(new Picks.Header(title, legend));
        return unlessHidden(legend).draw(pen, area, hides(Trim.Part.TITLES) ? "" : title, BUTTON_ROOM);
    }

    public Legend unlessHidden(Legend legend) {
        return hides(Trim.Part.LEGENDS) ? new Legend() : legend;
    }

    /** A legend that starts with the runs, where there is more than one to tell apart. */
    public Legend legendOf(List<? extends Cloud> tracks) {
        return legendOf(tracks, track -> track.colour(theme()));
    }

    /** The same over a plot of points, where a colouring leaves only their markers to tell them apart. */
    Legend legendOfPoints(List<? extends Cloud> clouds) {
        return colouring().isPresent() ? legendOf(clouds, cloud -> theme().muted()) : legendOf(clouds);
    }

    private Legend legendOf(List<? extends Cloud> tracks, Function<Cloud, Colour> colours) {
        Legend legend = new Legend();
        if (tracks.size() > 1 || tracks.stream().anyMatch(FileCloud.class::isInstance)) {
            tracks.forEach(track -> legend.marker(
                    track.marker(), colours.apply(track), pen.fitted(track.label(), 260, TextStyle.LABEL)));
        }
        return legend;
    }

    /** As {@link #legendOf}, in a view that is wide enough to be the only one. A narrower one has a neighbour to say it. */
    public Legend legendIfAlone(Rect area, List<? extends Cloud> tracks) {
        return legendOf(isWide(area) ? tracks : List.of());
    }

    /** Whether a view may be the only one, and has room for its headings in full. */
    static boolean isWide(Rect area) {
        return area.width() > NARROWEST_ALONE;
    }

    public boolean inMultiples() {
        return selection.viewpoint().arrangementOr(setup().preset().layout().arrangement())
                        == Layout.Arrangement.MULTIPLES
                && moment.tracks().size() > 1;
    }

    /** What each plot shows, from back to front. A branch that shares its run's plot appears once it has parted from it. */
    public List<List<Track>> groups() {
        return tracksByPlot().stream()
                .map(tracks -> tracks.size() == 1
                        ? tracks
                        : focusLast(tracks.stream().filter(Track::isDistinct).toList()))
                .toList();
    }

    /** Of the small multiples, all or the one that is shown alone. */
    List<List<Track>> tracksByPlot() {
        List<List<Track>> all = allTracksByPlot();
        return all.stream()
                .filter(tracks -> inMultiples() && isAlone(Multiples.nameOf(tracks.get(0))))
                .findFirst()
                .map(List::of)
                .orElse(all);
    }

    /**
     * All in one plot, or each run in its own. A branch takes no room from the other runs, but joins its own; only the
     * futures of a single run stand side by side.
     */
    List<List<Track>> allTracksByPlot() {
        if (!inMultiples()) {
            return List.of(moment.tracks());
        }
        Function<Track, Integer> plot = setup().runs().size() > 1 ? Track::runIndex : Track::index;
        return List.copyOf(moment.tracks().stream()
                .collect(Collectors.groupingBy(plot, TreeMap::new, Collectors.toList()))
                .values());
    }

    /** The runs, and the branches that have parted from them by now, from back to front. */
    public List<Track> overlaid() {
        return focusLast(moment.tracks().stream().filter(Track::isDistinct).toList());
    }

    public List<Track> focusLast(List<Track> tracks) {
        return tracks.stream()
                .sorted(Comparator.comparingInt(
                        track -> track.isBranch() ? 0 : track.index() == selection.focus() ? 2 : 1))
                .toList();
    }

    /** The ranges of a plot: the user's zoom if there is one, and otherwise those given. */
    public Viewpoint.Zoom zoomed(String plot, Range horizontal, Range vertical) {
        return selection.viewpoint().zoomOf(plot, new Viewpoint.Zoom(horizontal, vertical));
    }

    /** Lets a plot be zoomed, and drawn on. */
    public void register(String name, Picks.Kind kind, Plane plane) {
        register(name, kind, plane, List.of());
    }

    /** The same for a plot that may be the small multiple of some runs. */
    public void register(String name, Picks.Kind kind, Plane plane, List<Track> group) {
        registerZoom(name, kind, plane);
        registerAxes(name, group, new Coordinates.Flat(plane, 1));
    }

    void registerAxes(String name, List<Track> group, Coordinates axes) {
        picks.places()
                .add(new Places.Graph(
                        name,
                        inMultiples()
                                ? group.stream().map(Track::index).sorted().toList()
                                : List.of(),
                        axes));
    }

    public void registerZoom(String name, Picks.Kind kind, Plane plane) {
        picks.addPlane(name, plane);
        picks.add(new Picks.Plot(
                name,
                kind,
                plane.area(),
                new Viewpoint.Zoom(plane.horizontal().range(), plane.vertical().range())));
    }

    /** The selected and the hovered solutions, where they belong to one of the given clouds. */
    public List<Highlight> highlights(List<? extends Cloud> group) {
        Stream<Mark> ringed = shortlist().ringed().isEmpty()
                ? Stream.of()
                : moment.designs(shortlist()).stream()
                        .map(Design::mark)
                        .filter(mark -> shortlist().ringed().contains(mark.key()))
                        .limit(MOST_RINGED);
        return Stream.concat(
                        ringed,
                        Stream.of(selection.selected(), selection.hovered()).filter(Objects::nonNull))
                .flatMap(mark -> group.stream()
                        .filter(track -> track.index() == mark.run())
                        .map(track -> new Highlight(track, mark.solution(), track.find(mark))))
                .toList();
    }

    /** As {@link #highlights}, less any that has no place in objective space. */
    public List<Highlight> highlightedPoints(List<? extends Cloud> group) {
        return highlights(group).stream()
                .filter(highlight -> !highlight.solution().hasFailed())
                .toList();
    }

    /** A marked solution, with its place in the population unless it has left it. */
    public record Highlight(Cloud cloud, Solution solution, OptionalInt member) {}
}
