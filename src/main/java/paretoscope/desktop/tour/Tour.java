package paretoscope.desktop.tour;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.desktop.controls.Choices;
import paretoscope.desktop.controls.Controls;

/** Goes through the steps on a layer over the window, which stays usable. It is offered until it is taken or dismissed. */
public final class Tour {
    private static final String QUESTION = "tour";

    private final Choices choices;
    private final ObservableBooleanValue presenting;
    private final BooleanProperty offered;
    private final Pane layer = new Pane();
    private List<TourStep> steps = List.of();
    private int index;
    private @Nullable Callout callout;
    private @Nullable Node focusedBefore;

    public Tour(Choices choices, ObservableBooleanValue presenting) {
        this.choices = choices;
        this.presenting = presenting;
        offered = new SimpleBooleanProperty(choices.recall(QUESTION).isEmpty());
        layer.setPickOnBounds(false);
        presenting.subscribe((before, now) -> end());
    }

    public Node layer() {
        return layer;
    }

    /** A quiet line, which takes no room once it has been answered. */
    public Node offer() {
        return Controls.deferred(offered, () -> {
            HBox line = Controls.row(
                    Controls.grown(Controls.label("New here?", "notice-text")),
                    Controls.smallButton(
                            "tour-start", "Take a short tour", "See the main controls, one by one", this::start),
                    Controls.iconButton(
                            "tour-decline",
                            Feather.X,
                            "No tour; it stays in the Help menu (Esc)",
                            this::withdrawOffer));
            line.setId("tour-offer");
            offered.subscribe(now -> Controls.setShown(line, now));
            return line;
        });
    }

    public void start() {
        if (presenting.get() || layer.isDisabled()) {
            return;
        }
        end();
        focusedBefore = layer.getScene().getFocusOwner();
        withdrawOffer();
        steps = TourStep.ALL.stream().filter(step -> targetOf(step).isPresent()).toList();
        callout = new Callout(layer, this::move, this::end);
        index = -1;
        move(1);
    }

    public boolean isRunning() {
        return callout != null;
    }

    private Optional<Node> targetOf(TourStep step) {
        return Optional.ofNullable(layer.getScene().lookup(step.target())).filter(Targets::canBeShown);
    }

    /** The user may have closed a step's control since the tour began. */
    private void move(int by) {
        for (int next = index + by; callout != null && next >= 0 && next < steps.size(); next += by) {
            Optional<Node> target = targetOf(steps.get(next));
            if (target.isPresent()) {
                index = next;
                Targets.reveal(target.get());
                callout.show(steps.get(index), index, steps.size());
                return;
            }
        }
        if (by > 0) {
            end();
        }
    }

    public void end() {
        if (callout != null) {
            callout.remove();
            callout = null;
            if (focusedBefore != null) {
                focusedBefore.requestFocus();
            }
        }
    }

    public void withdrawOffer() {
        if (offered.get()) {
            offered.set(false);
            choices.remember(QUESTION, "offered");
        }
    }
}
