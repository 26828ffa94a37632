package paretoscope.desktop;

import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.model.ExplorerModel;
import paretoscope.preset.Layout;
import paretoscope.preset.Preset;
import paretoscope.problem.ProblemType;
import paretoscope.view.draw.Theme;

/** The menus, the preset's title, and the buttons for lessons, presenting, recording, arrangement and theme. */
final class TopBar extends HBox {

    TopBar(ExplorerModel model, MainMenu menu, Actions actions) {
        getStyleClass().add("top-bar");
        setAlignment(Pos.CENTER_LEFT);
        Label title = Controls.label("", "preset-title");
        title.setMaxWidth(340);
        Label description = Controls.grown(Controls.label("", "field-title"));
        description.setPrefWidth(0);

        Button lesson = Controls.smallButton(
                "play-lesson",
                "Play lesson",
                "Play this lesson's scenes, with their captions",
                () -> model.lesson().show(0));
        ToggleButton choose = Controls.described(
                new ToggleButton("Choose a design"),
                "choose",
                "Open or close a table of the solutions, to narrow them down to one (C)");
        choose.getStyleClass().add("segment");
        choose.setMinWidth(USE_PREF_SIZE);
        choose.setOnAction(event -> model.plots().setChoosing(choose.isSelected()));
        // Nobody builds a benchmark's solution, so there the Edit menu is enough, and the button only closes the table.
        Runnable offerChoosing = () -> {
            ProblemType type = model.preset().problem().type();
            choose.setSelected(model.plots().shortlist().isOn());
            Controls.setShown(choose, choose.isSelected() || type.own().isPresent() || !type.canEvaluate());
        };
        model.plots().viewpoint().subscribe(viewpoint -> offerChoosing.run());
        Button record = Controls.smallButton("record", "Record", "Make a video", actions.recording()::choose);
        Button arrangement = Controls.iconButton(
                "arrangement", Feather.COLUMNS, "Overlay or small multiples (M)", model.layout()::toggleArrangement);
        Button theme = Controls.iconButton("theme", Feather.MOON, "Light or dark (T)", model::toggleTheme);
        model.theme().subscribe(now -> theme.setGraphic(new FontIcon(now == Theme.DARK ? Feather.SUN : Feather.MOON)));
        model.editor().setupProperty().subscribe(setup -> {
            Preset preset = setup.preset();
            title.setText((preset.title().isBlank() ? setup.problem().name() : preset.title()).replaceAll("\\s+", " "));
            description.setText(
                    (preset.description().isBlank() ? preset.problem().type().summary() : preset.description())
                            .replaceAll("\\s+", " "));
            Controls.explained(description, description.getText());
            offerChoosing.run();
            record.setDisable(!setup.isPlayable());
            Controls.setShown(lesson, !preset.scenes().isEmpty());
            arrangement.setGraphic(new FontIcon(
                    preset.layout().arrangement() == Layout.Arrangement.OVERLAY ? Feather.COLUMNS : Feather.LAYERS));
            arrangement.setDisable(setup.runs().size() + setup.branches().size() <= 1);
        });
        menu.setMinWidth(MainMenu.ON_MAC ? 0 : 326);
        getChildren()
                .addAll(
                        menu,
                        title,
                        description,
                        actions.course().offer(),
                        lesson,
                        choose,
                        Controls.smallButton(
                                "present", "Present", "Full screen, with large type (F5)", model.lesson()::present),
                        record,
                        arrangement,
                        theme);
    }
}
