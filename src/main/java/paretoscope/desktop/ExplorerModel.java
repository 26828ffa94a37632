package paretoscope.desktop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.Algorithm;
import paretoscope.algorithm.Settings;
import paretoscope.core.BadInputException;
import paretoscope.run.Layout;
import paretoscope.run.Preset;
import paretoscope.run.Run;
import paretoscope.run.RunSpec;
import paretoscope.run.Setup;
import paretoscope.run.ViewId;
import paretoscope.view.Attention;
import paretoscope.view.Mark;
import paretoscope.view.Viewpoint;
import paretoscope.view.Views;
import paretoscope.view.draw.Theme;

/** What the user has set up and is looking at. It knows no controls, and belongs to the JavaFX thread. */
final class ExplorerModel {
    static final int MOST_RUNS = 4;

    private final ReadOnlyObjectWrapper<Setup> setup;
    private final Playback playback = new Playback();
    private final IntegerProperty focus = new SimpleIntegerProperty(0);
    private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    private final ObjectProperty<Viewpoint> viewpoint = new SimpleObjectProperty<>(Viewpoint.DEFAULT);
    private final ObjectProperty<@Nullable Mark> hovered = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Mark> selected = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable ViewId> maximised = new SimpleObjectProperty<>();

    /** Starts out playing. */
    ExplorerModel(Preset preset) {
        setup = new ReadOnlyObjectWrapper<>(Setup.of(preset));
        open(preset);
    }

    ReadOnlyObjectProperty<Setup> setupProperty() {
        return setup.getReadOnlyProperty();
    }

    Setup setup() {
        return setup.get();
    }

    Preset preset() {
        return setup().preset();
    }

    Playback playback() {
        return playback;
    }

    /** The run whose parameters and inner workings are shown. */
    IntegerProperty focus() {
        return focus;
    }

    Run focusedRun() {
        return setup().runs().get(focus.get());
    }

    ObjectProperty<Theme> theme() {
        return theme;
    }

    ObjectProperty<Viewpoint> viewpoint() {
        return viewpoint;
    }

    ObjectProperty<@Nullable Mark> hovered() {
        return hovered;
    }

    ObjectProperty<@Nullable Mark> selected() {
        return selected;
    }

    ObjectProperty<@Nullable ViewId> maximised() {
        return maximised;
    }

    Attention attention() {
        return new Attention(focus.get(), viewpoint.get(), hovered.get(), selected.get());
    }

    /** Replaces everything and plays from the start. */
    void open(Preset preset) {
        focus.set(0);
        maximised.set(null);
        viewpoint.set(Viewpoint.DEFAULT);
        apply(Setup.of(preset));
        playback.setSpeed(preset.layout().speed());
        playback.restart();
    }

    /** The preset as it would be saved. */
    Preset presetToSave() {
        Double speed = playback.chosenSpeed();
        return speed == null ? preset() : preset().withLayout(preset().layout().withSpeed(speed));
    }

    /**
     * Applies a change, or says why it cannot be and leaves everything as it was. A new problem, size or seed plays from
     * the start; any other change keeps the cursor where it is.
     */
    Optional<String> change(UnaryOperator<Preset> change) {
        try {
            apply(Setup.of(change.apply(preset())));
            return Optional.empty();
        } catch (BadInputException e) {
            return Optional.of(e.getMessage());
        }
    }

    private void apply(Setup changed) {
        Setup before = setup();
        if (!changed.preset().problem().equals(before.preset().problem())) {
            viewpoint.set(Viewpoint.DEFAULT.withCamera(viewpoint.get().camera()));
        }
        // Ids repeat from run to run, so a mark would point at a different solution.
        if (!changed.hasSameTaskAs(before)
                || !changed.preset().runs().equals(before.preset().runs())) {
            hovered.set(null);
            selected.set(null);
        }
        focus.set(Math.min(focus.get(), changed.runs().size() - 1));
        playback.setLength(changed.generations());
        if (!changed.hasSameTaskAs(before)) {
            playback.startOver();
        }
        setup.set(changed);
    }

    void newSeed() {
        change(preset -> preset.withSeed(preset.seed() + 1));
    }

    Optional<String> addRun(Algorithm algorithm) {
        if (setup().runs().size() >= MOST_RUNS) {
            return Optional.of("the window compares up to " + MOST_RUNS + " runs");
        }
        Optional<String> refusal = changeRuns(runs -> runs.add(RunSpec.of(algorithm)));
        if (refusal.isEmpty()) {
            focus.set(setup().runs().size() - 1);
        }
        return refusal;
    }

    Optional<String> replaceRun(int index, Algorithm algorithm) {
        return changeRuns(runs -> runs.set(index, RunSpec.of(algorithm)));
    }

    void removeRun(int index) {
        int kept = focus.get() > index ? focus.get() - 1 : focus.get();
        if (changeRuns(runs -> runs.remove(index)).isEmpty()) {
            focus.set(Math.min(kept, setup().runs().size() - 1));
        }
    }

    private Optional<String> changeRuns(Consumer<List<RunSpec>> change) {
        List<RunSpec> runs = new ArrayList<>(preset().runs());
        change.accept(runs);
        return change(preset -> preset.withOtherAlgorithms(runs));
    }

    Optional<String> changeFocusedRun(UnaryOperator<RunSpec> change) {
        return change(
                preset -> preset.withRun(focus.get(), change.apply(focusedRun().spec())));
    }

    /** Gives every run the variation parameters of the one in focus. */
    void equaliseVariation() {
        Settings wanted = focusedRun().settingsFor(0);
        List<RunSpec> runs = new ArrayList<>(preset().runs());
        for (String key : setup().unequalVariation()) {
            runs.replaceAll(run -> run.withSetting(key, wanted.get(key)));
        }
        change(preset -> preset.withRuns(runs));
    }

    /** The views of the layout, whether or not one of them is maximised. */
    List<ViewId> views() {
        return Views.shownFor(setup(), focus.get());
    }

    List<ViewId> visibleViews() {
        ViewId only = maximised.get();
        return only != null && views().contains(only) ? List.of(only) : views();
    }

    /** Puts a view in another's place. If it is already shown, the two change places. */
    void swapView(ViewId shown, ViewId wanted) {
        setViews(views().stream()
                .map(view -> view == shown ? wanted : view == wanted ? shown : view)
                .toList());
        if (maximised.get() == shown) {
            maximised.set(wanted);
        }
    }

    /** Adds a view, or takes it away unless it is the last. */
    void toggleView(ViewId view) {
        List<ViewId> views = new ArrayList<>(views());
        if (!views.remove(view)) {
            views.add(view);
        }
        maximised.set(null);
        setViews(views.isEmpty() ? views() : views);
    }

    /** With none, the views follow the algorithm again. */
    void setViews(List<ViewId> views) {
        change(preset -> preset.withLayout(preset.layout().withViews(views)));
    }

    void toggleMaximised(ViewId view) {
        maximised.set(maximised.get() == view ? null : view);
    }

    void toggleArrangement() {
        Layout.Arrangement other = preset().layout().arrangement() == Layout.Arrangement.OVERLAY
                ? Layout.Arrangement.MULTIPLES
                : Layout.Arrangement.OVERLAY;
        change(preset -> preset.withLayout(preset.layout().withArrangement(other)));
    }

    void toggleTheme() {
        theme.set(theme.get() == Theme.LIGHT ? Theme.DARK : Theme.LIGHT);
    }
}
