package paretoscope.view.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import paretoscope.core.Points;
import paretoscope.core.RandomStream;
import paretoscope.core.VariableSpace;
import paretoscope.problem.Definition;
import paretoscope.problem.OwnProblem;
import paretoscope.problem.ProblemOutline;
import paretoscope.problem.formula.FormulaProblem;

/** What a problem's formulas say of a design besides its objectives: the named values, and how it stands to each constraint. */
final class FormulaDetails {
    /** How a design can stand to a constraint. */
    static final List<String> STANDINGS = List.of("inactive", Quantities.ACTIVE, Quantities.BROKEN);

    /** A search never lands exactly on a limit, so a constraint is active within this share of its usual room. */
    private static final double NEAR = 0.01;

    private static final int SAMPLES = 200;
    private static final Map<FormulaProblem, double[]> ROOMS = Collections.synchronizedMap(new WeakHashMap<>());

    private final FormulaProblem problem;
    private final Definition definition;
    private final Function<Specimen, double[]> variablesOf;
    private final Map<Specimen, double[]> known = new ConcurrentHashMap<>();

    private FormulaDetails(FormulaProblem problem, Definition definition, Function<Specimen, double[]> variablesOf) {
        this.problem = problem;
        this.definition = definition;
        this.variablesOf = variablesOf;
    }

    /** Empty unless the problem is one of formulas. The function gives a design's variables, or none if they are unknown. */
    static Optional<FormulaDetails> of(ProblemOutline outline, Function<Specimen, double[]> variablesOf) {
        return outline instanceof OwnProblem own && own.given() instanceof FormulaProblem formulas
                ? own.definition().map(definition -> new FormulaDetails(formulas, definition, variablesOf))
                : Optional.empty();
    }

    List<String> valueNames() {
        return definition.values().stream().map(Definition.Value::name).toList();
    }

    List<String> constraints() {
        return definition.constraints().stream()
                .map(text -> text.strip().replaceAll("\\s+", " "))
                .toList();
    }

    /** The values, and then for each constraint an index into {@link #STANDINGS}. Each design is worked out once. */
    double[] of(Specimen design) {
        return known.computeIfAbsent(design, this::workedOut);
    }

    private double[] workedOut(Specimen design) {
        int values = definition.values().size();
        double[] details = new double[values + definition.constraints().size()];
        Arrays.fill(details, Double.NaN);
        double[] point = variablesOf.apply(design);
        if (point.length > 0 && details.length > 0) {
            double[] results = problem.trial(point);
            double[] slacks = problem.slacks(point);
            double[] rooms = ROOMS.computeIfAbsent(problem, FormulaDetails::roomsOf);
            Arrays.setAll(
                    details,
                    i -> i < values
                            ? (Double.isFinite(results[i]) ? results[i] : Double.NaN)
                            : standing(results[problem.objectiveCount() + i], slacks[i - values], rooms[i - values]));
        }
        return details;
    }

    private static double standing(double violation, double slack, double room) {
        return violation <= 0 ? (slack <= NEAR * room ? 1 : 0) : 2;
    }

    /** For each constraint, the median slack of some random designs that meet it; with none that does, the least miss. */
    private static double[] roomsOf(FormulaProblem problem) {
        RandomStream random = new RandomStream(0, 0);
        VariableSpace space = new VariableSpace(problem);
        double[][] slacks = new double[SAMPLES][];
        Arrays.setAll(slacks, sample -> problem.slacks(space.randomPoint(random)));
        return Arrays.stream(Points.transpose(slacks))
                .mapToDouble(each -> {
                    double[] met = Arrays.stream(each)
                            .filter(slack -> slack > 0 && Double.isFinite(slack))
                            .sorted()
                            .toArray();
                    return met.length > 0
                            ? met[met.length / 2]
                            : Arrays.stream(each)
                                    .filter(Double::isFinite)
                                    .map(Math::abs)
                                    .min()
                                    .orElse(0);
                })
                .toArray();
    }
}
