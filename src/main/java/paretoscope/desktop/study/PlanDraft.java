package paretoscope.desktop.study;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Catalogue;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.FileWorker;
import paretoscope.problem.external.Consent;
import paretoscope.study.StudyFolder;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.PlanReader;
import paretoscope.study.plan.PlanSource;
import paretoscope.study.plan.PlanText;

/** A plan's text while it is edited, checked at each change. It knows no controls, and belongs to the JavaFX thread. */
final class PlanDraft {
    /**
     * What the text turned out to be.
     *
     * @param plan null if the text is refused
     * @param verdict the size of the study, or the cause of the refusal
     * @param warning the first sweep that an edit overrules; usually empty
     * @param unallowed what the plan would start or load, to which the user has not yet agreed
     * @param folderName for the study, unless the user chooses another; empty if the text is refused
     */
    record Checked(
            PlanSource source,
            @Nullable Plan plan,
            String verdict,
            String warning,
            List<String> unallowed,
            String folderName) {
        boolean canRun() {
            return plan != null && unallowed.isEmpty();
        }
    }

    private final Catalogue catalogue;
    private final FileWorker worker;
    private final Consumer<String> onFailure;
    private final Set<String> allowed = ConcurrentHashMap.newKeySet();
    private final AtomicInteger latestCheck = new AtomicInteger();
    private final StringProperty text = new SimpleStringProperty("");
    private final ObjectProperty<@Nullable Checked> checked = new SimpleObjectProperty<>();
    private Path folder = Path.of("").toAbsolutePath();

    PlanDraft(Catalogue catalogue, FileWorker worker, Consumer<String> onFailure) {
        this.catalogue = catalogue;
        this.worker = worker;
        this.onFailure = onFailure;
        text.subscribe((before, now) -> check(result -> {}));
    }

    StringProperty text() {
        return text;
    }

    ObservableValue<@Nullable Checked> checked() {
        return checked;
    }

    /** The plan that the text is now; empty while the text is refused or has not been checked. */
    Optional<Plan> plan() {
        return Optional.ofNullable(checked.get())
                .filter(result -> result.source().text().equals(text.get()))
                .map(Checked::plan);
    }

    /** The consents given so far. */
    Consent consent() {
        return allowed::contains;
    }

    /** Whatever the source already has consent for stays allowed. */
    void replace(PlanSource source) {
        Consent noting = action -> {
            if (source.consent().allows(action)) {
                allowed.add(action);
            }
            return allowed.contains(action);
        };
        if (!source.consent().equals(Consent.REFUSING)) {
            worker.run(() -> verdictOn(source.text(), source.folder(), noting), unused -> {}, onFailure);
        }
        folder = source.folder();
        text.set(source.text());
        check(result -> {});
    }

    /** Agrees to whatever the plan would start or load. */
    void allow(Consumer<Checked> then) {
        Optional.ofNullable(checked.get()).ifPresent(result -> allowed.addAll(result.unallowed()));
        check(then);
    }

    /** Makes a change only if the plan that results is sound; otherwise the consumer gets the cause. */
    void tryEdit(UnaryOperator<String> edit, Consumer<Optional<String>> outcome) {
        String before = text.get();
        Path from = folder;
        worker.run(
                () -> withJars(verdictOn(edit.apply(before), from, consent())),
                result -> {
                    if (result.plan() != null && text.get().equals(before)) {
                        text.set(result.source().text());
                    }
                    outcome.accept(
                            result.plan() == null
                                    ? Optional.of(result.verdict().replaceFirst("^Line \\d+: ", ""))
                                    : Optional.empty());
                },
                cause -> outcome.accept(Optional.of(cause)));
    }

    /** An edit may bring in a plug-in, and the study must find its jar again in a later session. */
    private Checked withJars(Checked edited) {
        PlanSource source = edited.source();
        String listing = edited.plan() == null
                ? source.text()
                : PlanText.withJars(source.text(), edited.plan(), source.folder());
        return listing.equals(source.text()) ? edited : verdictOn(listing, source.folder(), consent());
    }

    /** The consumer hears nothing if the text changes meanwhile. */
    void check(Consumer<Checked> then) {
        int number = latestCheck.incrementAndGet();
        String now = text.get();
        Path from = folder;
        // While the user types, all but the latest text are passed over.
        Supplier<Optional<Checked>> checking =
                () -> number == latestCheck.get() ? Optional.of(verdictOn(now, from, consent())) : Optional.empty();
        worker.run(
                checking,
                result -> result.filter(unused -> number == latestCheck.get()).ifPresent(latest -> {
                    checked.set(latest);
                    then.accept(latest);
                }),
                onFailure);
    }

    private Checked verdictOn(String planText, Path from, Consent consent) {
        Set<String> unallowed = Collections.synchronizedSet(new LinkedHashSet<>());
        PlanSource source = new PlanSource(catalogue, planText, "plan", from, action -> {
            boolean agreed = consent.allows(action);
            if (!agreed) {
                unallowed.add(action);
            }
            return agreed;
        });
        try {
            Plan plan = PlanReader.read(source);
            String size = Numbers.counted(plan.instances().size(), "problem") + " × "
                    + Numbers.counted(plan.entrants().size(), "run") + " × " + Numbers.counted(plan.seeds(), "seed")
                    + " = "
                    + Numbers.grouped((long) plan.seeds()
                            * plan.instances().size()
                            * plan.entrants().size())
                    + " in all" + (plan.imports().isEmpty() ? "" : ", and imports");
            return new Checked(
                    source,
                    plan,
                    size,
                    plan.overruledSweeps().stream().findFirst().orElse(""),
                    List.copyOf(unallowed),
                    StudyFolder.nameFor(plan));
        } catch (BadInputException e) {
            String cause = e.getMessage().replaceFirst("^plan, line", "Line").replaceFirst("^plan: ", "");
            return new Checked(source, null, cause, "", List.copyOf(unallowed), "");
        }
    }
}
