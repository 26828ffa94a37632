package paretoscope.desktop.setup;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.NamedSettings;
import paretoscope.algorithm.Part;
import paretoscope.algorithm.Settings;
import paretoscope.algorithm.custom.Custom;
import paretoscope.algorithm.diversity.Duplicates;
import paretoscope.algorithm.mating.Mating;
import paretoscope.algorithm.variation.Variation;
import paretoscope.algorithm.variation.VariationParameters;
import paretoscope.algorithm.vsd.RadiusFilter;
import paretoscope.api.Parameter;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.ErrorLabel;
import paretoscope.desktop.evidence.SliderCurves;
import paretoscope.desktop.model.Customising;
import paretoscope.desktop.model.RunList;
import paretoscope.desktop.model.ShownSetup;
import paretoscope.desktop.model.Tweaks;
import paretoscope.run.PartInUse;
import paretoscope.run.Run;

/** The chosen run's parts and parameters, made from their descriptions. They show the values at the cursor. */
public final class ParametersPane extends VBox {
    /** For an algorithm that is all of a piece, and so cannot say which they are. */
    private static final List<String> BREEDING = Stream.concat(
                    VariationParameters.KEYS.stream(),
                    VariationParameters.differential(0).stream().map(Parameter::key))
            .toList();

    private final ShownSetup onShow;
    private final RunList runs;
    private final Tweaks tweaks;
    private final Customising customising;
    private final PartsPane parts;
    private final ParameterList list;
    private final Label title = Controls.label("", "section");
    private final Label closed = Controls.label("", "notice-text");
    private final Button close;
    private final NamedSettingsRow named = new NamedSettingsRow(this::chooseNamed);
    private final Label scope = Controls.label("", "field-title");
    private final ErrorLabel error = new ErrorLabel("parameters-error");

    /** The chosen run, in its open form while its parts are on show. */
    private @Nullable Run run;

    private boolean hasRadius;
    private @Nullable Settings shown;

    public ParametersPane(ShownSetup onShow, RunList runs, Tweaks tweaks, SliderCurves curves) {
        super(5);
        this.onShow = onShow;
        this.runs = runs;
        this.tweaks = tweaks;
        setId("parameters");
        customising = runs.customising();
        parts = new PartsPane(customising, this::choosePart);
        list = new ParameterList(
                parameter -> {
                    ParameterRow row = new ParameterRow(parameter, tweaks, runs.focus());
                    curves.attach(row, parameter, row.slider());
                    return row;
                },
                named);
        close = Controls.smallButton(
                "close-parts",
                "Close",
                "Hide the parts (U)",
                () -> customising.wanted().set(false));
        closed.setId("no-parts");
        closed.getStyleClass().add("notice");
        closed.setWrapText(true);
        closed.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(Controls.row(title, Controls.spacer(), close), scopeRow(), closed, parts, error, list);
        customising.wanted().subscribe(wanted -> update());
        tweaks.inGesture().subscribe((before, active) -> {
            if (!active && parts.isVisible()) {
                update();
            }
        });
        onShow.followSetup(setup -> update());
        runs.focus().subscribe(focus -> update());
        tweaks.followGeneration(this::followCursor);
    }

    private HBox scopeRow() {
        BooleanProperty fromStart = tweaks.fromStart();
        List<ToggleButton> buttons = List.of(
                Controls.described(
                        new ToggleButton("From here"),
                        "from-here",
                        "A change takes effect after the cursor's generation (F)"),
                Controls.described(
                        new ToggleButton("From the start"),
                        "from-start",
                        "A change reruns from the start, with the same seed (F)"));
        for (ToggleButton button : buttons) {
            boolean meansStart = buttons.indexOf(button) == 1;
            fromStart.subscribe(value -> button.setSelected(value == meansStart));
            button.setOnAction(event -> {
                fromStart.set(meansStart);
                button.setSelected(true);
            });
        }
        return Controls.row(
                scope, Controls.spacer(), new HBox(segmented(buttons).toArray(Node[]::new)));
    }

