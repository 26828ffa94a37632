package paretoscope.view.plot;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import paretoscope.core.Names;
import paretoscope.core.PortableMath;
import paretoscope.preset.ViewId;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.Rect;
import paretoscope.view.model.Track;

/** Every series that the runs publish, under its own name: a plot for each, with a line for each run that has it. */
public final class SeriesView implements View {
    public static final ViewId ID = new ViewId(
            "series", "Series", "the numbers that a run's parts or a plug-in publish, over time", "series-NAME");

    private static final String PLOT = "series-";
    private static final double LEAST_WIDTH = 140;
    private static final double LEAST_HEIGHT = 48;
    private static final double AXIS_HEIGHT = 30;

    @Override
    public void draw(Drawing drawing, Rect area) {
        List<Track> tracks = drawing.moment().tracks().stream()
                .filter(track -> !track.run().series().isEmpty())
                .toList();
        List<Track> inOrder = drawing.focusLast(tracks);
        // Those of the run in focus come first, and so are never the ones left out.
        List<String> names = Stream.concat(Stream.of(inOrder.get(inOrder.size() - 1)), tracks.stream())
                .flatMap(track -> track.run().series().stream())
                .distinct()
                .toList();
        int mostColumns = Math.max(1, (int) (area.width() / LEAST_WIDTH));
        int mostRows = Math.max(1, (int) ((area.height() - 2 * AXIS_HEIGHT) / LEAST_HEIGHT));
        int shown = Math.min(names.size(), mostColumns * mostRows);
        Legend legend = drawing.legendIfAlone(area, tracks);
        if (shown < names.size() && names.stream().noneMatch(name -> drawing.isAlone(PLOT + name))) {
            legend.note(shown + " of " + names.size() + ": maximise the view for more");
        }
        Rect room = drawing.header(area, ID.title(), legend);
        List<TimePlot> plots =
                names.stream().map(name -> plotOf(drawing, inOrder, name)).toList();
        if (TimePlot.drawAlone(plots, room)) {
            return;
        }
        int columns = (int) PortableMath.clamp(
                Math.rint(Math.sqrt(shown * room.width() / Math.max(1, room.height()) / 2.2)),
                Math.ceil((double) shown / mostRows),
                Math.min(shown, mostColumns));
        List<Rect> places = room.columns(columns, 6);
        for (int column = 0; column < columns; column++) {
            TimePlot.drawStacked(
                    plots.subList(shown * column / columns, shown * (column + 1) / columns), places.get(column));
        }
    }

    /** An id such as "occupied-boxes" becomes words; any other name stays as it was published. */
    private static String titleOf(String name) {
        return name.matches("[a-z]{2,}(-[a-z]{2,})*")
                ? Names.capitalised(name.replace('-', ' ').replaceAll("\\bhv\\b", "HV"))
                : name;
    }

    private static TimePlot plotOf(Drawing drawing, List<Track> tracks, String name) {
        TimePlot plot = new TimePlot(drawing, PLOT + name, titleOf(name));
        tracks.stream()
                .filter(track -> track.run().series().contains(name))
                .forEach(track -> plot.add(track, track.history().series(name), name, DoubleUnaryOperator.identity()));
        return plot;
    }
}
