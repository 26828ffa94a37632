package paretoscope.view.evidence;

import java.util.Optional;
import paretoscope.core.Numbers;
import paretoscope.evidence.Advice;
import paretoscope.evidence.Response;
import paretoscope.preset.ViewId;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.model.Track;
import paretoscope.view.plot.Bands;
import paretoscope.view.plot.Drawing;
import paretoscope.view.plot.View;

/** The final quality against one parameter as a curve, or against two as a heat map, with what that says in words. */
public final class ResponseView implements View {

    private static final double ADVICE_HEIGHT = 36;

    @Override
    public void draw(Drawing drawing, Rect area) {
        Optional<Response> found = Bands.findingsOf(drawing).response();
        if (found.isEmpty()) {
            drawing.header(
                    area, ViewId.RESPONSE.title(), new Legend().note("The chosen run has no parameter to vary."));
            return;
        }
        Response response = found.get();
        Track track = drawing.moment().tracks().get(response.run());
        Pen pen = drawing.pen();
        Legend legend = new Legend()
                .marker(
                        track.marker(),
                        track.colour(pen.theme()),
                        pen.fitted(drawing.setup().labels().get(response.run()), 200, TextStyle.LABEL)
                                + (response.after() == 0
                                        ? ", from the start"
                                        : ", from generation " + Numbers.grouped(response.after())));
        ResponsePlot plot = response.axes().size() == 1
                ? new ResponseCurve(drawing, response, track)
                : new ResponseMap(drawing, response);
        plot.explain(legend);
        Rect room = drawing.header(area, ViewId.RESPONSE.title(), legend);
        Optional<Advice> advice = response.advice();
        TextStyle type = advice.isPresent() ? TextStyle.HEADING : TextStyle.LABEL;
        // Room for a long advice from the start, so that the plot stays put when it comes.
        double words = Math.max(
                pen.height(inWords(response), room.width(), type) + 4,
                room.width() > 1000 ? ADVICE_HEIGHT / 2 : room.width() > 480 ? ADVICE_HEIGHT : 1.4 * ADVICE_HEIGHT);
        pen.paragraph(
                inWords(response),
                room.top(words),
                Pen.LEFT,
                type,
                advice.isPresent() ? pen.theme().ink() : pen.theme().muted());
        drawing.picks().setGist(inWords(response));
        plot.draw(room.below(words));
    }

    /** The advice, or how far the runs have got. */
    private static String inWords(Response response) {
        return response.advice()
                .map(Advice::sentence)
                .orElseGet(() -> Numbers.counted(response.cells().size(), "value") + " on " + response.seeds()
                        + " seeds each: "
                        + response.cells().stream()
                                .mapToInt(cell -> cell.values().length)
                                .sum() + " of "
                        + Numbers.grouped((long) response.cells().size() * response.seeds()) + " runs are done.");
    }
}
