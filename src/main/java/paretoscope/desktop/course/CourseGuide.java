package paretoscope.desktop.course;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import paretoscope.desktop.model.LessonPlayer;
import paretoscope.desktop.studio.Studio;
import paretoscope.files.preset.Bundled;
import paretoscope.files.preset.BundledCourse;
import paretoscope.preset.Course;
import paretoscope.preset.CourseProgress;
import paretoscope.preset.Preset;

/** Follows the student through the bundled course, and remembers the place between starts. */
public final class CourseGuide {
    private static final String PROGRESS = "course";

    /**
     * What the offers are made from.
     *
     * @param open the course's lesson that is open, if one is
     * @param aside whether that is only the lesson with which the window starts, which must not lose the student's place
     * @param scene the one on show, or {@link LessonPlayer#NONE}
     */
    record State(
            Course course,
            CourseProgress progress,
            Optional<Course.Lesson> open,
            boolean aside,
            int scene,
            boolean ended) {}

    private final Studio studio;
    private final LessonPlayer player;
    private final ObjectProperty<@Nullable State> state = new SimpleObjectProperty<>();
    private final ReadOnlyBooleanWrapper leading = new ReadOnlyBooleanWrapper();
    private @Nullable Course course;
    private CourseProgress progress;
    private boolean hasLed;
    private boolean ended;

    public CourseGuide(Studio studio) {
        this.studio = studio;
        player = studio.lesson();
        progress = CourseProgress.of(studio.choices().recall(PROGRESS).orElse(""));
    }

    /** Reads the course in the background. */
    public void start() {
        studio.worker().run(BundledCourse::read, this::follow, this::fail);
    }

    private void fail(String cause) {
        studio.dialogs().showError("The lessons could not be listed", cause);
    }

    private void follow(Course read) {
        course = read;
        studio.editor().followSetup(setup -> publish());
        player.index().subscribe(index -> {
            ended = false;
            leading.set(leading.get() && index.intValue() != LessonPlayer.NONE);
            notePlace();
        });
        player.shot().subscribe(shot -> {
            if (shot != null && !ended && isAtTheEnd()) {
                ended = true;
                notePlace();
            }
        });
    }

    private boolean isAtTheEnd() {
        return player.index().get() == player.scenes().size() - 1
                && player.scene()
                        .filter(scene -> player.seconds().get() >= scene.seconds())
                        .isPresent();
    }

    private void notePlace() {
        publish();
        State now = state.get();
        if (now != null && now.scene() != LessonPlayer.NONE) {
            now.open().map(Course.Lesson::id).ifPresent(id -> {
                CourseProgress moved = ended ? progress.finishing(id) : progress.at(id, now.scene());
                setProgress(now.aside() ? moved.at(progress.lesson(), progress.scene()) : moved);
            });
        }
    }

    /** A lesson is known by its heading, however it was opened. That goes when its runs are changed. */
    private void publish() {
        if (course != null) {
            Preset preset = studio.editor().preset();
            Optional<Course.Lesson> open = course.lessons().stream()
                    .filter(lesson -> lesson.title().equals(preset.title())
                            && lesson.description().equals(preset.description()))
                    .findFirst();
            boolean aside = !hasLed
                    && open.filter(lesson -> lesson.id().equals(Bundled.OPENING))
                            .isPresent();
            state.set(new State(course, progress, open, aside, player.index().get(), ended));
        }
    }

    void setProgress(CourseProgress other) {
        if (!other.equals(progress)) {
            progress = other;
            studio.choices().remember(PROGRESS, other.text());
            publish();
        }
    }

    /** The listener hears nothing until the course has been read. */
    void subscribe(Consumer<State> listener) {
        state.subscribe(now -> Optional.ofNullable(now).ifPresent(listener));
    }

    void open(String id, int scene) {
        if (studio.sheet().isVisible()) {
            studio.sheet().close();
        }
        studio.files().openBundled(id, () -> {
            hasLed = true;
            player.show(Math.min(scene, player.scenes().size() - 1));
            leading.set(player.scene().isPresent());
            notePlace();
        });
    }

    /** From the opening of a lesson by the gallery or an offer, until its scenes are left. */
    public ReadOnlyBooleanProperty leading() {
        return leading.getReadOnlyProperty();
    }

    public void openGallery() {
        // It waits its turn behind the reading of the course.
        studio.worker()
                .run(
                        () -> {},
                        () -> Optional.ofNullable(state.get())
                                .ifPresent(now -> new Gallery(
                                                this,
                                                now.course(),
                                                studio.sheet(),
                                                studio.screen().now().theme())
                                        .open(progress)),
                        this::fail);
    }

    /** For the top bar. It is there only beside the lesson with which the window starts. */
    public Node offer() {
        return CourseOffers.wayIn(this);
    }

    /** For the lesson bar: what a lesson builds on at its start, and the next one at its end. */
    public Node links() {
        return CourseOffers.links(this);
    }
}
