package paretoscope.desktop.model;

import java.util.OptionalInt;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import paretoscope.desktop.controls.Background;
import paretoscope.timeline.Exploration;

/** Works out the indicators of kept frames beside the optimizer, and sleeps when there are none left. */
final class Measurer {
    private final ExecutorService thread = Background.thread("measurer");
    private final AtomicBoolean queued = new AtomicBoolean();
    private final IntSupplier cursor;
    private final BooleanSupplier playing;
    private final Runnable onMeasured;
    private volatile @Nullable Exploration exploration;

    Measurer(IntSupplier cursor, BooleanSupplier playing, Runnable onMeasured) {
        this.playing = playing;
        this.cursor = cursor;
        this.onMeasured = onMeasured;
    }

    void follow(Exploration other) {
        exploration = other;
        nudge();
    }

    /** Says that there may be new frames. */
    synchronized void nudge() {
        if (!thread.isShutdown() && queued.compareAndSet(false, true)) {
            thread.execute(this::measureAll);
        }
    }

    private void measureAll() {
        queued.set(false);
        boolean untold = false;
        for (Exploration current = exploration; current != null; current = exploration) {
            OptionalInt measured = current.measureNext(cursor.getAsInt());
            if (measured.isEmpty()) {
                break;
            }
            untold = measured.getAsInt() > cursor.getAsInt();
            if (!untold) {
                onMeasured.run();
            }
        }
        // Time plots go on beyond the cursor, and while it rests no other picture would show that.
        if (untold && !playing.getAsBoolean()) {
            onMeasured.run();
        }
    }

    synchronized void shutDown() {
        exploration = null;
        thread.shutdownNow();
    }
}
