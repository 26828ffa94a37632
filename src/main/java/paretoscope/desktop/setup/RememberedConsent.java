package paretoscope.desktop.setup;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import paretoscope.problem.external.Answers;
import paretoscope.problem.external.Consent;

/** Consent for one edit of a problem: what was allowed for a trial call is not asked again for the next, or for the run. */
record RememberedConsent(Consent user, Set<String> agreed) implements Consent {
    RememberedConsent(Consent user) {
        this(user, ConcurrentHashMap.newKeySet());
    }

    @Override
    public boolean allows(String action) {
        return agreed.contains(action) || (user.allows(action) && agreed.add(action));
    }

    @Override
    public void warn(String message) {
        user.warn(message);
    }

    @Override
    public void note(String message) {
        user.note(message);
    }

    @Override
    public Optional<Path> journalFolder() {
        return user.journalFolder();
    }

    @Override
    public void uses(Answers answers) {
        user.uses(answers);
    }
}
