package paretoscope.desktop.setup;

import java.util.List;
import java.util.Optional;
import paretoscope.core.BadInputException;
import paretoscope.problem.Definition;
import paretoscope.problem.OwnProblem;
import paretoscope.problem.ProblemOutline;
import paretoscope.problem.ProblemType;
import paretoscope.problem.external.Consent;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.problem.formula.FormulaProblem;

/** What the problem editor holds, beside the problem on show that it is to replace. */
record EditedProblem(Definition definition, ProblemOutline shown) {
    /** Empty for a benchmark, a plug-in or a front file. */
    static Optional<Definition> definitionOf(ProblemOutline problem) {
        return problem instanceof OwnProblem own ? own.definition() : Optional.empty();
    }

    boolean isUnchanged() {
        return definitionOf(shown).filter(definition::equals).isPresent();
    }

    /** A problem that keeps its name or those of its objectives is the same one, edited; any other starts clean. */
    boolean isRevision() {
        return definitionOf(shown)
                .filter(old -> (old.program() == null) == (definition.program() == null))
                .filter(old -> old.name().equals(definition.name())
                        || objectiveNames(old).equals(objectiveNames(definition)))
                .isPresent();
    }

    private static List<String> objectiveNames(Definition of) {
        return of.objectives().stream().map(Definition.Objective::name).toList();
    }

    /** It may wait for the user's consent to a program, so it is not for the JavaFX thread. */
    ProblemType toType(Consent consent) {
        if (definition.program() == null) {
            return new FormulaProblem(definition).toType();
        }
        return toProgram(consent).toType();
    }

    /** Likewise. */
    ExternalProblem toProgram(Consent consent) {
        ExternalProblem edited = ExternalProblem.behind(shown)
                .map(old -> old.revisedTo(definition, consent))
                .orElseGet(() -> new ExternalProblem(definition, consent));
        if (!edited.isAllowed()) {
            throw new BadInputException("The program was not allowed to run, so the problem stays as it was.");
        }
        return edited;
    }
}
