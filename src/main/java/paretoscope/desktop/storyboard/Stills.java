package paretoscope.desktop.storyboard;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;
import paretoscope.desktop.controls.Background;
import paretoscope.desktop.controls.FxImages;
import paretoscope.desktop.studio.Studio;
import paretoscope.film.Film;
import paretoscope.film.FrameRenderer;
import paretoscope.film.Size;
import paretoscope.film.story.SceneRuns;
import paretoscope.film.story.Shot;
import paretoscope.film.story.Storyboard;
import paretoscope.preset.Branch;
import paretoscope.preset.Evidence;
import paretoscope.preset.Layout;
import paretoscope.preset.Preset;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.timeline.Exploration;
import paretoscope.view.draw.Theme;
import paretoscope.view.model.Viewpoint;
import paretoscope.workspace.Workspace;

/** Draws single frames of the film in the background, one at a time, and keeps the runs that it has computed for them. */
final class Stills {
    private static final int FPS = 30;
    private static final String NEEDS_CALLS =
            "This frame is not drawn here, since it could call the problem's program.";

    /** An image, or the reason why there is none. */
    record Still(@Nullable Image image, String fault) {}

    /**
     * @param gently while it holds, the work takes a small share of one core
     * @param finish runs in the background
     */
    record Order(
            Storyboard board,
            double seconds,
            Size size,
            Theme theme,
            Film.Captions captions,
            BooleanSupplier gently,
            UnaryOperator<BufferedImage> finish) {}

    /** Its runs belong to its thread. */
    private static final class Worker {
        final ExecutorService thread = Background.thread("stills");
        List<?> basis = List.of();

        @Nullable
        SceneRuns runs;
    }

    private final Studio studio;
    private @Nullable Worker worker;

    Stills(Studio studio) {
        this.studio = studio;
    }

    /** All that a frame depends on in a lesson, apart from the scenes and the layout. */
    static List<?> basisOf(Setup setup) {
        Preset preset = setup.preset();
        return List.of(
                preset.withScenes(List.of())
                        .withLayout(Layout.DEFAULT.withOverlays(preset.layout().overlays())),
                setup.branches().stream()
                        .filter(Branch::compared)
                        .map(Branch::spec)
                        .toList());
    }

    /**
     * Whether a scene can be drawn with no call of a program. With one, that is so only for the lesson's own runs, as far as
     * they have been computed, and without layers or other seeds.
     */
    static boolean isFree(Scene scene, Setup lesson, Optional<Exploration> computed) {
        Optional<Exploration> own =
                computed.filter(runs -> basisOf(runs.setup()).equals(basisOf(lesson)));
        if (!hasProgram(scene.staged(lesson))) {
            // Any film starts from the lesson's own runs.
            return own.isPresent() || !hasProgram(lesson);
        }
        Layout layout = lesson.preset().layout();
        Evidence evidence = Objects.requireNonNullElse(scene.evidence(), layout.evidence());
        return scene.cast() == null
                && scene.demo() == null
                && basisOf(scene.staged(lesson)).equals(basisOf(lesson))
                && Objects.requireNonNullElse(scene.layers(), layout.layers()).isEmpty()
                && !evidence.hasEnsemble()
                && !Shot.viewsOf(scene, lesson).contains(ViewId.RESPONSE)
                && own.filter(runs -> runs.reached() >= scene.action().lastGeneration())
                        .isPresent();
    }

    private static boolean hasProgram(Setup setup) {
        return ExternalProblem.behind(setup.problem()).isPresent();
    }

    /** A frame may show the end of the scene before, too. */
    boolean isFree(Storyboard board, double seconds) {
        int scene = Math.max(0, board.sceneAt(seconds));
        Optional<Exploration> computed = studio.editor().explorations().like(lesson());
        return board.scenes().subList(Math.max(0, scene - 1), scene + 1).stream()
                .allMatch(each -> isFree(each, lesson(), computed));
    }

    /** With its own problem and runs, whichever scene is on show. */
    Setup lesson() {
        return studio.editor().document().setup();
    }

    /** Returns the way to cancel it, after which nothing is handed over. What has been computed by then is kept. */
    Runnable draw(Order order, Consumer<Still> then) {
        AtomicBoolean cancelled = new AtomicBoolean();
        Consumer<Still> handOver = still -> Platform.runLater(() -> {
            if (!cancelled.get()) {
                then.accept(still);
            }
        });
        if (!isFree(order.board(), order.seconds())) {
            handOver.accept(new Still(null, NEEDS_CALLS));
            return () -> cancelled.set(true);
        }
        Worker own = worker == null ? new Worker() : worker;
        worker = own;
        Supplier<Workspace> workspace = studio.files().snapshot();
        Setup setup = lesson();
        List<?> basis = List.of(basisOf(setup), setup.preset().layout());
        own.thread.execute(() -> {
            if (cancelled.get()) {
                return;
            }
            try {
                SceneRuns runs = own.runs;
                if (runs == null || !own.basis.equals(basis)) {
                    runs = new SceneRuns(workspace.get().exploration());
                    own.runs = runs;
                    own.basis = basis;
                }
                runs.setListener(pace(cancelled, order.gently()));
                Film film =
                        new Film(order.board(), Viewpoint.DEFAULT, order.size(), FPS, order.theme(), order.captions());
                BufferedImage frame = new FrameRenderer(runs, film).still(order.seconds());
                handOver.accept(new Still(FxImages.of(order.finish().apply(frame)), ""));
            } catch (RuntimeException | OutOfMemoryError e) {
                handOver.accept(new Still(null, Background.describe(e)));
            }
        });
        return () -> cancelled.set(true);
    }

    private static SceneRuns.Listener pace(AtomicBoolean cancelled, BooleanSupplier gently) {
        long[] resumed = {System.nanoTime()};
        return (generation, wanted) -> {
            if (cancelled.get()) {
                throw new CancellationException();
            }
            if (gently.getAsBoolean()) {
                LockSupport.parkNanos(3 * (System.nanoTime() - resumed[0]));
            }
            resumed[0] = System.nanoTime();
        };
    }

    /** Lets go of the thread and the runs, until the next frame is ordered. */
    void rest() {
        if (worker != null) {
            worker.thread.shutdown();
            worker = null;
        }
    }
}
