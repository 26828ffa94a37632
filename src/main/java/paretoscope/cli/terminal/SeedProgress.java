package paretoscope.cli.terminal;

import java.util.function.Consumer;
import paretoscope.evidence.BatchStatus;
import paretoscope.evidence.SeedQueue;
import paretoscope.io.Exit;

/** Tells how far many seeds have got. A long wait is announced once, also where nobody watches a terminal. */
public final class SeedProgress implements Consumer<BatchStatus> {

    private final Progress progress;
    private final Consumer<String> remark;
    private boolean announced;

    public SeedProgress(Progress progress, Consumer<String> remark) {
        this.progress = progress;
        this.remark = remark;
    }

    @Override
    public void accept(BatchStatus status) {
        Exit.cancelIfBegun();
        if (!announced
                && status.timeLeft()
                        .filter(left -> left.compareTo(SeedQueue.PATIENCE) > 0)
                        .isPresent()) {
            announced = true;
            progress.close();
            remark.accept("note: the seeds take " + status.cost());
        }
        progress.reportNowAndThen(() -> "seeds: " + status.progress());
    }
}
