package paretoscope.desktop;

import static paretoscope.desktop.WatchedWindow.act;
import static paretoscope.desktop.WatchedWindow.ask;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javafx.scene.Scene;
import paretoscope.Runs;
import paretoscope.algorithm.Algorithm;
import paretoscope.desktop.model.Playback;
import paretoscope.desktop.plots.Dashboard;
import paretoscope.files.preset.Bundled;
import paretoscope.preset.Layout;
import paretoscope.preset.ProblemSpec;
import paretoscope.preset.ViewId;
import paretoscope.problem.ProblemType;
import paretoscope.run.Budget;
import paretoscope.view.Layers;

/** What someone does who explores runs. */
final class RunChores extends Chores {
    RunChores(ScriptedWindow scripted, RandomHands hands, Random random) {
        super(scripted, hands, random);
    }

    @Override
    List<Chore> all() {
        Playback playback = model.playback();
        return List.of(
                new Chore("restart", () -> changes(playback.cursor()::get, () -> act(playback::restart))),
                new Chore(
                        "full speed",
                        () -> changes(
                                playback.cursor()::get,
                                () -> act(() -> {
                                    playback.setSpeed(Layout.UNLIMITED);
                                    playback.restart();
                                }))),
                new Chore(
                        "rewind",
                        () -> changes(
                                playback.cursor()::get,
                                () -> act(() -> playback.jumpTo(
                                        random.nextInt(playback.cursor().get() + 1))))),
                onRuns(
                        "tweak or branch",
                        () -> model.tweaks().tweak(anyRun(), Map.of("mutation-index", 1.0 + random.nextInt(50)))),
                onRuns("benchmark problem", () -> toProblem(anyOf(Runs.CATALOGUE.all(ProblemType.class)))),
                onRuns("discrete problem", () -> toProblem(typeIn(anyOf(List.of("knapsack-bits", "tour-orders"))))),
                onRuns(
                        "budget",
                        () -> model.editor()
                                .change(preset ->
                                        preset.withBudget(Budget.ofGenerations(anyOf(List.of(300, 5000, 250_000)))))),
                onRuns(
                        "population",
                        () -> model.editor().change(preset -> preset.withPopulation(anyOf(List.of(30, 100, 300))))),
                onRuns(
                        "other algorithm",
                        () -> model.runs().replace(anyRun(), anyOf(Runs.CATALOGUE.all(Algorithm.class)))),
                onRuns("one more algorithm", () -> model.runs().add(anyOf(Runs.CATALOGUE.all(Algorithm.class)))),
                new Chore(
                        "view",
                        () -> changes(
                                model.layout()::views,
                                () -> act(() -> model.layout().toggleView(anyOf(Dashboard.choosable(model.setup())))))),
                new Chore(
                        "layer",
                        () -> changes(
                                model.layout()::layers,
                                () -> act(() -> hands.anyOf(model.layout().visibleViews().stream()
                                                .flatMap(view -> Layers.offeredIn(view, model.setup()).stream()))
                                        .ifPresent(layer -> model.layout().toggleLayer(layer.id()))))),
                new Chore("undo", () -> changes(model.editor().documentProperty()::get, () -> scripted.choose("Undo"))),
                new Chore(
                        "undo and redo",
                        () -> scripted.choose("Undo")
                                && changes(model.editor().documentProperty()::get, () -> scripted.choose("Redo"))),
                new Chore("resize", this::resize),
                new Chore("parts", this::parts),
                new Chore("own problem", this::ownProblem),
                new Chore("explanation and Why?", this::explain),
                new Chore("sandbox", this::sandbox),
                new Chore("many seeds", this::seeds),
                new Chore("response", this::response),
                new Chore("study", this::study),
                new Chore("designs", this::designs),
                new Chore("any controls", () -> changes(model::now, () -> touch(".*", 12))),
                new Chore("any menu items", () -> changes(model::now, this::anyItems)));
    }

    private Chore onRuns(String name, Runnable change) {
        return new Chore(name, () -> {
            toRuns();
            return changesWork(() -> act(change));
        });
    }

    private int anyRun() {
        return random.nextInt(model.setup().runs().size());
    }

