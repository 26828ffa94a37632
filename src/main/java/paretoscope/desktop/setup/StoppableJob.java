package paretoscope.desktop.setup;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import paretoscope.desktop.controls.Background;

/** Work that may wait long for a program, and so has a thread of its own. It belongs to the JavaFX thread. */
final class StoppableJob {
    private final String name;
    private @Nullable ExecutorService thread;

    StoppableJob(String name) {
        this.name = name;
    }

    boolean isUnderWay() {
        return thread != null;
    }

    /** In place of any that is under way. The second callback gets a failure in a user's words. */
    <T> void start(Supplier<T> work, Consumer<T> then, Consumer<String> otherwise) {
        stop();
        ExecutorService own = Background.thread(name);
        thread = own;
        var unused = CompletableFuture.supplyAsync(work, own)
                .whenCompleteAsync(
                        (result, failure) -> {
                            if (!own.equals(thread)) {
                                return;
                            }
                            stop();
                            if (failure == null) {
                                then.accept(result);
                            } else {
                                otherwise.accept(
                                        Background.describe(Objects.requireNonNullElse(failure.getCause(), failure)));
                            }
                        },
                        Platform::runLater);
    }

    /** Interrupts the work, of which nothing more is heard. */
    void stop() {
        if (thread != null) {
            thread.shutdownNow();
            thread = null;
        }
    }
}
