package paretoscope.desktop.model;

import java.util.List;
import java.util.function.UnaryOperator;
import paretoscope.preset.Branch;
import paretoscope.preset.Scene;
import paretoscope.preset.SceneBranches;
import paretoscope.run.Edit;
import paretoscope.run.RunSpec;

/** The edits and branches on show, which are the playing scene's if it has its own. */
public final class Branches {
    private final Editor editor;

    Branches(Editor editor) {
        this.editor = editor;
    }

    public void removeEdit(int run, Edit edit) {
        changeOnShow(before -> {
            RunSpec spec = before.preset().runs().get(run);
            List<Edit> kept =
                    spec.edits().stream().filter(other -> !other.equals(edit)).toList();
            return before.withPreset(before.preset().withRun(run, spec.withEdits(kept)));
        });
    }

    public void change(int branch, UnaryOperator<Branch> change) {
        changeOnShow(before -> {
            Branch old = before.setup().branches().get(branch);
            Branch changed = change.apply(old);
            return new RunChange(before)
                    .replacingBranch(branch, List.of(changed))
                    .withScenes(scene ->
                            scene.withBranchNamed(old.spec(), changed.spec().label()));
        });
    }

    public void drop(int branch) {
        changeOnShow(before -> new RunChange(before).replacingBranch(branch, List.of()));
    }

    public void follow(int branch) {
        changeOnShow(before -> new RunChange(before).following(branch));
    }

    private void changeOnShow(UnaryOperator<Document> change) {
        Stage stage = editor.stage();
        if (stage == null || !editor.showsSceneBranches()) {
            editor.attempt(before -> change.apply(before).withScenesAsIn(before));
            return;
        }
        SceneBranches changed =
                SceneBranches.of(change.apply(Document.of(editor.setup())).setup());
        Scene keyframe = stage.keyframe();
        if (keyframe == null) {
            editor.attempt(before -> before.withBranchesOfScene(stage.index(), changed));
        } else {
            editor.showScene(stage.index(), keyframe.withSceneBranches(changed));
        }
    }
}
