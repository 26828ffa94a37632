package paretoscope.film;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import paretoscope.evidence.BatchStatus;
import paretoscope.film.frame.Composer;
import paretoscope.film.frame.UnseenDrawings;
import paretoscope.film.story.CameraMove;
import paretoscope.film.story.SceneRuns;
import paretoscope.film.story.Storyboard;
import paretoscope.preset.Annotation;
import paretoscope.preset.Scene;
import paretoscope.timeline.Exploration;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.TextWarnings;
import paretoscope.view.java2d.Images;
import paretoscope.view.java2d.Java2dPen;

/** Draws a film's frames into images. */
public final class FrameRenderer {
    /** How many it keeps of its own. */
    static final int IMAGES = 1;

    private final Film film;
    private final SceneRuns runs;
    private final Composer composer;
    private final BufferedImage page;
    private final TextWarnings text = new TextWarnings();
    private final UnseenDrawings unseen;
    private int frame;

    public FrameRenderer(Exploration exploration, Film film) {
        this(new SceneRuns(exploration), film);
    }

    public FrameRenderer(SceneRuns runs, Film film) {
        this.film = film;
        this.runs = runs;
        composer = new Composer(
                runs,
                film.storyboard(),
                film.viewpoint(),
                film.captions() == Film.Captions.BURN,
                film.size().width(),
                film.size().height());
        page = newFrame();
        unseen = new UnseenDrawings(film.storyboard());
    }

    /** Computes the first scenes' runs and seeds. Those of any others follow when their turn comes, and are reported likewise. */
    void prepare(SceneRuns.Listener generations, Consumer<BatchStatus> seeds) {
        runs.setListener(generations);
        composer.setSeedListener(seeds);
        for (Scene scene : SceneRuns.fitting(film.storyboard().scenes())) {
            runs.upTo(scene, scene.action().lastGeneration());
            composer.completeSeeds(scene);
        }
        composer.setSeedListener(status -> {
            if (status.done() < status.total()) {
                seeds.accept(status);
            }
        });
    }

    public BufferedImage newFrame() {
        return new BufferedImage(film.size().width(), film.size().height(), BufferedImage.TYPE_INT_RGB);
    }

    /** Draws the next frame into an image from {@link #newFrame}. */
    public void drawNext(BufferedImage target) {
        draw((double) frame++ / film.fps(), target);
    }

    /** One frame out of turn. It is too slow for the JavaFX thread. */
    public BufferedImage still(double seconds) {
        composer.startOver();
        BufferedImage image = newFrame();
        Storyboard storyboard = film.storyboard();
        int scene = storyboard.sceneAt(seconds);
        if (scene > 0
                && seconds - storyboard.startOf(scene)
                        < CameraMove.arrivalSeconds(storyboard.scenes().get(scene))) {
            draw(storyboard.startOf(scene) - Scene.SHORTEST / 100, image);
        }
        draw(seconds, image);
        return image;
    }

    private void draw(double seconds, BufferedImage target) {
        text.watch(() -> {
            paint(page, pen -> composer.paint(pen, seconds, 1.0 / film.fps()));
            int[] pixels = Images.pixelsOf(page);
            System.arraycopy(pixels, 0, Images.pixelsOf(target), 0, pixels.length);
            paint(target, composer::paintOver);
        });
        unseen.note(seconds, composer.placed().values());
    }

    private void paint(BufferedImage image, Consumer<Pen> painting) {
        Graphics2D graphics = Images.graphicsOf(image);
        painting.accept(new Java2dPen(graphics, film.theme()));
        graphics.dispose();
    }

    /** Whether any frame so far has shown a drawing of a scene. */
    boolean hasShown(int scene, Annotation drawing) {
        return unseen.hasSeen(scene, drawing);
    }

    /** About what the frames so far do not show. */
    List<String> warnings() {
        return Stream.of(composer.warnings(), text.messages(), unseen.warnings(runs.setup()))
                .flatMap(Collection::stream)
                .toList();
    }
}
