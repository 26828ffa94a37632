package paretoscope.desktop;

import static paretoscope.desktop.WatchedWindow.act;
import static paretoscope.desktop.WatchedWindow.ask;

import java.util.List;
import java.util.Random;
import paretoscope.files.preset.Bundled;
import paretoscope.preset.Scene;
import paretoscope.sound.Signals;
import paretoscope.sound.StandInDevice;
import paretoscope.sound.StandInLine;

/** What someone does who follows lessons, or makes one. */
final class LessonChores extends Chores {
    LessonChores(ScriptedWindow scripted, RandomHands hands, Random random) {
        super(scripted, hands, random);
    }

    @Override
    List<Chore> all() {
        return List.of(
                new Chore("lesson of the course", this::lesson),
                new Chore("question", this::question),
                new Chore("new scene", () -> toScenes() && changesScenes(() -> scripted.press("add-scene"))),
                new Chore("scene's details", () -> toScene() && changesScenes(() -> touch("scenes-pane|sheet", 8))),
                new Chore("set-up", this::setUp),
                new Chore("storyboard", () -> toScene() && changesScenes(() -> touch("storyboard", 6))),
                new Chore("drawing", this::drawing),
                new Chore("words and formulas", this::words),
                new Chore("voice take", this::take),
                new Chore("demo", this::demo));
    }

    private boolean changesScenes(Runnable steps) {
        return changes(model.scenes()::scenes, steps);
    }

    private boolean lesson() {
        boolean opened = openLesson(anyOf(Bundled.presetIds()));
        for (int i = 0; i < 4; i++) {
            WatchedWindow.sleep(0.3);
            scripted.choose("Next scene");
            hands.touch("lesson-bar");
        }
        return opened;
    }

    private boolean question() {
        openLesson(anyOf(Bundled.presetIds()));
        act(() -> {
            List<Scene> scenes = model.lesson().scenes();
            hands.anyOf(scenes.stream().filter(scene -> scene.question() != null))
                    .ifPresent(scene -> {
                        model.lesson().seek(scenes.indexOf(scene), Math.max(0, scene.seconds() - 0.1));
                        model.lesson().toggle();
                    });
        });
        if (!scripted.awaitControl(4 * SOON, "question-reveal")) {
            return false;
        }
        hands.touch("question-choice-.*|scene-controls");
        hands.clickSolution();
        WatchedWindow.sleep(0.3);
        scripted.press("question-reveal");
        return scripted.awaitControl(SOON, "question-verdict");
    }

    private boolean toScenes() {
        scripted.press("demo-discard");
        scripted.showTab("Scenes");
        return scripted.awaitControl(SOON, "add-scene");
    }

    /** Any one, in the editor. */
    private boolean toScene() {
        if (toScenes() && ask(() -> model.scenes().scenes().isEmpty())) {
            scripted.press("add-scene");
        }
        act(() -> {
            int index = random.nextInt(Math.max(1, model.scenes().scenes().size()));
            if (index < model.scenes().scenes().size()) {
                model.lesson().seek(index, 0);
                model.scenes().chosen().set(index);
            }
        });
        return scripted.awaitControl(SOON, "scene-caption");
    }

    /** A scene keeps its own when the runs change. */
    private boolean setUp() {
        toScenes();
        scripted.press("add-scene");
        toRuns();
        act(() -> model.editor().change(preset -> preset.withPopulation(20 + random.nextInt(40))));
        return toScene()
                && changes(
                        () -> model.editor().documentProperty().get().preset(), () -> hands.touch("scene-setup-menu"));
    }

    private boolean drawing() {
        return toScene()
                && changesScenes(() -> {
                    hands.touch("drawing-add");
                    scripted.await(4 * SOON, scripted.window.renderLoop()::isIdle);
                    hands.dragInView();
                    touch("drawing-.*|colour-.*|side-.*", 2);
                });
    }

    private boolean words() {
        if (!toScene()) {
            return false;
        }
        if (!ask(() -> model.scenes().scene().filter(Scene::markdown).isPresent())) {
            scripted.press("scene-markdown");
        }
        String formula = "\\sum_{i=1}^{" + random.nextInt(1000) + "} \\frac{x_i}{2}";
        boolean captioned = changesScenes(() -> hands.type("scene-caption", "**Now** {generation}: $" + formula + "$"));
        return captioned
                && scripted.press("scene-slide")
                && changesScenes(() -> {
                    hands.type("slide-title", "*A* title");
                    hands.type("slide-formula", formula);
                });
    }

    private StandInLine speak() {
        StandInLine microphone = new StandInLine(Signals.bursts(0.3, 0.2, 1), 1.5);
        StandInDevice.plugIn(microphone, StandInLine.speakers());
        return microphone;
    }

    private boolean take() {
        StandInLine microphone = speak();
        return toScene()
                && scripted.press("voice-record")
                && scripted.await(4 * SOON, microphone::isDry)
                && changesScenes(() -> scripted.press("take-keep"));
    }

    private boolean demo() {
        toRuns();
        speak();
        long before = ask(this::demos);
        scripted.choose("Record a live demo");
        if (!scripted.awaitControl(LATER / 3, "demo-stop")) {
            return false;
        }
        touch("main-parameters|view-.*", 8);
        scripted.press("demo-stop");
        boolean added =
                scripted.await(4 * SOON, () -> model.editor().keptAside().get() == null && demos() > before);
        if (added) {
            act(() -> model.lesson().show(model.scenes().chosen().get()));
            WatchedWindow.sleep(1);
        }
        return added;
    }

    private long demos() {
        return model.scenes().scenes().stream()
                .filter(scene -> scene.demo() != null)
                .count();
    }
}
