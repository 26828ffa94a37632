package paretoscope.desktop;

import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import org.jspecify.annotations.Nullable;
import paretoscope.run.Layout;

/** The cursor and its pace. The optimizer runs ahead at its own speed; the cursor only ever waits for it. */
final class Playback {
    static final double FASTEST = 5000;

    private static final double USUAL_SECONDS = 15;
    private static final double SLOWEST_USUAL_SPEED = 10;
    /** At unlimited speed, what is already computed passes in this many pictures. */
    private static final int PICTURES_WHEN_UNLIMITED = 20;

    private final ReadOnlyIntegerWrapper cursor = new ReadOnlyIntegerWrapper(0);
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper(false);
    private final ReadOnlyDoubleWrapper speed = new ReadOnlyDoubleWrapper(1);
    private @Nullable Double chosenSpeed;
    private int length;
    private double position;
    private boolean hasEnded;

    ReadOnlyIntegerProperty cursor() {
        return cursor.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty playing() {
        return playing.getReadOnlyProperty();
    }

    /** In generations a second, or {@link Layout#UNLIMITED}. */
    ReadOnlyDoubleProperty speed() {
        return speed.getReadOnlyProperty();
    }

    @Nullable
    Double chosenSpeed() {
        return chosenSpeed;
    }

    /** With null, the speed suits the length of the run. */
    void setSpeed(@Nullable Double generationsPerSecond) {
        chosenSpeed = generationsPerSecond;
        double wanted =
                chosenSpeed != null ? chosenSpeed : Math.max(SLOWEST_USUAL_SPEED, Math.rint(length / USUAL_SECONDS));
        speed.set(wanted > FASTEST ? Layout.UNLIMITED : Math.max(Layout.SLOWEST, wanted));
    }

    void multiplySpeed(double factor) {
        setSpeed(Math.max(Layout.SLOWEST, Math.rint(Math.min(speed.get(), 2 * FASTEST) * factor)));
    }

    void setLength(int generations) {
        length = generations;
        setSpeed(chosenSpeed);
    }

    void toggle() {
        if (playing.get()) {
            pause();
        } else if (cursor.get() >= length) {
            restart();
        } else {
            playing.set(true);
        }
    }

    void pause() {
        playing.set(false);
        position = cursor.get();
    }

    void restart() {
        jumpTo(0);
        playing.set(true);
    }

    /** Back to the start for a new run, which plays unless the user had paused. */
    void startOver() {
        playing.set(playing.get() || hasEnded);
        jumpTo(0);
    }

    void step(int generations) {
        pause();
        jumpTo(cursor.get() + generations);
    }

    void jumpTo(int generation) {
        position = Math.max(0, Math.min(length, generation));
        hasEnded = position == length;
        cursor.set((int) position);
    }

    /**
     * Moves on by some time.
     *
     * @param reached the newest generation that has been computed
     * @param stride the distance between kept frames, on which a fast cursor lands because they need no replay
     */
    void tick(double seconds, int reached, int stride) {
        if (!playing.get() || reached < cursor.get()) {
            return;
        }
        double step =
                Double.isInfinite(speed.get()) ? Math.max(1, length / PICTURES_WHEN_UNLIMITED) : speed.get() * seconds;
        position = Math.min(position + step, Math.max(position, reached));
        int generation = (int) position;
        boolean landOnKept = generation < reached && 4 * step >= stride;
        cursor.set(Math.max(cursor.get(), landOnKept ? generation - generation % stride : generation));
        if (cursor.get() >= length) {
            hasEnded = true;
            playing.set(false);
        }
    }
}