    private static List<ToggleButton> segmented(List<ToggleButton> buttons) {
        for (int i = 0; i < buttons.size(); i++) {
            buttons.get(i)
                    .getStyleClass()
                    .addAll(
                            "segment",
                            i == 0
                                    ? Styles.LEFT_PILL
                                    : i == buttons.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
            buttons.get(i).setMinWidth(USE_PREF_SIZE);
        }
        return buttons;
    }

    private void followCursor() {
        if (!onShow.setup().hasRuns()) {
            return;
        }
        int generation = tweaks.tweakGeneration();
        scope.setText(generation == 0 ? "Whole run" : "After " + Numbers.grouped(generation));
        // Showing the same values again would wipe out what is being typed.
        if (run != null && !tweaks.settingsAtCursor(run).equals(shown)) {
            show(run);
        }
    }

    private void update() {
        if (!onShow.setup().hasRuns()) {
            return;
        }
        Optional<Run> opened = customising.opened();
        boolean wanted = customising.wanted().get();
        title.setText(opened.isPresent() ? "Parts" : "Parameters");
        closed.setText(customising.whyClosed().orElse(""));
        Controls.setShown(closed, wanted && opened.isEmpty());
        Controls.setShown(parts, opened.isPresent());
        Controls.setShown(close, wanted && !customising.isCustom());
        run = opened.orElseGet(runs::focused);
        show(run);
    }

    private void show(Run chosen) {
        Settings settings = tweaks.settingsAtCursor(chosen);
        shown = settings;
        List<PartInUse> inUse = chosen.partsFor(tweaks.generationAtCursor());
        if (parts.isVisible()) {
            parts.show(inUse, settings);
        }
        List<String> breeding =
                inUse.isEmpty() ? BREEDING : keysOf(inUse, part -> part instanceof Mating || part instanceof Variation);
        // A radius that is being dragged stays under the pointer when it reaches 0.
        hasRadius = !parts.isVisible()
                || settings.real(RadiusFilter.INITIAL_RADIUS) > 0
                || (hasRadius && tweaks.inGesture().get());
        List<String> used =
                keysOf(inUse, part -> !(part instanceof Duplicates) && (hasRadius || !(part instanceof RadiusFilter)));
        // An algorithm with a loop of its own has at most a variation for a part, and its other parameters belong to
        // none.
        boolean hasOwnLoop = inUse.stream().allMatch(use -> use.part() instanceof Variation);
        Predicate<String> applies = key -> inUse.isEmpty()
                ? !key.equals(Custom.BASED_ON)
                : used.contains(key) || (hasOwnLoop && !BREEDING.contains(key));
        Map<Boolean, List<Parameter>> breeds = chosen.parameters().stream()
                .filter(parameter -> applies.test(parameter.key()))
                .collect(Collectors.partitioningBy(parameter -> breeding.contains(parameter.key())));
        list.show(breeds.getOrDefault(false, List.of()), breeds.getOrDefault(true, List.of()), settings);
        named.show(chosen.algorithm().namedSettings(), Settings.defaults(chosen.parameters()), settings);
        error.show(Optional.empty());
    }

    private static List<String> keysOf(List<PartInUse> inUse, Predicate<Part> which) {
        return inUse.stream()
                .filter(use -> which.test(use.part()))
                .flatMap(use -> use.parameters().stream())
                .map(Parameter::key)
                .toList();
    }

    private void choosePart(String key, Object value) {
        Optional<String> refusal = tweaks.tweak(runs.focus().get(), Map.of(key, value));
        update();
        error.show(refusal);
        if (run != null && run.algorithm().offered(key).stream().anyMatch(Variation.class::isInstance)) {
            list.unfold();
        }
    }

    private void chooseNamed(NamedSettings choice) {
        Settings values = Settings.defaults(runs.focused().parameters()).with(choice.values());
        Optional<String> refusal = tweaks.tweakFromStart(runs.focus().get(), values.values());
        update();
        error.show(refusal);
    }
}
