package paretoscope.desktop.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The documents that undo and redo go to. */
final class UndoHistory {
    private static final int MOST_UNDOS = 200;

    private final Deque<Document> undos = new ArrayDeque<>();
    private final Deque<Document> redos = new ArrayDeque<>();

    void remember(Document before) {
        undos.push(before);
        if (undos.size() > MOST_UNDOS) {
            undos.removeLast();
        }
        redos.clear();
    }

    /** For a gesture, whose later tweaks take the place of its earlier ones. */
    void forgetIfLast(Document before) {
        if (before.equals(undos.peek())) {
            undos.pop();
        }
    }

    /** Once a scene's copy of the document has gone, what a student changed in it is no step any more. */
    void comeHome(Document present) {
        for (Deque<Document> steps : List.of(undos, redos)) {
            List<Document> all = List.copyOf(steps);
            steps.clear();
            Document neighbour = present;
            for (Document step : all) {
                if (step.visit() == null || !step.atHome().hasSameWorkAs(neighbour)) {
                    neighbour = step.atHome();
                    steps.add(neighbour);
                }
            }
        }
    }

    Optional<Document> next(boolean back) {
        return Optional.ofNullable((back ? undos : redos).peek());
    }

    /** Goes to the {@link #next} document from the present one. */
    void step(boolean back, Document present) {
        (back ? undos : redos).pop();
        (back ? redos : undos).push(present);
    }
}
