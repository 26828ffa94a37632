package paretoscope.film.story;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import paretoscope.preset.Demo;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.timeline.Exploration;

/**
 * The runs that scenes show, each computed when it is first needed. Only the last few are kept, so that memory does not
 * grow with a film's length.
 */
public final class SceneRuns {
    public static final int KEPT = 4;

    /** Hears how far some runs are. It cancels by throwing. */
    @FunctionalInterface
    public interface Listener {
        void report(int generation, int wanted);
    }

    private static final class Staged {
        final Scene scene;
        final Exploration exploration;
        int measuredTo = -1;

        Staged(Scene scene, Exploration exploration) {
            this.scene = scene;
            this.exploration = exploration;
        }
    }

    private final Exploration lesson;

    /** The last to be used comes first. */
    private final Deque<Staged> kept = new ArrayDeque<>();

    private Listener listener = (generation, wanted) -> {};

    public SceneRuns(Exploration lesson) {
        this.lesson = lesson;
    }

    public void setListener(Listener other) {
        listener = other;
    }

    public void report(int done, int total) {
        listener.report(done, total);
    }

    public Setup setup() {
        return lesson.setup();
    }

    /** The first scenes, up to the one whose runs would push out those of another. */
    public static List<Scene> fitting(List<Scene> scenes) {
        List<Scene> different = new ArrayList<>();
        return scenes.stream()
                .takeWhile(scene -> different.stream().anyMatch(other -> Demo.haveSameRuns(scene, other))
                        || (different.size() < KEPT && different.add(scene)))
                .toList();
    }

    /** A scene's runs, computed and measured up to a generation. */
    public Exploration upTo(Scene scene, int generation) {
        Staged staged = staged(scene);
        Exploration exploration = staged.exploration;
        int last = Math.min(generation, exploration.setup().generations());
        if (staged.measuredTo < last) {
            while (exploration.reached() < last) {
                listener.report(exploration.reached(), last);
                exploration.advance();
            }
            do {
                listener.report(last, last);
            } while (exploration.measureNext(last).orElse(last + 1) <= last);
            staged.measuredTo = last;
        }
        return exploration;
    }

    /** A scene's runs, as far as they have got. */
    public Exploration soFar(Scene scene) {
        return staged(scene).exploration;
    }

    /** A scene at a time, on the frames that its runs keep. */
    public Shot shotOf(Scene scene, double seconds) {
        return Shot.of(scene, seconds, soFar(Shot.sceneAt(scene, seconds)).stride());
    }

    private Staged staged(Scene scene) {
        Staged found = kept.stream()
                .filter(each -> Demo.haveSameRuns(each.scene, scene))
                .findFirst()
                .orElseGet(() -> new Staged(scene, explorationFor(scene)));
        kept.remove(found);
        kept.addFirst(found);
        if (kept.size() > KEPT) {
            kept.removeLast();
        }
        return found;
    }

    /** It shares the generations that runs of the same task have computed by now. */
    private Exploration explorationFor(Scene scene) {
        if (scene.cast() == null && scene.sceneBranches() == null) {
            return lesson;
        }
        Setup wanted = scene.staged(lesson.setup());
        return kept.stream()
                .map(each -> each.exploration)
                .filter(each -> each.setup().hasSameTaskAs(wanted))
                .findFirst()
                .orElse(lesson)
                .changedTo(wanted);
    }
}
