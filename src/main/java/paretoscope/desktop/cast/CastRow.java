package paretoscope.desktop.cast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.ErrorLabel;
import paretoscope.desktop.controls.SceneRows;
import paretoscope.desktop.model.SceneEditing;
import paretoscope.desktop.studio.Studio;
import paretoscope.preset.Cast;
import paretoscope.preset.CastWords;

/** The chosen scene's problem and runs, with a menu to work on them or to give scenes others. */
public final class CastRow extends VBox {
    private static final int LONGEST_ITEM = 60;

    private final Studio studio;
    private final SceneEditing scenes;
    private final Label title = Controls.label("", "field-title");
    private final Label summary = Controls.described(SceneRows.words(""), "scene-setup", "");
    private final ErrorLabel error = new ErrorLabel("scene-setup-error");

    public CastRow(Studio studio) {
        this.studio = studio;
        scenes = studio.scenes();
        summary.setWrapText(false);
        Button menu = Controls.menuButton(
                "scene-setup-menu",
                Feather.MORE_HORIZONTAL,
                "Work on this scene's problem and runs, or give scenes others",
                () -> scenes.scene().map(scenes::castOf).map(this::items).orElse(List.of()));
        getChildren().addAll(SceneRows.of(title, summary, menu), error);
        scenes.follow(this::update);
    }

    private void update() {
        error.show(Optional.empty());
        scenes.scene().ifPresent(scene -> {
            Cast cast = scenes.castOf(scene);
            boolean own = scene.cast() != null;
            title.setText(own ? "Own set-up" : "Set-up");
            String name = cast.setup().problem().name();
            String words = own ? CastWords.difference(cast, scenes.ownCast()) : cast.summary();
            summary.setText(words.startsWith(name) ? words : name + ", " + words);
            String meaning = cast.describe()
                    + (own
                            ? ". You last worked on another set-up."
                            : ". If you change the problem or the runs, this scene keeps these.");
            summary.setAccessibleText(meaning);
            summary.setAccessibleHelp(meaning);
        });
    }

    private List<MenuItem> items(Cast cast) {
        MenuItem workOn = item("setup-work-on", "Bring this set-up back to work on", () -> workOn(cast));
        workOn.setDisable(cast.equals(scenes.ownCast()));
        Cast onScreen = studio.editor().current().cast();
        Cast offered = onScreen.equals(cast) ? scenes.ownCast() : onScreen;
        List<MenuItem> items = new ArrayList<>(List.of(workOn, new SeparatorMenuItem()));
        items.add(heading((offered.equals(scenes.ownCast()) ? "Last worked on: " : "On screen: ")
                + (offered.equals(cast) ? "this scene's set-up" : CastWords.difference(offered, cast))));
        items.addAll(offers(cast, offered));
        return items;
    }

    /** Only those that would do something that no other does. */
    private List<MenuItem> offers(Cast cast, Cast offered) {
        List<Cast> casts = scenes.scenes().stream().map(scenes::castOf).toList();
        IntPredicate alike = index -> casts.get(index).equals(cast);
        long sharing = offered.equals(cast)
                ? 0
                : IntStream.range(0, casts.size()).filter(alike).count();
        long differing = casts.stream().filter(each -> !each.equals(offered)).count();
        long seed = offered.preset().seed();
        int chosen = scenes.chosen().get();
        List<MenuItem> items = new ArrayList<>();
        if (sharing > 0) {
            items.add(giving("setup-give-one", "Give it to this scene", index -> index == chosen, any -> offered));
        }
        if (sharing > 1 && sharing < differing) {
            items.add(giving(
                    "setup-give-alike",
                    "Give it to the " + sharing + " scenes with this set-up",
                    alike,
                    any -> offered));
        }
        if (differing > Math.min(1, sharing)) {
            items.add(giving("setup-give-all", "Give it to all scenes", index -> true, any -> offered));
        }
        if (casts.stream().anyMatch(each -> each.preset().seed() != seed)
                && casts.stream().anyMatch(each -> !each.withSeed(seed).equals(offered))) {
            items.add(giving(
                    "setup-give-seed",
                    "Give only its seed, " + seed + ", to all scenes",
                    index -> true,
                    each -> each.withSeed(seed)));
        }
        return items;
    }

    private static MenuItem heading(String text) {
        MenuItem heading = item("setup-offered", Names.shorten(text, LONGEST_ITEM), () -> {});
        heading.setDisable(true);
        return heading;
    }

    private static MenuItem item(String id, String text, Runnable action) {
        MenuItem item = Controls.item(text, action);
        item.setId(id);
        return item;
    }

    private MenuItem giving(String id, String text, IntPredicate which, UnaryOperator<Cast> change) {
        return item(id, text, () -> {
            List<Cast> before = scenes.scenes().stream().map(scenes::castOf).toList();
            error.show(scenes.recast(which, change));
            long changed = IntStream.range(0, scenes.scenes().size())
                    .filter(index -> !scenes.castOf(scenes.scenes().get(index)).equals(before.get(index)))
                    .count();
            if (changed > 0) {
                studio.confirmations()
                        .say("Changed the set-up of " + Numbers.counted(changed, "scene")
                                + ". Check that the words still hold.");
            }
        });
    }

    private void workOn(Cast cast) {
        studio.lesson().stop();
        error.show(scenes.workOn(cast));
        if (cast.equals(scenes.ownCast())) {
            studio.confirmations().say("The Set-up tab now has " + Names.shorten(cast.summary(), LONGEST_ITEM));
        }
    }
}
