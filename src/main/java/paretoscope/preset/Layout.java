package paretoscope.preset;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Names;

/**
 * How runs are shown.
 *
 * @param views empty to follow the algorithms
 * @param speed in generations a second, or {@link #UNLIMITED}; null to suit the length of the run
 * @param firstSeed of the ensemble, while a later one of its seeds is on show; otherwise null
 */
public record Layout(
        List<ViewId> views,
        Arrangement arrangement,
        @Nullable Double speed,
        List<FrontFile> overlays,
        List<LayerId> layers,
        Sandbox sandbox,
        Evidence evidence,
        @Nullable Long firstSeed) {
    public static final Layout DEFAULT =
            new Layout(List.of(), Arrangement.OVERLAY, null, List.of(), List.of(), Sandbox.FIRST, Evidence.NONE, null);
    public static final double SLOWEST = 1;
    public static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** Where several runs go in the views that show points. */
    public enum Arrangement {
        OVERLAY,
        MULTIPLES;

        public static Arrangement find(String typed) {
            return Names.find("arrangement", typed, List.of(values()), Arrangement::id);
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Layout {
        views = List.copyOf(views);
        overlays = List.copyOf(overlays);
        layers = List.copyOf(layers);
    }

    public Layout(List<ViewId> views, Arrangement arrangement, @Nullable Double speed, List<FrontFile> overlays) {
        this(views, arrangement, speed, overlays, List.of(), Sandbox.FIRST, Evidence.NONE, null);
    }

    public Layout withOverlays(List<FrontFile> others) {
        return new Layout(views, arrangement, speed, others, layers, sandbox, evidence, firstSeed);
    }

    public Layout withViews(List<ViewId> others) {
        return new Layout(others, arrangement, speed, overlays, layers, sandbox, evidence, firstSeed);
    }

    public Layout withArrangement(Arrangement other) {
        return new Layout(views, other, speed, overlays, layers, sandbox, evidence, firstSeed);
    }

    public Layout withSpeed(double other) {
        return new Layout(views, arrangement, other, overlays, layers, sandbox, evidence, firstSeed);
    }

    public Layout withLayers(List<LayerId> others) {
        return new Layout(views, arrangement, speed, overlays, others, sandbox, evidence, firstSeed);
    }

    public Layout withSandbox(Sandbox other) {
        return new Layout(views, arrangement, speed, overlays, layers, other, evidence, firstSeed);
    }

    public Layout withEvidence(Evidence other) {
        return new Layout(views, arrangement, speed, overlays, layers, sandbox, other, firstSeed);
    }

    Layout withFirstSeed(@Nullable Long other) {
        return new Layout(views, arrangement, speed, overlays, layers, sandbox, evidence, other);
    }
}
