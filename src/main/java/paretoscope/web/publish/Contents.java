package paretoscope.web.publish;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import paretoscope.files.preset.Bundled;
import paretoscope.io.JsonText;
import paretoscope.preset.Course;

/** What a page lists before any lesson has been opened. */
record Contents(String title, String description, List<Course.Chapter> chapters) {
    /** The lengths are in seconds, by the lessons' ids. */
    String json(Map<String, Double> lengths, boolean withPictures) {
        return JsonText.of(new TreeMap<>(Map.of(
                "title", title,
                "description", description,
                "chapters",
                        chapters.stream()
                                .map(chapter -> new TreeMap<>(Map.of(
                                        "title", chapter.title(),
                                        "summary", chapter.line(),
                                        "lessons",
                                                chapter.lessons().stream()
                                                        .map(lesson -> entryOf(lesson, lengths, withPictures))
                                                        .toList())))
                                .toList())));
    }

    private static Map<String, Object> entryOf(Course.Lesson lesson, Map<String, Double> lengths, boolean withPicture) {
        Map<String, Object> entry = new TreeMap<>(Map.of(
                "id", lesson.id(),
                "title", lesson.title(),
                "description", lesson.description(),
                "seconds", Math.round(lengths.getOrDefault(lesson.id(), 0.0)),
                "needs", lesson.needs()));
        Bundled.thumbnail(lesson.id())
                .filter(unused -> withPicture)
                .ifPresent(png -> entry.put("picture", dataOf(png)));
        return entry;
    }

    private static String dataOf(URL png) {
        try (InputStream in = png.openStream()) {
            return "data:image/png;base64," + Base64.getEncoder().encodeToString(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
