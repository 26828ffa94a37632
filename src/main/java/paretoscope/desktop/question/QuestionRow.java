package paretoscope.desktop.question;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.core.Names;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.ErrorLabel;
import paretoscope.desktop.controls.SceneRows;
import paretoscope.desktop.studio.Studio;
import paretoscope.preset.Question;
import paretoscope.preset.Scene;

/** The row that names the chosen scene's question, while it has one. */
public final class QuestionRow extends VBox {
    private final Studio studio;
    /** The sheet as it was left, so that closing it by mistake loses no words. */
    private @Nullable QuestionSheet draft;

    public QuestionRow(Studio studio) {
        this.studio = studio;
        Label summary = SceneRows.words("question-summary");
        summary.setWrapText(false);
        ErrorLabel misfit = new ErrorLabel("question-misfit");
        Button edit = Controls.iconButton("scene-question", Feather.EDIT_2, "Change the question", this::open);
        Button remove = Controls.iconButton(
                "remove-question",
                Feather.TRASH_2,
                "Remove the question",
                () -> studio.scenes().edit(scene -> scene.withQuestion(null)));
        getChildren().addAll(SceneRows.of("Question", summary, remove, edit), misfit);
        studio.scenes().follow(() -> {
            Optional<Scene> scene = studio.scenes().scene();
            Question question = scene.map(Scene::question).orElse(null);
            Controls.setShown(this, question != null);
            summary.setText(question == null ? "" : summaryOf(question));

            misfit.show(
                    question == null
                            ? Optional.empty()
                            : scene.flatMap(question::misfitIn).map(Names::capitalised));
        });
    }

    private static String summaryOf(Question question) {
        return question.prompt().isBlank()
                ? TaskFields.nameOf(question.task())
                : question.prompt().replaceAll("\\s+", " ");
    }

    /** For a scene with a question or without. */
    public void open() {
        studio.scenes().scene().ifPresent(scene -> {
            studio.lesson().pause();
            if (draft == null || !draft.isFor(scene)) {
                draft = new QuestionSheet(studio, scene);
            }
            draft.open();
        });
    }
}
