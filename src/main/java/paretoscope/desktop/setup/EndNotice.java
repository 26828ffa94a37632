package paretoscope.desktop.setup;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.FileWorker;
import paretoscope.desktop.plots.Painter;
import paretoscope.timeline.Exploration;

/** A notice on runs that have been seen to their end. It is worked out once, in the background, and hidden till then. */
abstract class EndNotice extends VBox {
    final Label text = Controls.label("", "notice-text");
    private final FileWorker worker;
    private @Nullable Exploration checked;

    EndNotice(String textId, FileWorker worker) {
        super(4);
        this.worker = worker;
        text.setId(textId);
        text.setWrapText(true);
        text.setMinHeight(USE_PREF_SIZE);
        setMinHeight(USE_PREF_SIZE);
        getChildren().add(text);
        Controls.setShown(this, false);
    }

    /** The runs that the notice is about. */
    final @Nullable Exploration checked() {
        return checked;
    }

    /** A null picture hides the notice. A note is dropped if other runs have come meanwhile. */
    final <T> void follow(
            Painter.@Nullable Result picture, Function<Exploration, Optional<T>> check, Consumer<T> show) {
        Exploration due =
                picture != null && isAtTheEnd(picture.order()) ? picture.order().exploration() : null;
        if (Objects.equals(due, checked)) {
            return;
        }
        checked = due;
        Controls.setShown(this, false);
        if (due != null) {
            worker.run(
                    () -> check.apply(due),
                    note -> note.filter(unused -> due.equals(checked)).ifPresent(show),
                    cause -> {});
        }
    }

    private static boolean isAtTheEnd(Painter.Order order) {
        Exploration exploration = order.exploration();
        return exploration.isFinished()
                && order.seen().stream()
                        .anyMatch(seen -> seen >= exploration.setup().generations());
    }
}
