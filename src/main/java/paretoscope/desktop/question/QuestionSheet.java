package paretoscope.desktop.question;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import paretoscope.core.BadInputException;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Background;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.ErrorLabel;
import paretoscope.desktop.controls.SceneRows;
import paretoscope.desktop.studio.Studio;
import paretoscope.desktop.words.WordsField;
import paretoscope.film.story.SceneRuns;
import paretoscope.preset.Question;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.timeline.Exploration;
import paretoscope.timeline.PaidRuns;
import paretoscope.view.question.Quiz;

/** Writes the chosen scene's question. It is put to the real runs before it is kept, as one step to undo. */
final class QuestionSheet extends VBox {
    private static final ExecutorService THREAD = Background.thread("question-check");
    private static final double WIDTH = 720;

    private final Studio studio;
    private final Scene scene;
    private final int index;
    private final Setup lesson;
    private final TaskFields task;
    private final WordsField promptField;
    private final TextField pause =
            Controls.described(new TextField(), "question-pause", "The seconds that a video leaves for thinking");
    private final ErrorLabel error = new ErrorLabel("question-error");
    private final Label progress = Controls.label("", "field-title");
    private final Button keep;
    private String prompt;
    private String why;
    private volatile boolean onShow;

    QuestionSheet(Studio studio, Scene scene) {
        super(8);
        this.studio = studio;
        this.scene = scene;
        index = studio.scenes().chosen().get();
        lesson = studio.editor().document().setup();
        Optional<Question> old = Optional.ofNullable(scene.question());
        prompt = old.map(Question::prompt).orElse("");
        why = old.map(Question::why).orElse("");
        task = new TaskFields(scene, scene.staged(lesson));
        promptField = new WordsField(
                studio, "question-ask", "The question; left empty, it is worded for you", 1, text -> prompt = text);
        promptField.show(prompt, this);
        WordsField whyField =
                new WordsField(studio, "question-because", "What to add once it is answered", 2, text -> why = text);
        whyField.show(why, this);
        pause.setText(Numbers.plain(old.map(Question::pause).orElse(Question.USUAL_PAUSE)));
        pause.setPrefColumnCount(3);
        keep = Controls.smallButton(
                "question-keep", "Check and keep", "Put the question to the real runs, and keep it", this::check);
        keep.setDefaultButton(true);
        getChildren()
                .addAll(
                        SceneRows.of("Ask", Controls.grown(promptField)),
                        task,
                        SceneRows.of("Why", Controls.grown(whyField)),
                        SceneRows.of(
                                "Pause",
                                pause,
                                Controls.label("seconds to think, in a video", "field-title"),
                                Controls.spacer(),
                                progress,
                                keep),
                        error);
        setPrefWidth(WIDTH);
        sceneProperty().subscribe(window -> onShow = window != null);
    }

    boolean isFor(Scene chosen) {
        return chosen.equals(scene)
                && index == studio.scenes().chosen().get()
                && lesson.equals(studio.editor().document().setup());
    }

    void open() {
        studio.sheet().open("The question of scene " + (index + 1), this);
        promptField.startTyping();
    }

    private Scene written() {
        double seconds = Numbers.parseTyped(pause.getText().strip()).orElse(0);
        if (!(seconds >= Question.SHORTEST_PAUSE && seconds <= Question.LONGEST_PAUSE)) {
            throw new BadInputException("the pause must be from " + Numbers.plain(Question.SHORTEST_PAUSE) + " to "
                    + Numbers.plain(Question.LONGEST_PAUSE) + " seconds");
        }
        Question question = new Question(
                TaskFields.atMost(Question.LONGEST_TEXT, "the question", prompt),
                task.task(),
                TaskFields.atMost(Question.LONGEST_TEXT, "the why", why),
                seconds);
        if (!question.choices().isEmpty() && prompt.isBlank()) {
            throw new BadInputException("write the question that the choices answer");
        }
        Scene asking = task.prepared(scene, question.task()).withQuestion(question);
        question.misfitIn(asking).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        return asking;
    }

    private void check() {
        Scene asking;
        try {
            asking = written();
        } catch (BadInputException refusal) {
            refuse(Background.describe(refusal));
            return;
        }
        // A program is not called behind its owner's back; its question is checked when it is asked.
        if (task.task() instanceof Question.Pick || PaidRuns.charges(asking.staged(lesson))) {
            keep(asking);
            return;
        }
        error.show(Optional.empty());
        progress.setText("Asking the runs…");
        keep.setDisable(true);
        THREAD.execute(() -> {
            try {
                SceneRuns runs = new SceneRuns(Exploration.start(lesson));
                runs.setListener((done, wanted) -> {
                    if (!onShow) {
                        throw new CancellationException();
                    }
                });
                Quiz.checked(asking, runs::upTo);
                Platform.runLater(() -> keep(asking));
            } catch (CancellationException closed) {
                Platform.runLater(() -> refuse(""));
            } catch (RuntimeException | OutOfMemoryError e) {
                Platform.runLater(() -> refuse(Background.describe(e)));
            }
        });
    }

    private void refuse(String reason) {
        progress.setText("");
        keep.setDisable(false);
        error.show(Optional.of(reason).filter(text -> !text.isEmpty()).map(Names::capitalised));
    }

    private void keep(Scene asking) {
        List<Scene> scenes = studio.scenes().scenes();
        if (!onShow || index >= scenes.size() || !scenes.get(index).equals(scene)) {
            refuse("");
            return;
        }
        Optional<String> refusal = studio.scenes().change(all -> all.set(index, asking));
        refuse(refusal.orElse(""));
        if (refusal.isEmpty()) {
            studio.sheet().close();
            studio.lesson().seekAfresh(index, asking.seconds());
        }
    }
}
