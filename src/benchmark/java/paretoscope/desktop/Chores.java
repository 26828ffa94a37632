package paretoscope.desktop;

import static paretoscope.desktop.WatchedWindow.act;
import static paretoscope.desktop.WatchedWindow.ask;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import paretoscope.desktop.model.ExplorerModel;
import paretoscope.files.preset.Bundled;
import paretoscope.preset.ViewId;

/** Some of the soak's actions. Each starts from whatever the others have left, and tells whether it took effect. */
abstract class Chores {
    /** In seconds, for the window to answer, and for a file to be made. */
    static final double SOON = 1.5;

    static final double LATER = 30;

    final ScriptedWindow scripted;
    final ExplorerModel model;
    final RandomHands hands;
    final Random random;

    /** One action. */
    record Chore(String name, Callable<Boolean> work) {}

    Chores(ScriptedWindow scripted, RandomHands hands, Random random) {
        this.scripted = scripted;
        this.hands = hands;
        this.random = random;
        model = scripted.model;
    }

    abstract List<Chore> all();

    <T> T anyOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    /** Whether the steps change what the question asks about. */
    boolean changes(Supplier<?> question, Runnable steps) {
        Object before = ask(question);
        steps.run();
        return scripted.await(SOON, () -> !Objects.equals(question.get(), before));
    }

    boolean changesWork(Runnable steps) {
        return changes(() -> List.of(model.preset(), model.setup().branches()), steps);
    }

    void touch(String ids, int times) {
        for (int i = 0; i < times && hands.touch(ids); i++) {
            WatchedWindow.sleep(0.1);
        }
    }

    boolean openLesson(String id) {
        scripted.choose("Gallery…");
        scripted.awaitFiles();
        boolean pressed = scripted.press("lesson-" + id);
        scripted.awaitFiles();
        return pressed;
    }

    /** Out of any lesson, with runs to work on. */
    void toRuns() {
        scripted.press("demo-discard");
        if (!ask(() -> model.setup().hasRuns())) {
            openLesson(anyOf(Bundled.presetIds()));
        }
        act(model.lesson()::leave);
        scripted.showTab("Set-up");
    }

    boolean isDrawn(ViewId view) {
        return scripted.await(
                4 * SOON,
                () -> scripted.window.renderLoop().shown().get().pictures().stream()
                        .anyMatch(picture -> picture.panel().view() == view));
    }
}
