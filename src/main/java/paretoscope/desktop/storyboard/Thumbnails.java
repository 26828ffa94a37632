package paretoscope.desktop.storyboard;

import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.animation.PauseTransition;
import javafx.scene.image.Image;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import paretoscope.desktop.studio.Studio;
import paretoscope.film.Film;
import paretoscope.film.FrameShape;
import paretoscope.film.Size;
import paretoscope.film.story.Storyboard;
import paretoscope.preset.Layout;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.preset.Voice;
import paretoscope.view.draw.Theme;
import paretoscope.view.java2d.Images;

/**
 * A small frame of each scene in or near sight, drawn in the pauses of the user's own work. It has no caption, which its clip
 * shows legibly.
 */
final class Thumbnails {
    static final double HEIGHT = 45;

    /** Kept beyond one for each scene, for undoing. They take up to 58 kB each, and as much again as textures. */
    private static final int SPARE = 30;

    /** Late in the scene, where its result is on show. */
    private static final double SHARE = 0.85;

    /** On either side of those in sight. */
    private static final int AHEAD = 6;

    private static final Duration AFTER_A_CHANGE = Duration.millis(400);
    private static final Duration WHILE_PLAYING = Duration.millis(700);

    /** @param layout null for a scene that takes nothing from it */
    record Key(Scene scene, List<?> basis, @Nullable Layout layout, FrameShape shape, Theme theme) {
        static Key of(Scene scene, Setup setup, FrameShape shape, Theme theme) {
            boolean selfContained = !scene.views().isEmpty()
                    && scene.layers() != null
                    && scene.evidence() != null
                    && scene.framing() != null
                    && scene.framing().arrangement() != null;
            return new Key(
                    scene.withCaption("")
                            .withVoice(Voice.NONE)
                            .withControls(List.of())
                            .withCast(null)
                            .withSceneBranches(null),
                    Stills.basisOf(scene.staged(setup)),
                    selfContained ? null : setup.preset().layout(),
                    shape,
                    theme);
        }
    }

    private final Stills stills;
    private final Runnable onDrawn;
    private final PauseTransition pause = new PauseTransition();
    private final Map<Key, Stills.Still> drawn = new LinkedHashMap<>(16, 0.75f, true);

    /** What each clip last showed, which stands in while its scene is drawn again. */
    private final Map<Integer, Image> last = new HashMap<>();

    private List<Scene> scenes = List.of();
    private List<Key> keys = List.of();
    private int firstInSight;
    private int lastInSight;
    private boolean active;
    private volatile boolean playing;
    private @Nullable Key underWay;
    private Runnable cancel = () -> {};

    Thumbnails(Studio studio, Stills stills, Runnable onDrawn) {
        this.stills = stills;
        this.onDrawn = onDrawn;
        pause.setOnFinished(event -> drawNext());
        Runnable notePlaying = () -> playing =
                studio.playback().playing().get() || studio.lesson().playing().get();
        studio.playback().playing().subscribe(now -> notePlaying.run());
        studio.lesson().playing().subscribe(now -> notePlaying.run());
        // The user's own pictures come first, and a program's scene can be drawn once the window has got that far.
        studio.shown().subscribe((before, picture) -> {
            if (!playing) {
                postpone(AFTER_A_CHANGE);
            }
        });
    }

    void show(Setup setup, FrameShape shape, Theme theme) {
        scenes = setup.preset().scenes();
        List<Key> wanted =
                scenes.stream().map(scene -> Key.of(scene, setup, shape, theme)).toList();
        if (wanted.size() != keys.size() || (!keys.isEmpty() && keys.get(0).shape() != shape)) {
            last.clear();
        }
        // Nothing would ever take its place.
        last.keySet().removeIf(scene -> !stills.isFree(aloneOf(scene), 0));
        keys = wanted;
        if (underWay != null && !keys.contains(underWay)) {
            stop();
        }
        postpone(AFTER_A_CHANGE);
    }

    void setInSight(int first, int lastOne) {
        if (first != firstInSight || lastOne != lastInSight) {
            firstInSight = first;
            lastInSight = lastOne;
            wake();
        }
    }

    void setActive(boolean now) {
        active = now;
        stop();
        wake();
    }

    private void stop() {
        cancel.run();
        underWay = null;
        pause.stop();
    }

    private void wake() {
        postpone(Duration.millis(100));
    }

    private void postpone(Duration time) {
        if (active && underWay == null) {
            pause.stop();
            pause.setDuration(time);
            pause.play();
        }
    }

    Optional<Image> of(int scene) {
        Stills.Still still = scene < keys.size() ? drawn.get(keys.get(scene)) : null;
        if (still != null) {
            last.compute(scene, (index, old) -> still.image());
        }
        return Optional.ofNullable(last.get(scene));
    }

    private void drawNext() {
        IntStream.range(Math.max(0, firstInSight - AHEAD), Math.min(keys.size(), lastInSight + AHEAD + 1))
                .boxed()
                .sorted(Comparator.comparingInt(i -> Math.max(0, Math.max(firstInSight - i, i - lastInSight))))
                .filter(i -> !drawn.containsKey(keys.get(i)) && stills.isFree(aloneOf(i), 0))
                .findFirst()
                .ifPresent(this::draw);
    }

    private Storyboard aloneOf(int scene) {
        return new Storyboard(0, List.of(scenes.get(scene)));
    }

    /** Four times as large and then halved, which is sharp on any screen and keeps thin lines even. */
    private void draw(int scene) {
        Key key = keys.get(scene);
        underWay = key;
        Size size = key.shape().within(Double.MAX_VALUE, 4 * HEIGHT);
        Stills.Order order = new Stills.Order(
                aloneOf(scene),
                SHARE * key.scene().seconds(),
                size,
                key.theme(),
                Film.Captions.SRT,
                () -> playing,
                Thumbnails::halved);
        cancel = stills.draw(order, still -> {
            underWay = null;
            drawn.put(key, still);
            while (drawn.size() > keys.size() + SPARE) {
                drawn.remove(drawn.keySet().iterator().next());
            }
            onDrawn.run();
            postpone(playing ? WHILE_PLAYING : Duration.ONE);
        });
    }

    private static BufferedImage halved(BufferedImage frame) {
        int width = frame.getWidth() / 2;
        int height = frame.getHeight() / 2;
        return Images.of(width, height, graphics -> {
            graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            graphics.drawImage(frame, 0, 0, width, height, null);
        });
    }
}
