package paretoscope.desktop;

import atlantafx.base.theme.Styles;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import paretoscope.core.Numbers;
import paretoscope.run.Layout;

/** Play, step, speed and the position in the run. */
final class TransportBar extends HBox {
    /** The speed slider is logarithmic, and its last stretch means unlimited. */
    private static final double UNLIMITED_POSITION = Math.log10(Playback.FASTEST) + 0.25;

    private boolean showing;

    TransportBar(ExplorerModel model) {
        super(4);
        getStyleClass().add("transport");
        setAlignment(Pos.CENTER_LEFT);
        Playback playback = model.playback();
        Button play = Controls.iconButton("play", Feather.PLAY, "Play or pause (Space)", playback::toggle);
        play.getStyleClass().remove(Styles.FLAT);
        play.getStyleClass().addAll(Styles.ACCENT, Styles.BUTTON_CIRCLE);
        playback.playing().subscribe(playing -> play.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY)));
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
                        Controls.iconButton("new-seed", Feather.SHUFFLE, "New seed (N)", model::newSeed),
                        speedControl(playback),
                        Controls.grown(timeline(model)),
                        position(model));
    }

    private HBox speedControl(Playback playback) {
        Slider slider =
                Controls.described(new Slider(0, UNLIMITED_POSITION, 0), "speed", "Speed, in generations a second");
        slider.getStyleClass().add(Styles.SMALL);
        slider.setBlockIncrement(0.2);
        slider.setPrefWidth(96);
        slider.setMinWidth(60);
        Label label = Controls.label("", "speed");
        label.setId("speed-label");
        playback.speed().subscribe(speed -> {
            double value = speed.doubleValue();
            label.setText(Double.isInfinite(value) ? "unlimited" : Numbers.rounded(value, 4) + " gen/s");
            if (!slider.isValueChanging()) {
                show(slider, Math.min(UNLIMITED_POSITION, Math.log10(value)));
            }
        });
        slider.valueProperty().subscribe((before, position) -> {
            if (!showing) {
                double speed = Double.parseDouble(Numbers.rounded(Math.pow(10, position.doubleValue()), 2));
                playback.setSpeed(speed > Playback.FASTEST ? Layout.UNLIMITED : speed);
            }
        });
        HBox box = Controls.row(slider, label);
        box.setPadding(new Insets(0, 6, 0, 12));
        return box;
    }

    private Slider timeline(ExplorerModel model) {
        Slider slider = Controls.described(new Slider(0, 1, 0), "timeline", "The generation shown");
        slider.setSkin(new atlantafx.base.controls.ProgressSliderSkin(slider));
        model.setupProperty().subscribe(setup -> slider.setMax(Math.max(1, setup.generations())));
        model.playback().cursor().subscribe(cursor -> show(slider, cursor.doubleValue()));
        slider.valueProperty().subscribe((before, position) -> {
            if (!showing) {
                model.playback().jumpTo((int) Math.round(position.doubleValue()));
            }
        });
        return slider;
    }

    private void show(Slider slider, double position) {
        showing = true;
        slider.setValue(position);
        showing = false;
    }

    private static VBox position(ExplorerModel model) {
        Label generation = Controls.label("", "generation");
        generation.setId("generation");
        Label evaluations = Controls.label("", "field-title");
        Runnable update = () -> {
            int cursor = model.playback().cursor().get();
            generation.setText(Numbers.grouped(cursor) + " / "
                    + Numbers.grouped(model.setup().generations()));
            evaluations.setText(Numbers.grouped(model.setup().evaluationsAt(cursor)) + " evaluations");
        };
        model.playback().cursor().subscribe(cursor -> update.run());
        model.setupProperty().subscribe(setup -> update.run());
        VBox box = new VBox(generation, evaluations);
        box.setAlignment(Pos.CENTER_RIGHT);
        // A fixed width, so that the timeline does not shift as the digits change.
        box.setMinWidth(146);
        box.setPrefWidth(146);
        return box;
    }
}
