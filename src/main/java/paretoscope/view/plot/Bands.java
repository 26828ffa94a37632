package paretoscope.view.plot;

import java.util.Arrays;
import java.util.Optional;
import paretoscope.evidence.Ensemble;
import paretoscope.evidence.Findings;
import paretoscope.indicator.Indicator;
import paretoscope.preset.Evidence;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Polyline;
import paretoscope.view.draw.Scale;
import paretoscope.view.draw.Theme;
import paretoscope.view.model.Track;

/** How every view shows many seeds: a dashed median in a pale band, in the run's colour. */
public final class Bands {

    private Bands() {}

    public static Findings findingsOf(Drawing drawing) {
        return Findings.of(
                drawing.setup(),
                drawing.moment().exploration().qualityReference(),
                evidenceOf(drawing),
                drawing.selection().focus());
    }

    public static Evidence evidenceOf(Drawing drawing) {
        return drawing.selection()
                .viewpoint()
                .evidenceOr(drawing.setup().preset().layout());
    }

    /** Empty while there is none. */
    static Optional<Ensemble> ensembleOf(Drawing drawing, Track track) {
        return evidenceOf(drawing).hasEnsemble()
                ? Optional.of(findingsOf(drawing).ensembles().get(track.index()))
                : Optional.empty();
    }

    public static Colour fill(Colour run) {
        return Theme.translucent(run, 0.2);
    }

    public static LineStyle median(Colour run) {
        return LineStyle.dashed(run, 1.2);
    }

    public static Legend explain(Legend legend, Theme theme) {
        return legend.line(median(theme.muted()), "median").patch(fill(theme.muted()), "middle half");
    }

    /** Through places on the page, with a gap wherever there is a NaN. */
    public static void draw(Pen pen, double[] xs, double[] lows, double[] medians, double[] highs, Colour run) {
        int start = 0;
        for (int end = 0; end <= xs.length; end++) {
            if (end == xs.length || Double.isNaN(lows[end] + highs[end])) {
                if (end - start > 1) {
                    pen.fill(
                            Polyline.band(
                                    Arrays.copyOfRange(xs, start, end),
                                    Arrays.copyOfRange(lows, start, end),
                                    Arrays.copyOfRange(highs, start, end)),
                            fill(run));
                }
                start = end + 1;
            }
        }
        pen.stroke(Polyline.through(xs, medians), median(run));
    }

    /** Those that span orders of magnitude as a run converges get a logarithmic axis. */
    public static Scale.Kind axisFor(Indicator indicator) {
        return switch (indicator) {
            case IGD, IGD_PLUS, IGDX, GD, DELTA_P, S_ENERGY -> Scale.Kind.LOG;
            default -> Scale.Kind.LINEAR;
        };
    }
}
