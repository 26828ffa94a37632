package paretoscope.desktop.evidence;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.stream.Collectors;
import javafx.concurrent.Task;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.ParameterValues;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Background;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.Dialogs;
import paretoscope.desktop.model.ShownSetup;
import paretoscope.desktop.model.Tweaks;
import paretoscope.evidence.Response;
import paretoscope.evidence.ResponseAxis;
import paretoscope.preset.Setup;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.run.Run;
import paretoscope.study.tuning.SearchSpace;
import paretoscope.study.tuning.Tuning;
import paretoscope.study.tuning.TuningResult;

/** Tunes a response's parameters in the background, and offers the winner. */
public final class TuningBanner extends HBox {

    /** For each parameter. */
    private static final int RUNS = 500;

    private static final int FRESH_SEEDS = 30;

    private final ShownSetup onShow;
    private final Tweaks tweaks;
    private final Dialogs dialogs;
    private final ExecutorService thread = Background.thread("tuning");
    private final Label words = new Label();
    private final Button take;
    private final Button close;

    private @Nullable Task<TuningResult> task;
    private Runnable taking = () -> {};

    public TuningBanner(ShownSetup onShow, Tweaks tweaks, Dialogs dialogs) {
        super(6);
        this.onShow = onShow;
        this.tweaks = tweaks;
        this.dialogs = dialogs;
        words.setId("tuning-status");
        words.setWrapText(true);
        words.setPrefWidth(0);
        words.setMinHeight(USE_PREF_SIZE);
        take = Controls.smallButton(
                "tuning-take", "Take it", "Run with the tuned values, from the start", () -> taking.run());
        close = Controls.smallButton("tuning-close", "Cancel", "Stop the tuning, or close this strip", this::close);
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(Controls.grown(words), take, close);
        getStyleClass().addAll("notice", "banner");
        close();
        onShow.setupProperty().subscribe((before, after) -> {
            if (!after.hasSameProblemAs(before) || !after.hasSameAlgorithmsAs(before)) {
                close();
            }
        });
    }

    public void tune(Response response) {
        Setup setup = onShow.setup();
        Run run = setup.runs().get(response.run());
        List<String> keys = response.keys();
        int runs = RUNS * keys.size();
        if (ExternalProblem.behind(setup.problem()).isPresent()
                && !dialogs.askToCallAgain("A tuning takes up to "
                        + Numbers.grouped((runs + 3L * FRESH_SEEDS) * run.evaluationsAt(run.lastGeneration()))
                        + " new calls of the program.")) {
            return;
        }
        close();
        // An edit would overrule the tuned values, as it would those of a slider from the start.
        Setup alone = Setup.of(setup.preset()
                .withScenes(List.of())
                .withRuns(List.of(run.spec()
                        .withEdits(run.spec().edits().stream()
                                .flatMap(edit -> edit.without(keys::contains).stream())
                                .toList()))));
        Task<TuningResult> started = taskFor(new Tuning(
                List.of(alone),
                0,
                new SearchSpace(
                        response.axes().stream().map(ResponseAxis::searched).toList(),
                        Map.of(),
                        setup.problem().objectiveCount()),
                runs,
                FRESH_SEEDS));
        task = started;
        String name =
                "Tuning " + response.axes().stream().map(ResponseAxis::name).collect(Collectors.joining(" and "));
        show(name + "…", "Cancel", false);
        started.messageProperty().subscribe((before, progress) -> {
            if (started.isRunning()) {
                words.setText(name + ": " + progress + ".");
            }
        });
        started.setOnSucceeded(event -> offer(response, started.getValue()));
        started.setOnFailed(event ->
                show("The tuning has stopped: " + Background.describe(started.getException()), "Close", false));
        thread.execute(started);
    }

    private static Task<TuningResult> taskFor(Tuning tuning) {
        return new Task<>() {

            @Override
            protected TuningResult call() {
                return tuning.run(
                        Runtime.getRuntime().availableProcessors(), progress -> updateMessage(progress.describe()));
            }
        };
    }

    private void offer(Response response, TuningResult result) {
        // The last of the checks is the run as it was, which may be the defaults.
        TuningResult.Check before = result.checks().get(result.checks().size() - 1);
        show(
                "Tuned: "
                        + response.axes().stream()
                                .filter(axis -> result.best()
                                        .containsKey(axis.parameter().key()))
                                .map(axis -> axis.name() + " "
                                        + ParameterValues.shortText(Objects.requireNonNull(result.best()
                                                .get(axis.parameter().key()))))
                                .collect(Collectors.joining(", "))
                        + ". On " + FRESH_SEEDS + " fresh seeds, "
                        + switch (before.comparison().outcome()) {
                            case WIN -> "that beats the run as it was";
                            case LOSS -> "that is worse than the run as it was";
                            case TIE -> "there is no clear difference from the run as it was";
                        }
                        + " in hypervolume.",
                "Close",
                true);
        taking =
                () -> tweaks.tweakFromStart(response.run(), result.best()).ifPresentOrElse(words::setText, this::close);
    }

    private void show(String text, String closing, boolean offers) {
        words.setText(text);
        close.setText(closing);
        Controls.setShown(take, offers);
        Controls.setShown(this, true);
    }

    private void close() {
        if (task != null) {
            task.cancel();
            task = null;
        }
        Controls.setShown(this, false);
    }

    public void shutDown() {
        thread.shutdownNow();
    }
}
