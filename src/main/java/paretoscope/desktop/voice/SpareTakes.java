package paretoscope.desktop.voice;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.model.SceneEditing;
import paretoscope.desktop.studio.Studio;
import paretoscope.sound.TakeMark;

/** Offers the takes that no scene has, such as those that a crash left behind, one at a time. */
final class SpareTakes {
    /** By then, the copy of unsaved work names the take. */
    private static final Duration UNTIL_SAFE = Duration.seconds(2.5);

    /** Unsaved work may name a take that a crash left, so only one of this window's own is ever deleted. */
    private record Offer(TakeMark mark, String story, boolean own) {}

    private final Studio studio;
    private final Consumer<TakeMark> giveToChosenScene;
    private final Deque<Offer> offers = new ArrayDeque<>();
    private final List<TakeMark> settling = new ArrayList<>();
    private final HBox banner = Controls.row();

    SpareTakes(Studio studio, Consumer<TakeMark> giveToChosenScene) {
        this.studio = studio;
        this.giveToChosenScene = giveToChosenScene;
        banner.setId("spare-take");
        banner.getStyleClass().addAll("notice", "banner");
        studio.scenes().follow(this::refresh);
        studio.worker()
                .run(
                        () -> TakeMark.abandonedIn(studio.media().folder()),
                        found -> found.forEach(this::offerAbandoned),
                        unreadable -> {});
    }

    Node banner() {
        return banner;
    }

    private void offerAbandoned(TakeMark mark) {
        Instant time = Instant.ofEpochMilli(mark.take().toFile().lastModified());
        offers.push(new Offer(mark, "A take from " + Controls.textOf(time) + " was recorded, but not saved.", false));
        refresh();
    }

    void offer(TakeMark mark, String story) {
        offers.push(new Offer(mark, story, true));
        refresh();
    }

    private void refresh() {
        Offer offer = offers.peek();
        Controls.setShown(banner, offer != null);
        if (offer == null) {
            return;
        }
        SceneEditing scenes = studio.scenes();
        boolean chosen = scenes.scene().isPresent();
        Label story = new Label(offer.story() + (chosen ? "" : " Choose its scene in the Scenes tab."));
        story.setWrapText(true);
        story.setPrefWidth(0);
        story.setMinHeight(Label.USE_PREF_SIZE);
        Button give = Controls.smallButton(
                "spare-take-use",
                chosen ? "Give it to scene " + (scenes.chosen().get() + 1) : "Give it to the scene",
                "Make this take the chosen scene's sound",
                () -> answer(giveToChosenScene));
        give.setDisable(!chosen);
        banner.getChildren()
                .setAll(
                        Controls.grown(story),
                        give,
                        Controls.smallButton(
                                "spare-take-discard",
                                "Discard",
                                offer.own() ? "Delete this take" : "Do not offer this take again",
                                () -> answer(offer.own() ? this::discard : this::forget)),
                        Controls.iconButton(
                                "spare-take-later",
                                Feather.X,
                                "Not now; offer it at the next start",
                                () -> answer(TakeMark::abandon)));
    }

    private void answer(Consumer<TakeMark> action) {
        action.accept(offers.pop().mark());
        refresh();
    }

    void discard(TakeMark mark) {
        studio.worker().run(mark::discard, () -> {}, cause -> {});
    }

    private void forget(TakeMark mark) {
        studio.worker().run(mark::remove, () -> {}, cause -> {});
    }

    /** A scene has this take now. */
    void settle(TakeMark mark) {
        settling.add(mark);
        PauseTransition pause = new PauseTransition(UNTIL_SAFE);
        pause.setOnFinished(event -> studio.worker().run(mark::remove, () -> settling.remove(mark), cause -> {}));
        pause.play();
    }

    void shutDown() {
        settling.forEach(TakeMark::remove);
        offers.forEach(offer -> offer.mark().abandon());
    }
}
