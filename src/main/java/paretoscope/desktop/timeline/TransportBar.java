package paretoscope.desktop.timeline;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.ErrorLabel;
import paretoscope.desktop.controls.FollowingSlider;
import paretoscope.desktop.controls.TextNotice;
import paretoscope.desktop.controls.ValueField;
import paretoscope.desktop.model.Playback;
import paretoscope.desktop.model.ShownSetup;
import paretoscope.desktop.model.ViewLayout;
import paretoscope.preset.Layout;
import paretoscope.preset.LogChoice;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.view.draw.Theme;

/** Play, step, speed and the position in the run. */
public final class TransportBar extends HBox {
    /** The speed slider is logarithmic, and its last stretch means unlimited. */
    private static final double UNLIMITED_POSITION = Math.log10(Playback.FASTEST) + 0.25;

    public TransportBar(
            TimelineActions actions,
            PlayControl control,
            ViewLayout layout,
            ObservableValue<Theme> theme,
            Runnable newSeed) {
        super(3);
        getStyleClass().add("transport");
        setAlignment(Pos.CENTER_LEFT);
        Playback playback = actions.playback();
        Button play = control.button("play", "Play or pause (Space)");
        play.getStyleClass().remove(Styles.FLAT);
        play.getStyleClass().addAll(Styles.ACCENT, Styles.BUTTON_CIRCLE);
        ToggleButton explain = Controls.described(
                new ToggleButton("Explain"), "explain", "Step through this generation's selection (E)");
        explain.setMinWidth(USE_PREF_SIZE);
        explain.setOnAction(event -> layout.toggleExplanation());
        layout.maximised().subscribe(view -> explain.setSelected(view == ViewId.EXPLANATION));
        getChildren()
                .addAll(
                        Controls.iconButton("restart", Feather.SKIP_BACK, "Restart (Home)", playback::restart),
                        Controls.iconButton(
                                "step-back",
                                Feather.CHEVRON_LEFT,
                                "One generation back (Left)",
                                () -> playback.step(-1)),
                        play,
                        Controls.iconButton(
                                "step", Feather.CHEVRON_RIGHT, "One generation on (Right)", () -> playback.step(1)),
                        needingRuns(
                                actions.onShow(),
                                Controls.iconButton("new-seed", Feather.SHUFFLE, "New seed (N)", newSeed),
                                explain),
                        speedControl(playback),
                        Controls.grown(new TimelineBar(actions, theme)),
                        Controls.menuButton(
                                "bookmarks",
                                Feather.BOOKMARK,
                                "Bookmarks (B), and the edits at this generation",
                                actions::bookmarkItems),
                        Controls.menuButton("loop", Feather.REPEAT, "Loop a range (I and O)", actions::loopItems),
                        position(actions.onShow(), playback));
    }

    /** A disabled control shows no tooltip, so the box around them gives the reason. */
    private static HBox needingRuns(ShownSetup onShow, Control... controls) {
        HBox box = new HBox(3, controls);
        box.setAlignment(Pos.CENTER_LEFT);
        box.setMinWidth(USE_PREF_SIZE);
        String why = TextNotice.sentences(List.of(LogChoice.WHY_NOT));
        Tooltip reason = Controls.tooltip(why);
        onShow.setupProperty().map(Setup::hasRuns).subscribe(able -> {
            Arrays.stream(controls).forEach(control -> control.setDisable(!able));
            box.setAccessibleText(able ? null : why);
            if (able) {
                Tooltip.uninstall(box, reason);
            } else {
                Tooltip.install(box, reason);
            }
        });
        return box;
    }

    private static HBox speedControl(Playback playback) {
        FollowingSlider slider = new FollowingSlider("speed", "Speed, in generations a second", position -> {
            double speed = Double.parseDouble(Numbers.rounded(Math.pow(10, position), 2));
            playback.setSpeed(speed > Playback.FASTEST ? Layout.UNLIMITED : speed);
        });
        slider.getStyleClass().add(Styles.SMALL);
        slider.setBlockIncrement(0.2);
        slider.setPrefWidth(90);
        slider.setMinWidth(60);
        Label label = Controls.label("", "speed");
        label.setId("speed-label");
        playback.speed().subscribe(speed -> {
            double value = speed.doubleValue();
            label.setText(Double.isInfinite(value) ? "unlimited" : Numbers.rounded(value, 4) + " gen/s");
            slider.show(Math.min(UNLIMITED_POSITION, Math.log10(value)), UNLIMITED_POSITION);
        });
        HBox box = Controls.row(slider, label);
        box.setPadding(new Insets(0, 2, 0, 10));
        return box;
    }

    private static HBox position(ShownSetup onShow, Playback playback) {
        ErrorLabel error = new ErrorLabel("generation-error");
        error.setWrapText(false);
        error.setMinWidth(USE_PREF_SIZE);
        ValueField generation = new ValueField("generation", "Type a generation to go to (G)", error, text -> {
            OptionalLong wanted = Numbers.parseWhole(text);
            if (wanted.isEmpty()
                    || wanted.getAsLong() < 0
                    || wanted.getAsLong() > onShow.setup().generations()) {
                return Optional.of("from 0 to " + Numbers.grouped(onShow.setup().generations()));
            }
            playback.pauseAt((int) wanted.getAsLong());
            return Optional.empty();
        });
        generation.setAlignment(Pos.CENTER_RIGHT);
        generation.setPrefWidth(76);
        generation.focusedProperty().subscribe((before, focused) -> {
            if (focused) {
                playback.pause();
            }
        });
        Label total = new Label();
        Label evaluations = Controls.label("", "field-title");
        Runnable update = () -> {
            int cursor = playback.cursor().get();
            generation.show(Numbers.grouped(cursor));
            error.show(Optional.empty());
            total.setText("of " + Numbers.grouped(onShow.setup().generations()));
            evaluations.setText(Numbers.grouped(onShow.setup()
                            .evaluationsAt(Math.min(cursor, onShow.setup().generations())))
                    + " evaluations");
        };
        playback.cursor().subscribe(cursor -> update.run());
        onShow.setupProperty().subscribe(setup -> update.run());
        VBox text = new VBox(total, evaluations);
        text.setAlignment(Pos.CENTER_LEFT);
        // A fixed width, so that the timeline does not shift as the digits change.
        text.setMinWidth(132);
        text.setPrefWidth(132);
        return Controls.row(error, generation, text);
    }
}
