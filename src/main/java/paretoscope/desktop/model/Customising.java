package paretoscope.desktop.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import paretoscope.algorithm.Algorithm;
import paretoscope.algorithm.custom.Custom;
import paretoscope.algorithm.vsd.RadiusFilter;
import paretoscope.preset.Branch;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.run.Run;

/** Whether the chosen run's parts are on show. Looking at them changes nothing; {@link Document#tweaked} does that. */
public final class Customising {
    /** VSD-MOEA's, for a radius that is switched on with no other to go by. */
    private static final double USUAL_RADIUS = 0.4;

    private final ShownSetup onShow;
    private final RunList runs;
    private final BooleanProperty wanted = new SimpleBooleanProperty(false);

    Customising(ShownSetup onShow, RunList runs) {
        this.onShow = onShow;
        this.runs = runs;
    }

    /** A custom run shows its parts regardless. */
    public BooleanProperty wanted() {
        return wanted;
    }

    public boolean isCustom() {
        return runs.focused().algorithm() instanceof Custom;
    }

    /** The chosen run with its parts open, if they are on show. */
    public Optional<Run> opened() {
        Run run = runs.focused();
        return (wanted.get() || isCustom()) && whyClosed().isEmpty()
                ? Optional.of(new Run(
                        run.task(),
                        run.spec().customised(Custom.in(onShow.preset().catalogue()))))
                : Optional.empty();
    }

    /** Why the chosen run has no parts to show, if it has none. */
    public Optional<String> whyClosed() {
        Algorithm chosen = runs.focused().algorithm();
        Algorithm base = chosen instanceof Custom custom ? custom.base() : chosen;
        return Custom.in(onShow.preset().catalogue()).canOpen(base)
                ? Optional.empty()
                : Optional.of(base.name() + " breeds and selects in a loop of its own, so it has no parts to swap.");
    }

    /** The run's own radius, or else that of a run beside it, so that the two compare fairly. */
    public double radiusToSwitchOn() {
        return Stream.concat(Stream.of(runs.focused()), onShow.setup().allRuns().stream())
                .map(run -> run.settingsFor(0).values().get(RadiusFilter.INITIAL_RADIUS))
                .filter(Double.class::isInstance)
                .mapToDouble(Double.class::cast)
                .filter(radius -> radius > 0)
                .findFirst()
                .orElse(USUAL_RADIUS);
    }

    /** The same setup, bit for bit, with one run as a custom algorithm. Its branches go along. */
    static Setup opened(Setup setup, int run) {
        Preset preset = setup.preset();
        Custom custom = Custom.in(preset.catalogue());
        List<Branch> branches = setup.branches().stream()
                .map(branch -> branch.run() == run
                        ? new Branch(
                                run, branch.spec().customised(custom), branch.compared(), branch.seen(), branch.later())
                        : branch)
                .toList();
        return Setup.of(preset.withRun(run, preset.runs().get(run).customised(custom)), branches);
    }
}
