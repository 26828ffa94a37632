package paretoscope.view.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Terms;
import paretoscope.preset.ColumnFilter;
import paretoscope.preset.DesignFilters;
import paretoscope.preset.FrontFile;
import paretoscope.preset.OtherColumn;
import paretoscope.preset.Setup;
import paretoscope.problem.ProblemOutline;

/** The columns that a setup's designs have: the problem's own, joined by name with those of the front files. Any thread may read them. */
public final class Quantities {
    public static final String ACTIVE = "active";
    public static final String BROKEN = "broken";
    public static final String VIOLATION = "violation";

    /** One column as it is put together. Its own value is for designs whose file has no cell for it. */
    private static final class Draft {
        final Quantity.Kind kind;
        final Map<String, Integer> words = new LinkedHashMap<>();
        final @Nullable ToDoubleFunction<Specimen> own;
        final Map<FrontFile, ToDoubleFunction<Specimen>> cells = new HashMap<>();

        Draft(Quantity.Kind kind, List<String> words, @Nullable ToDoubleFunction<Specimen> own) {
            this.kind = kind;
            this.own = own;
            words.forEach(this::placeOf);
        }

        int placeOf(String word) {
            words.putIfAbsent(word, words.size());
            return words.getOrDefault(word, 0);
        }

        boolean canTake(FrontFile file, OtherColumn column) {
            return (kind == Quantity.Kind.VARIABLE || kind == Quantity.Kind.VALUE)
                    && words.isEmpty() == column.words().isEmpty()
                    && !cells.containsKey(file);
        }

        void take(FrontFile file, int column) {
            int[] places = file.others().get(column).words().stream()
                    .mapToInt(this::placeOf)
                    .toArray();
            cells.put(file, design -> {
                double cell = design.cell(column);
                return places.length == 0 || Double.isNaN(cell) ? cell : places[(int) cell];
            });
        }

        Quantity named(String name) {
            ToDoubleFunction<Specimen> otherwise = own == null ? design -> Double.NaN : own;
            return new Quantity(
                    name,
                    kind,
                    List.copyOf(words.keySet()),
                    own != null,
                    design -> cells.getOrDefault(design.file(), otherwise).applyAsDouble(design));
        }
    }

    private final Map<String, Quantity> byName = new LinkedHashMap<>();
    private final Map<FrontFile, FileVariables> variables = new HashMap<>();
    private final Optional<FormulaDetails> details;

    public Quantities(Setup setup) {
        ProblemOutline problem = setup.problem();
        setup.preset().layout().overlays().forEach(file -> variables.put(file, new FileVariables(file, problem)));
        details = FormulaDetails.of(problem, this::variablesOf);
        Map<String, Draft> drafts = new LinkedHashMap<>();
        Terms terms = problem.terms();
        IntStream.range(0, problem.objectiveCount())
                .forEach(m -> add(
                        drafts,
                        terms.objective(m),
                        new Draft(
                                Quantity.Kind.OBJECTIVE,
                                List.of(),
                                design -> terms.sign(m) * design.solution().objectives()[m])));
        List<Draft> ofVariables = IntStream.range(0, setup.hasRuns() ? problem.variableCount() : 0)
                .mapToObj(v -> add(drafts, terms.variable(v), variable(terms, v)))
                .toList();
        details.ifPresent(formulas -> addFormulas(drafts, formulas));
        if (problem.isConstrained()) {
            add(
                    drafts,
                    VIOLATION,
                    new Draft(
                            Quantity.Kind.CONSTRAINT,
                            List.of(),
                            design -> design.file() == null ? design.solution().violation() : Double.NaN));
        }
        setup.preset().layout().overlays().forEach(file -> addFile(drafts, file, ofVariables));
        drafts.forEach((name, draft) -> byName.put(name, draft.named(name)));
    }

    /** A named variable counts its names from 1. */
    private static Draft variable(Terms terms, int v) {
        List<String> names = terms.choices().getOrDefault(v, List.of());
        return new Draft(
                Quantity.Kind.VARIABLE,
                names,
                design -> design.file() == null ? design.cell(v) - (names.isEmpty() ? 0 : 1) : Double.NaN);
    }

    private static void addFormulas(Map<String, Draft> drafts, FormulaDetails formulas) {
        List<String> values = formulas.valueNames();
        List<String> constraints = formulas.constraints();
        IntStream.range(0, values.size())
                .forEach(i -> add(
                        drafts,
                        values.get(i),
                        new Draft(Quantity.Kind.VALUE, List.of(), design -> formulas.of(design)[i])));
        IntStream.range(0, constraints.size())
                .forEach(i -> add(
                        drafts,
                        constraints.get(i),
                        new Draft(
                                Quantity.Kind.CONSTRAINT,
                                FormulaDetails.STANDINGS,
                                design -> formulas.of(design)[values.size() + i])));
    }

    private void addFile(Map<String, Draft> drafts, FrontFile file, List<Draft> ofVariables) {
        Map<Integer, Draft> matched = new HashMap<>();
        IntStream.range(0, ofVariables.size())
                .forEach(v ->
                        matched.put(Objects.requireNonNull(variables.get(file)).columnOf(v), ofVariables.get(v)));
        for (int column = 0; column < file.others().size(); column++) {
            OtherColumn other = file.others().get(column);
            Draft namesake = drafts.get(other.name());
            Draft draft = matched.getOrDefault(
                    column,
                    namesake != null && namesake.own != null && namesake.kind == Quantity.Kind.VARIABLE
                            ? null
                            : namesake);
            if (draft == null || !draft.canTake(file, other)) {
                draft = add(
                        drafts,
                        namesake == null ? other.name() : other.name() + " in " + file.name(),
                        new Draft(other.isVariable() ? Quantity.Kind.VARIABLE : Quantity.Kind.VALUE, List.of(), null));
            }
            draft.take(file, column);
        }
    }

    private static Draft add(Map<String, Draft> drafts, String name, Draft draft) {
        String free = name;
        for (int copy = 2; drafts.containsKey(free); copy++) {
            free = name + " (" + copy + ")";
        }
        drafts.put(free, draft);
        return draft;
    }

    private double[] variablesOf(Specimen design) {
        FileVariables ofFile = variables.get(design.file());
        return ofFile == null ? design.solution().variables() : ofFile.of(design.solution());
    }

    /** Evaluates its formulas now, so that the JavaFX thread need not. */
    void prepare(Specimen design) {
        details.ifPresent(formulas -> formulas.of(design));
    }

    public List<Quantity> all() {
        return List.copyOf(byName.values());
    }

    public List<Quantity> ofKind(Quantity.Kind kind) {
        return byName.values().stream()
                .filter(quantity -> quantity.kind() == kind)
                .toList();
    }

    public Optional<Quantity> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** A filter on a column that is not there lets everything through. */
    boolean admit(Specimen design, DesignFilters filters) {
        for (ColumnFilter filter : filters.filters()) {
            Quantity quantity = byName.get(filter.column());
            if (quantity != null && !filter.isOpen() && !quantity.passes(design, filter)) {
                return false;
            }
        }
        return true;
    }
}
