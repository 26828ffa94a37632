package paretoscope.desktop.evidence;

import java.time.Duration;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import paretoscope.desktop.controls.Background;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.model.EvidenceState;
import paretoscope.desktop.model.ViewLayout;
import paretoscope.evidence.BatchStatus;
import paretoscope.preset.ViewId;

/** A line over the views for seeds that need the user's word, that take a while, or that have failed. */
public final class SeedsBanner extends HBox {

    private static final Duration WORTH_TELLING = Duration.ofSeconds(8);

    private final String name;
    private final Label words = new Label();
    private final Button start;
    private final Button stop;
    private final Button leave;

    private SeedService.Work work = SeedService.Work.NONE;

    private SeedsBanner(String name, SeedService service, Runnable switchOff) {
        super(6);
        this.name = name;
        words.setId(name + "-status");
        words.setWrapText(true);
        words.setPrefWidth(0);
        words.setMinHeight(USE_PREF_SIZE);
        start = Controls.smallButton(name + "-start", "Start", "Run what is missing", () -> service.start(work));
        stop = Controls.smallButton(
                name + "-stop", "Stop", "Stop, and keep the runs that have finished", () -> service.stop(work));
        leave = Controls.smallButton(name + "-off", "Switch off", "Do without the " + name, switchOff);
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(Controls.grown(words), start, stop, leave);
        getStyleClass().addAll("notice", "banner");
        Controls.setShown(this, false);
    }

    /** One for the ensemble and one for the response view. A slider's curve asks in its own place. */
    public static Node both(SeedService service, EvidenceState evidence, ViewLayout layout) {
        SeedsBanner ensemble = new SeedsBanner("ensemble", service, evidence::toggleEnsemble);
        SeedsBanner response = new SeedsBanner("response", service, layout::toggleResponse);
        service.report().subscribe(report -> {
            ensemble.show(report.ensemble());
            response.show(layout.visibleViews().contains(ViewId.RESPONSE) ? report.response() : SeedService.Work.NONE);
        });
        return new VBox(ensemble, response);
    }

    private void show(SeedService.Work now) {
        work = now;
        BatchStatus status = now.status();
        boolean running = status.state() == BatchStatus.State.RUNNING;
        words.setText(
                switch (status.state()) {
                    case RUNNING, DONE -> "The " + name + ": " + status.progress() + ".";
                    case WAITING -> "The " + name + " needs " + status.cost() + ".";
                    case FAILED ->
                        "The " + name + " has stopped: "
                                + Background.describe(status.failure().orElseThrow());
                });
        Controls.setShown(start, !running);
        Controls.setShown(stop, running);
        Controls.setShown(leave, !running);
        Controls.setShown(
                this,
                status.state() != BatchStatus.State.DONE
                        && (!running
                                || isVisible()
                                || status.timeLeft()
                                        .filter(left -> left.compareTo(WORTH_TELLING) > 0)
                                        .isPresent()));
    }
}
