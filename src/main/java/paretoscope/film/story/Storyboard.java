package paretoscope.film.story;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import paretoscope.preset.Scene;

/**
 * A title card and some scenes, one after the other.
 *
 * @param asked by their indices, the scenes that a recording has added for the questions
 */
public record Storyboard(double titleSeconds, List<Scene> scenes, Map<Integer, Asked> asked) {
    public static final double USUAL_SECONDS = 20;

    private static final double TITLE_SECONDS = 3;
    private static final double LARGEST_TITLE_SHARE = 0.12;

    public Storyboard(double titleSeconds, List<Scene> scenes) {
        this(titleSeconds, scenes, Map.of());
    }

    /** A lesson at its own pace. */
    public static Storyboard of(List<Scene> scenes) {
        return new Storyboard(titleSecondsOf(scenes), scenes);
    }

    /** A lesson that opens with a slide has made its own card. */
    private static double titleSecondsOf(List<Scene> scenes) {
        return !scenes.isEmpty() && scenes.get(0).slide() != null ? 0 : TITLE_SECONDS;
    }

    /** The scenes, sped up or slowed down alike so that they and the title card last this long. */
    public static Storyboard lasting(double seconds, List<Scene> scenes) {
        double title = Math.min(titleSecondsOf(scenes), LARGEST_TITLE_SHARE * seconds);
        double factor =
                (seconds - title) / scenes.stream().mapToDouble(Scene::seconds).sum();
        return new Storyboard(
                title,
                scenes.stream()
                        .map(scene -> scene.lasting(scene.seconds() * factor))
                        .toList());
    }

    /** When a scene starts; for the index after the last, when the film ends. */
    public double startOf(int scene) {
        return titleSeconds
                + scenes.stream().limit(scene).mapToDouble(Scene::seconds).sum();
    }

    /** The scene at a time; −1 during the title card. */
    public int sceneAt(double seconds) {
        int scene = -1;
        for (double start = titleSeconds; scene + 1 < scenes.size() && start <= seconds + 1e-9; ) {
            start += scenes.get(++scene).seconds();
        }
        return scene;
    }

    /** As the lesson counts its scenes, from 1. A question's pause and reveal go by the scene that asks it. */
    public int numberOf(int scene) {
        return scene
                + 1
                - (int) asked.keySet().stream().filter(added -> added <= scene).count();
    }

    /** Such as "5:00". */
    public String describeLength() {
        return clock(startOf(scenes.size()));
    }

    /** Likewise, once a recording has added the questions' pauses and reveals to these scenes. */
    public String describeVideoLength() {
        return clock(titleSeconds
                + scenes.stream().mapToDouble(QuestionScenes::secondsOf).sum());
    }

    private static String clock(double length) {
        long seconds = Math.round(length);
        return String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
    }

    public int frameCount(int fps) {
        return Math.max(1, (int) Math.round(startOf(scenes.size()) * fps));
    }

    /** The name of the chapter that a scene is in; empty before the first. */
    public String chapterOf(int scene) {
        return scenes.stream()
                .limit(scene + 1L)
                .map(Scene::chapter)
                .filter(name -> !name.isBlank())
                .reduce("", (earlier, later) -> later);
    }
}
