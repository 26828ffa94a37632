package paretoscope.desktop.evidence;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import paretoscope.desktop.controls.Background;
import paretoscope.desktop.model.EvidenceState;
import paretoscope.desktop.model.ShownSetup;
import paretoscope.desktop.model.Tweaks;
import paretoscope.desktop.model.ViewLayout;
import paretoscope.desktop.plots.RenderLoop;
import paretoscope.evidence.Batch;
import paretoscope.evidence.BatchStatus;
import paretoscope.evidence.Findings;
import paretoscope.evidence.Response;
import paretoscope.evidence.SeedQueue;
import paretoscope.preset.Evidence;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.timeline.Exploration;
import paretoscope.timeline.QualityReference;

/** Keeps the seeds running that the window has a use for just now, and tells how far they have got. */
public final class SeedService {

    /** Results come far more often than they need showing, and each picture takes time from the runs. */
    private static final long MILLIS_BETWEEN_REPORTS = 70;

    private static final int CORES = Runtime.getRuntime().availableProcessors();

    /** A batch as the window follows it. */
    public record Work(Batch batch, BatchStatus status) {
        static final Work NONE = new Work(Batch.EMPTY, BatchStatus.NOTHING);

        boolean hasMoreThan(Work earlier) {
            return status.done() > (batch.equals(earlier.batch) ? earlier.status.done() : 0);
        }
    }

    /** The curve is there while the response is wanted. */
    public record Report(Work ensemble, Work response, Optional<Response> curve) {
        static final Report NONE = new Report(Work.NONE, Work.NONE, Optional.empty());
    }

    /** All that decides which runs are wanted. */
    private record Demand(
            Setup setup,
            QualityReference reference,
            boolean hasReferencePoint,
            Evidence evidence,
            int focus,
            List<ViewId> views,
            boolean wantsResponse,
            boolean inGesture) {}

    private record Plan(Batch ensemble, Optional<Response> curve) {
        static final Plan NONE = new Plan(Batch.EMPTY, Optional.empty());

        Batch response() {
            return curve.map(Response::batch).orElse(Batch.EMPTY);
        }
    }

    private final ShownSetup onShow;
    private final EvidenceState evidence;
    private final ViewLayout layout;
    private final ReadOnlyIntegerProperty focus;
    private final Tweaks tweaks;
    private final RenderLoop renderLoop;
    private final ExecutorService planner = Background.thread("seed-planner");
    private final Executor later =
            CompletableFuture.delayedExecutor(MILLIS_BETWEEN_REPORTS, TimeUnit.MILLISECONDS, this::onPlanner);
    private final AtomicBoolean reportQueued = new AtomicBoolean();
    private final SeedQueue queue = new SeedQueue(CORES, SeedQueue.PATIENCE, this::reportSoon);
    private final ReadOnlyObjectWrapper<Report> report = new ReadOnlyObjectWrapper<>(Report.NONE);

    private volatile Optional<Demand> demand = Optional.empty();

    /** The planner's own. */
    private Plan plan = Plan.NONE;

    public SeedService(
            ShownSetup onShow,
            EvidenceState evidence,
            ViewLayout layout,
            ReadOnlyIntegerProperty focus,
            Tweaks tweaks,
            ObservableValue<Boolean> playing,
            RenderLoop renderLoop) {
        this.onShow = onShow;
        this.evidence = evidence;
        this.layout = layout;
        this.focus = focus;
        this.tweaks = tweaks;
        this.renderLoop = renderLoop;
        layout.follow(this::update);
        // Moving pictures need a core of their own.
        playing.subscribe(moving -> onPlanner(() -> queue.useThreads(Math.max(1, CORES - (moving ? 1 : 0)))));
        Stream.of(evidence.property(), evidence.inHand(), tweaks.inGesture(), renderLoop.shown())
                .forEach(property -> property.addListener((observable, before, after) -> update()));
    }

    public ObservableValue<Report> report() {
        return report.getReadOnlyProperty();
    }

    private void update() {
        Optional<Demand> now = demandNow();
        if (!now.equals(demand)) {
            demand = now;
            onPlanner(this::replan);
        }
    }

    private Optional<Demand> demandNow() {
        Setup setup = onShow.setup();
        List<ViewId> views = layout.visibleViews();
        boolean wantsResponse = views.contains(ViewId.RESPONSE)
                || (!evidence.inHand().get().isEmpty()
                        && evidence.get().response().size() == 1);
        if (!setup.hasRuns() || !(wantsResponse || evidence.get().hasEnsemble())) {
            return Optional.empty();
        }
        // The runs on show need not have caught up, since only what they are measured against is needed of them.
        return renderLoop
                .computed()
                .filter(known ->
                        known.setup().preset().problem().equals(setup.preset().problem())
                                && known.setup().preset().population()
                                        == setup.preset().population())
                .map(Exploration::qualityReference)
                .map(reference -> new Demand(
                        setup,
                        reference,
                        reference.hasReferencePoint(),
                        evidence.get(),
                        focus.get(),
                        views,
                        wantsResponse,
                        tweaks.inGesture().get()));
    }

    private void replan() {
        Optional<Demand> latest = demand;
        plan = latest.map(wanted -> {
                    Findings findings =
                            Findings.of(wanted.setup(), wanted.reference(), wanted.evidence(), wanted.focus());
                    return new Plan(
                            findings.ensembleBatch(wanted.views()),
                            wanted.wantsResponse() ? findings.response() : Optional.empty());
                })
                .orElse(Plan.NONE);
        // Each move of a slider makes another ensemble, but leaves its response as it is.
        queue.want(
                latest.filter(Demand::inGesture).isPresent()
                        ? List.of(plan.response(), plan.ensemble())
                        : List.of(plan.ensemble(), plan.response()));
        publish();
    }

    private void reportSoon() {
        if (reportQueued.compareAndSet(false, true)) {
            later.execute(() -> {
                reportQueued.set(false);
                publish();
            });
        }
    }

    private void publish() {
        Report made = new Report(
                new Work(plan.ensemble(), queue.statusOf(plan.ensemble())),
                new Work(plan.response(), queue.statusOf(plan.response())),
                plan.curve());
        Platform.runLater(() -> {
            Report before = report.get();
            report.set(made);
            if (made.ensemble().hasMoreThan(before.ensemble())
                    || (made.response().hasMoreThan(before.response())
                            && layout.visibleViews().contains(ViewId.RESPONSE))) {
                renderLoop.repaint();
            }
        });
    }

    /** The user's word for work that would take long or would call a program. */
    public void start(Work work) {
        onPlanner(() -> {
            queue.agreeTo(work.batch());
            publish();
        });
    }

    public void stop(Work work) {
        onPlanner(() -> {
            queue.stop(work.batch());
            publish();
        });
    }

    private synchronized void onPlanner(Runnable step) {
        if (!planner.isShutdown()) {
            planner.execute(step);
        }
    }

    public synchronized void shutDown() {
        demand = Optional.empty();
        onPlanner(queue::close);
        planner.shutdown();
    }
}
