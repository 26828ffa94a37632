package paretoscope.web.publish;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Catalogue;
import paretoscope.files.preset.Bundled;
import paretoscope.files.preset.BundledCourse;
import paretoscope.film.Recorder;
import paretoscope.io.AtomicFile;
import paretoscope.io.ProgramFinder;
import paretoscope.preset.Course;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.preset.Slide;
import paretoscope.sound.Synthesiser;
import paretoscope.view.Figure;
import paretoscope.web.carried.FileNames;
import paretoscope.workspace.Workspace;

/** A page that is about to be written. Making one is quick, refuses what no page can hold, and tells what this one will lack. */
public final class Publication {
    public static final String EXTENSION = ".html";

    /** What users call the whole course. */
    public static final String COURSE = "course";

    private static final String LESSON = "lesson";

    private final Contents contents;
    private final List<PageLesson> lessons;
    private final Optional<Path> ffmpeg;

    private Publication(Contents contents, List<PageLesson> lessons, ProgramFinder programs) {
        this.contents = contents;
        this.lessons = lessons;
        ffmpeg = programs.find("ffmpeg");
        PageSounds.requireRoomFor(voiced().mapToDouble(Scene::seconds).sum(), ffmpeg.isPresent());
    }

    /** The workspace has what has been computed of the setup's runs, and is null for a preset that has not been run. */
    public static Publication of(Setup setup, @Nullable Workspace stored, ProgramFinder programs) {
        String title = Figure.titleOf(setup);
        String description = setup.preset().description();
        Course.Lesson only = new Course.Lesson(LESSON, title, description, 0, List.of());
        return new Publication(
                new Contents(title, description, List.of(new Course.Chapter(title, "", List.of(only)))),
                List.of(new PageLesson(LESSON, setup, stored)),
                programs);
    }

    public static Publication ofCourse(Catalogue catalogue, ProgramFinder programs) {
        Course course = BundledCourse.read();
        return new Publication(
                new Contents(
                        "A course in multi-objective optimization",
                        "Short lessons on trade-offs, and on the evolutionary algorithms that find them. Each runs the real algorithm, here in the page.",
                        course.chapters()),
                course.lessons().stream()
                        .map(lesson ->
                                new PageLesson(lesson.id(), Setup.of(Bundled.preset(catalogue, lesson.id())), null))
                        .toList(),
                programs);
    }

    /** Refuses a name that a browser would not take for a page's. */
    public static void checkName(Path file) {
        if (!file.toString().matches("(?is).*\\.html?")) {
            throw new BadInputException(file + ": the name of a page must end in " + EXTENSION);
        }
    }

    private Stream<Scene> scenes() {
        return lessons.stream().flatMap(lesson -> lesson.setup().preset().scenes().stream());
    }

    private Stream<Scene> voiced() {
        return scenes().filter(scene -> scene.voice().audio() != null);
    }

    /** Whether a synthesiser would have scenes to read. */
    public boolean hasSilentScenes() {
        return scenes().anyMatch(scene -> scene.voice().audio() == null);
    }

    /** What the page will lack and what writing it will cost, each as a clause. */
    public List<String> notes(boolean speaking) {
        return Stream.concat(
                        lessons.stream()
                                .flatMap(lesson -> lesson.notes().stream().map(note -> about(lesson, note))),
                        Stream.of(
                                        "ffmpeg is not on PATH, so the sound will not be compressed: it takes about 2.6 MB a minute, and 0.5 with ffmpeg")
                                .filter(note -> ffmpeg.isEmpty()
                                        && (voiced().findAny().isPresent() || (speaking && hasSilentScenes()))))
                .distinct()
                .toList();
    }

    private String about(PageLesson lesson, String remark) {
        return lessons.size() == 1 ? remark : lesson.id() + ": " + remark;
    }

    /**
     * Writes the file whole or not at all, and returns warnings. The progress cancels by throwing.
     *
     * @param synthesiser reads the scenes that have no sound; empty to leave them silent
     */
    public List<String> write(Path file, Optional<Synthesiser> synthesiser, Recorder.Progress progress) {
        checkName(file);
        List<String> warnings = new ArrayList<>();
        AtomicFile.write(
                file,
                out -> AtomicFile.withScratchFolder(file, folder -> {
                    Cargo cargo = gather(folder, synthesiser, progress);
                    PageHtml.write(
                            contents.title(),
                            contents.json(cargo.lengths(), lessons.size() > 1),
                            cargo.files(),
                            cargo.clips(),
                            out);
                    progress.report("lesson", lessons.size(), lessons.size());
                    warnings.addAll(cargo.warnings());
                }));
        return warnings;
    }

    /** The sounds are left in the folder. */
    Cargo gather(Path folder, Optional<Synthesiser> synthesiser, Recorder.Progress progress) throws IOException {
        PageSounds sounds = new PageSounds(ffmpeg, synthesiser, folder, progress);
        Cargo cargo = new Cargo(new TreeMap<>(), sounds.clips(), new HashMap<>(), new ArrayList<>());
        PageImages images = new PageImages(
                scenes().flatMap(scene -> Stream.ofNullable(scene.slide()))
                        .map(Slide::image)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count(),
                cargo.files());
        PageWords words = new PageWords();
        for (PageLesson lesson : lessons) {
            progress.report("lesson", cargo.lengths().size(), lessons.size());
            Consumer<String> warn = warning -> cargo.warnings().add(about(lesson, warning));
            List<Scene> scenes = new ArrayList<>();
            for (Scene silent : sounds.takeFrom(lesson, warn)) {
                progress.report(
                        "image of scene",
                        scenes.size(),
                        lesson.setup().preset().scenes().size());
                scenes.add(silent.withMedia(images::add));
            }
            words.add(lesson.setup(), lesson.addTo(cargo.files(), scenes, progress), warn);
            cargo.lengths()
                    .put(
                            lesson.id(),
                            scenes.stream().mapToDouble(Scene::seconds).sum());
        }
        words.addTo(cargo.files());
        cargo.clips().forEach(clip -> cargo.files().put(FileNames.voice(clip.lesson(), clip.scene()), new byte[0]));
        return cargo;
    }
}
