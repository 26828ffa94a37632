package paretoscope.film.sound;

import java.util.Locale;
import java.util.function.Consumer;
import paretoscope.core.BadInputException;
import paretoscope.preset.Media;
import paretoscope.sound.Sound;

/** What is said about a scene's sound on its way into a film or a page. Scenes count from 1. */
public final class SceneSound {
    private SceneSound() {}

    /** Refuses a broken file. */
    public static Sound open(Media audio, int scene) {
        try {
            return Sound.of(audio.file());
        } catch (BadInputException broken) {
            throw new BadInputException("the sound of scene " + scene + ": " + broken.getMessage());
        }
    }

    /** The seconds are the scene's. */
    public static void warnOfFaults(Sound sound, int scene, double seconds, Consumer<String> warn) {
        if (sound.seconds() > seconds + Sound.UNHEARD_SECONDS) {
            warn.accept(String.format(
                    Locale.ROOT,
                    "scene %d lasts %.1f seconds, so the last %.1f of its sound are cut off",
                    scene,
                    seconds,
                    sound.seconds() - seconds));
        }
        if (sound.isSilent()) {
            warn.accept("the sound of scene " + scene + " is all but silent, and was not amplified");
        }
    }
}
