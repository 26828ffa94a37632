package paretoscope.desktop.controls;

import java.util.Optional;

/** What the user has chosen before, by the name of the question. */
public interface Choices {
    Optional<String> recall(String question);

    void remember(String question, String answer);

    void forget(String question);
}
