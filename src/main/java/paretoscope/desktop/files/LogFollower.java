package paretoscope.desktop.files;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import paretoscope.desktop.controls.Background;
import paretoscope.desktop.model.Editor;
import paretoscope.files.front.Logs;
import paretoscope.preset.FrontFile;
import paretoscope.problem.ProblemOutline;

/**
 * Reads again the logs that are being followed, whenever their files change. It looks at their sizes and dates on a thread of its own,
 * which leaves the window asleep, and has none while no log is followed.
 */
final class LogFollower {
    private static final long MILLIS_BETWEEN_LOOKS = 500;
    /** After a reading it rests so many times as long, so that a large log leaves the cores to the tool that writes it. */
    private static final int REST = 2;

    private static final int SHORT_READINGS_OF_A_NEW_RUN = 4;

    /** How a log's file looked at its last reading, what was wrong with it then, and how often in a row it had shrunk. */
    private record Seen(String stamp, String fault, int shortReadings) {}

    private final Editor editor;
    /** A lesson that is playing is left in peace. */
    private final ObservableValue<Boolean> inScene;

    private final Consumer<String> onFault;
    private final ScheduledThreadPoolExecutor thread = new ScheduledThreadPoolExecutor(1, work -> {
        Thread made = new Thread(work, "paretoscope-follower");
        made.setDaemon(true);
        return made;
    });
    private final Map<FrontFile, Seen> seen = Collections.synchronizedMap(new WeakHashMap<>());
    private volatile List<FrontFile> followed = List.of();
    private volatile @Nullable ProblemOutline problem;
    private @Nullable Future<?> looking;

    /** The listener gets what keeps a log from being read, and an empty text once it can be again. */
    LogFollower(Editor editor, ObservableValue<Boolean> inScene, Consumer<String> onFault) {
        this.inScene = inScene;
        this.editor = editor;
        this.onFault = onFault;
        thread.setKeepAliveTime(1, TimeUnit.SECONDS);
        thread.allowCoreThreadTimeOut(true);
        thread.setRemoveOnCancelPolicy(true);
        editor.setupProperty().subscribe(setup -> follow());
        inScene.subscribe(now -> follow());
    }

    private void follow() {
        problem = editor.setup().hasRuns() ? editor.setup().problem() : null;
        followed = editor.preset().layout().overlays().stream()
                .filter(front -> front.choice().log().isFollowed() && !inScene.getValue())
                .toList();
        if (followed.isEmpty() && looking != null) {
            looking.cancel(false);
            looking = null;
        } else if (!followed.isEmpty() && looking == null && !thread.isShutdown()) {
            looking = thread.scheduleWithFixedDelay(
                    () -> followed.forEach(this::look), 0, MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
        }
    }

    private void look(FrontFile log) {
        Seen before = seen.getOrDefault(log, new Seen(log.stamp(), "", 0));
        String stamp = Logs.stampOf(log);
        if (before.stamp().equals(stamp) && before.shortReadings() == 0) {
            // A file that is written anew each time is unreadable for a moment, so only a fault that lasts is told.
            if (!before.fault().isEmpty()) {
                seen.put(log, new Seen(stamp, "", 0));
                Platform.runLater(() -> onFault.accept(before.fault()));
            }
            return;
        }
        long start = System.nanoTime();
        try {
            FrontFile newer = Logs.readAgain(log, problem);
            // Fewer points are a new run or, if they do not last, a file in the middle of being written anew.
            int shortReadings = newer.pointCount() < log.pointCount() ? 1 + before.shortReadings() : 0;
            seen.put(log, new Seen(stamp, "", shortReadings));
            if (shortReadings == 0 || shortReadings == SHORT_READINGS_OF_A_NEW_RUN) {

                Platform.runLater(() -> show(log, newer));
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            seen.put(log, new Seen(stamp, Background.describe(e), 0));
        }
        rest(REST * (System.nanoTime() - start) / 1_000_000 - MILLIS_BETWEEN_LOOKS);
    }

    private static void rest(long millis) {
        try {
            Thread.sleep(Math.max(0, millis));
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private void show(FrontFile older, FrontFile newer) {
        onFault.accept("");
        editor.catchUp(older, newer);
        // Should undo bring the older one back, it is read again.
        seen.remove(older);
    }

    void shutDown() {
        thread.shutdownNow();
    }
}
