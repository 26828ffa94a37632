package paretoscope.desktop.storyboard;

import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Polygon;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Controls;
import paretoscope.preset.Scene;
import paretoscope.sound.Sound;

/** The part of a clip that is in sight: its number, chapter and length, its thumbnail and first words, and its sound. */
final class ClipView extends Pane {
    static final double HEIGHT = 78;

    private static final double INSET = 4;
    private static final double HEAD = 17;
    private static final double SOUND_MIDDLE = HEIGHT - 8;
    private static final double SOUND_REACH = 5.5;
    private static final double PIXELS_A_PEAK = 2;
    private static final double LEAST_FOR_WORDS = 56;

    private final Label name = Controls.label("", "clip-name");
    private final Label length = Controls.label("", "bound");
    private final Label words = Controls.label("", "bound");
    private final ImageView picture = new ImageView();
    private final Region frame = new Region();
    private final Polygon outline = new Polygon();
    private final Region cut = new Region();

    ClipView() {
        getStyleClass().add("clip");
        setManaged(false);
        setMouseTransparent(true);
        outline.getStyleClass().add("clip-sound");
        frame.getStyleClass().add("clip-picture");
        cut.getStyleClass().add("clip-cut");
        length.setAlignment(Pos.CENTER_RIGHT);
        words.setAlignment(Pos.TOP_LEFT);
        words.setWrapText(true);
        picture.relocate(INSET, HEAD);
        picture.setPreserveRatio(true);
        picture.setFitHeight(Thumbnails.HEIGHT);
        getChildren().addAll(name, length, frame, picture, words, outline, cut);
        getChildren().forEach(child -> child.setManaged(false));
    }

    static String lengthOf(double seconds) {
        return seconds < 100 ? Numbers.plain(Math.rint(10 * seconds) / 10) + " s" : Ruler.clock(seconds);
    }

    static boolean cutsShort(Scene scene, Optional<Sound> sound) {
        return sound.filter(each -> each.seconds() > scene.seconds() + Sound.UNHEARD_SECONDS)
                .isPresent();
    }

    void mark(String state, boolean on) {
        pseudoClassStateChanged(PseudoClass.getPseudoClass(state), on);
    }

    void showTitleCard() {
        name.setText("Title");
        name.resizeRelocate(INSET, 1, getWidth() - 2 * INSET, HEAD - 1);
        getChildren().forEach(child -> child.setVisible(child == name));
    }

    /** It must have its size by now. */
    void show(int index, Scene scene, String text, Optional<Image> thumbnail) {
        getChildren().forEach(child -> child.setVisible(true));
        double inner = getWidth() - 2 * INSET;
        name.setText((index + 1) + (scene.chapter().isBlank() ? "" : "  " + scene.chapter()));
        length.setText(lengthOf(scene.seconds()));
        applyCss();
        double lengthWidth = Math.ceil(length.prefWidth(-1));
        // In the narrowest clips, the number comes first.
        length.setVisible(inner - lengthWidth >= 7 * String.valueOf(index + 1).length() + INSET);
        length.resizeRelocate(INSET + inner - lengthWidth, 1, lengthWidth, HEAD - 1);
        name.resizeRelocate(INSET, 1, inner - (length.isVisible() ? lengthWidth : 0), HEAD - 1);
        picture.setImage(thumbnail.orElse(null));
        double taken = thumbnail.map(image -> crop(image, inner) + INSET).orElse(0.0);
        frame.setVisible(thumbnail.isPresent());
        frame.resizeRelocate(INSET - 1, HEAD - 1, taken - INSET + 2, Thumbnails.HEIGHT + 2);
        words.setText(text);
        words.setVisible(inner - taken >= LEAST_FOR_WORDS);
        words.resizeRelocate(INSET + taken, HEAD, Math.max(0, inner - taken), Thumbnails.HEIGHT);
    }

    /** A narrow clip shows the middle. Returns the width on show. */
    private double crop(Image image, double room) {
        double pixels = image.getHeight() / Thumbnails.HEIGHT;
        double width = pixels * Math.max(1, Math.floor(Math.min(image.getWidth() / pixels, room)));
        picture.setViewport(new Rectangle2D((image.getWidth() - width) / 2, 0, width, image.getHeight()));
        return width / pixels;
    }

    /** The times are those of the scene at this view's two sides. A red end says that the scene cuts its sound short. */
    void showSound(Scene scene, Optional<Sound> sound, double from, double to) {
        cut.setVisible(cutsShort(scene, sound));
        cut.resizeRelocate(getWidth() - 5, SOUND_MIDDLE - SOUND_REACH - 1, 4, 2 * SOUND_REACH + 2);
        double end = Math.min(to, sound.map(Sound::seconds).orElse(0.0));
        double width = (getWidth() - 2) * (end - from) / (to - from);
        if (sound.isEmpty() || !(width > 0)) {
            outline.getPoints().clear();
            return;
        }
        float[] peaks = sound.get().outline(from, end, Math.max(2, (int) (width / PIXELS_A_PEAK)));
        Double[] points = new Double[4 * peaks.length];
        for (int i = 0; i < peaks.length; i++) {
            double x = 1 + width * i / (peaks.length - 1);
            double reach = Math.max(0.5, SOUND_REACH * peaks[i]);
            points[2 * i] = x;
            points[2 * i + 1] = SOUND_MIDDLE - reach;
            points[points.length - 2 * i - 2] = x;
            points[points.length - 2 * i - 1] = SOUND_MIDDLE + reach;
        }
        outline.getPoints().setAll(points);
    }
}