    private static ProblemType typeIn(String id) {
        return Bundled.preset(Runs.CATALOGUE, id).problem().type();
    }

    private void toProblem(ProblemType type) {
        model.editor().setProblem(problem -> ProblemSpec.of(type));
    }

    /** It comes back, since little else could be done in a window of one pixel. */
    private boolean resize() {
        Scene scene = scripted.stage.getScene();
        boolean tiny = random.nextBoolean();
        boolean changed = changes(
                scene::getWidth, () -> resize(tiny ? 1 : 1 + random.nextInt(1400), tiny ? 1 : 1 + random.nextInt(850)));
        touch(".*", 4);
        resize(900 + random.nextInt(500), 600 + random.nextInt(250));
        return changed;
    }

    void resize(double width, double height) {
        act(() -> {
            scripted.stage.setWidth(width);
            scripted.stage.setHeight(height);
        });
    }

    private boolean parts() {
        toRuns();
        act(() -> model.runs().customising().wanted().set(true));
        return scripted.awaitControl(SOON, "parts") && changesWork(() -> touch("parts", 3));
    }

    private boolean ownProblem() {
        toRuns();
        scripted.choose("Your own problem…");
        scripted.awaitControl(SOON, "apply-problem");
        touch("sheet", random.nextInt(6));
        scripted.press("by-formulas");
        hands.touch("problem-examples");
        scripted.awaitFiles();
        return scripted.awaitControl(SOON, "apply-problem")
                && changesWork(() -> {
                    scripted.press("apply-problem");
                    scripted.awaitFiles();
                });
    }

    private boolean explain() {
        toRuns();
        act(() -> {
            model.playback()
                    .pauseAt(1
                            + random.nextInt(
                                    Math.max(1, Math.min(20, model.setup().generations()))));
            if (!model.layout().isExplaining()) {
                model.layout().toggleExplanation();
            }
        });
        boolean asked = isDrawn(ViewId.EXPLANATION) && changes(model.plots().selected()::get, hands::clickSolution);
        touch("steps.*|view-explanation", 6);
        return asked;
    }

    private boolean sandbox() {
        toRuns();
        act(() -> {
            if (!model.layout().showsSandbox()) {
                model.layout().toggleSandbox();
            }
        });
        boolean changed = isDrawn(ViewId.SANDBOX)
                && changes(model.sandbox()::sandbox, () -> {
                    touch("view-sandbox", 4);
                    touch("sandbox-bar", 3);
                });
        if (random.nextInt(4) > 0) {
            scripted.press("sandbox-close");
        }
        return changed;
    }

    private boolean seeds() {
        toRuns();
        boolean changed = changes(model.evidence()::get, () -> scripted.choose("Many seeds, live"));
        WatchedWindow.sleep(1);
        return changed && ask(() -> model.evidence().get().hasEnsemble());
    }

    private boolean response() {
        toRuns();
        act(() -> model.evidence().takeInHand("mutation-index"));
        if (!scripted.awaitControl(0, "response-bar")) {
            scripted.choose("Which value is best?");
        }
        boolean drawn = isDrawn(ViewId.RESPONSE);
        touch("response-bar|view-response", 3);
        return drawn;
    }

    private boolean study() {
        toRuns();
        scripted.choose("Repeat over 30 seeds");
        boolean begun = scripted.awaitControl(2 * SOON, "study-cancel");
        WatchedWindow.sleep(1);
        scripted.press("study-cancel");
        return begun;
    }

    private boolean designs() {
        act(() -> model.plots().setChoosing(true));
        return scripted.awaitControl(SOON, "designs")
                && changes(
                        () -> Arrays.asList(
                                model.plots().shortlist(),
                                model.plots().selected().get()),
                        () -> touch("designs.*|(weight|least|most|filter)-.*", 5));
    }

    private void anyItems() {
        for (int i = 0; i < 4; i++) {
            act(() -> hands.pick(
                    scripted.menuItems().filter(item -> !item.getText().matches("Quit|Exit"))));
            touch("sheet", 3);
            scripted.press("sheet-close");
        }
    }
}
