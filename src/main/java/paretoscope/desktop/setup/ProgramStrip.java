package paretoscope.desktop.setup;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.Strip;
import paretoscope.desktop.model.ShownSetup;
import paretoscope.preset.Setup;
import paretoscope.problem.external.ExternalProblem;

/** Says what the problem's program is doing while a run waits for it, and quotes its faults. */
public final class ProgramStrip {
    private final ShownSetup onShow;
    private final Strip faults = new Strip("program", () -> {});
    private final Label activity = Controls.label("", "field-title");
    private final PauseTransition poll = new PauseTransition(Duration.seconds(0.5));
    private final AtomicReference<@Nullable String> newest = new AtomicReference<>();

    public ProgramStrip(ShownSetup onShow) {
        this.onShow = onShow;
        faults.getStyleClass().remove("recording");
        activity.setId("program-activity");
        activity.setPadding(new Insets(4, 12, 0, 12));
        poll.setOnFinished(event -> showActivity());
        onShow.setupProperty().map(Setup::problem).subscribe(problem -> {
            faults.hide();
            // It may date from the reading of the file, before the problem was on show.
            ExternalProblem.behind(problem)
                    .map(program -> program.answers().caveat())
                    .filter(caveat -> !caveat.isEmpty())
                    .ifPresent(this::warn);
            showActivity();
        });
    }

    public Node node() {
        return new VBox(faults, activity);
    }

    /** From any thread. Faults that come faster than they can be shown give way to the newest. */
    public void warn(String message) {
        if (newest.getAndSet(message) == null) {
            Platform.runLater(() -> {
                String text = Objects.requireNonNull(newest.getAndSet(null));
                faults.showResult(Names.capitalised(text) + ".");
            });
        }
    }

    private void showActivity() {
        Optional<ExternalProblem> program =
                ExternalProblem.behind(onShow.setup().problem());
        Controls.setShown(activity, program.isPresent());
        program.ifPresent(known -> {
            activity.setText("The program has had "
                    + Numbers.counted(known.log().size(), "input") + (known.isBusy() ? ", and is at work." : "."));
            poll.playFromStart();
        });
    }

    public void shutDown() {
        poll.stop();
    }
}
