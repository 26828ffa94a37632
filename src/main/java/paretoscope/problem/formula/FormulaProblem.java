package paretoscope.problem.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.RandomStream;
import paretoscope.core.Repairable;
import paretoscope.core.Repairs;
import paretoscope.problem.DefinedProblem;
import paretoscope.problem.Definition;
import paretoscope.problem.Fault;

/** A problem given by formulas. They can do arithmetic and nothing else. */
public final class FormulaProblem extends DefinedProblem implements Repairable {
    /**
     * @param results the slots of the values, the objectives, then each constraint's violation
     * @param gaps those of the equalities
     * @param links of each constraint
     */
    private record Compiled(ExpressionTree tree, int[] results, int[] gaps, List<List<Link>> links) {}

    /** A comparison, with the slot of its gap. */
    private record Link(String sign, int slot) {
        double slackIn(double[] row) {
            return switch (sign) {
                case "<", "<=" -> -row[slot];
                case ">", ">=" -> row[slot];
                case "!=" -> Math.abs(row[slot]);
                default -> Math.min(0, Comparison.EQUALITY_TOLERANCE - Math.abs(row[slot]));
            };
        }
    }

    private final ExpressionTree tree;
    private final int[] results;
    private final int valueCount;
    private final List<List<Link>> links;
    private final @Nullable EqualityRepair repair;

    /** Refuses a definition at its first mistake. */
    public FormulaProblem(Definition definition) {
        super(definition);
        valueCount = definition.values().size();
        Compiled compiled = compile(definition, fault -> {
            throw fault.toException();
        });
        tree = compiled.tree();
        results = compiled.results();
        links = compiled.links();
        repair = compiled.gaps().length > 0 && definition.equalities() == Definition.Equalities.REPAIR
                ? new EqualityRepair(tree, compiled.gaps(), this)
                : null;
    }

    /** Every mistake of a definition, with the first of each formula. */
    public static List<Fault> faultsOf(Definition definition) {
        List<Fault> faults = new ArrayList<>(definition.faults());
        compile(definition, faults::add);
        return faults;
    }

    public static boolean hasEquality(Definition definition) {
        return definition.constraints().stream()
                .flatMap(FormulaProblem::outsideBrackets)
                .anyMatch(token -> Comparison.isEquality(token.text()));
    }

    /** The first release moved no point onto an equality, and read a constraint's strict signs as the loose ones. */
    public static Definition asFirstReleased(Definition definition) {
        return definition
                .withConstraints(definition.constraints().stream()
                        .map(FormulaProblem::loosened)
                        .toList())
                .withEqualities(hasEquality(definition) ? Definition.Equalities.TOLERATE : definition.equalities());
    }

    private static String loosened(String constraint) {
        StringBuilder text = new StringBuilder(constraint);
        outsideBrackets(constraint)
                .filter(token -> token.is("<") || token.is(">"))
                .forEach(sign -> text.insert(sign.to() + text.length() - constraint.length(), '='));
        return text.toString();
    }

    private static Stream<Token> outsideBrackets(String constraint) {
        Stream.Builder<Token> outside = Stream.builder();
        int depth = 0;
        for (Token token : Token.split(constraint)) {
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (depth == 0) {
                outside.add(token);
            }
        }
        return outside.build();
    }

    private static Compiled compile(Definition definition, Consumer<Fault> onFault) {
        Scope scope = new Scope(definition);
        ExpressionTree.Builder tree = scope.tree();
        List<Term> results = new ArrayList<>();
        List<Term> gaps = new ArrayList<>();
        List<List<Comparison>> constraints = new ArrayList<>();
        for (int i = 0; i < definition.values().size(); i++) {
            Definition.Value value = definition.values().get(i);
            Term term = read("value." + i, value.formula(), scope, Parser::value, onFault);
            results.add(term);
            // A named constant is never -0.
            scope.define(value.name(), term.isConstant() ? Term.of(term.constant() + 0.0) : term);
        }
        for (int i = 0; i < definition.objectives().size(); i++) {
            Definition.Objective objective = definition.objectives().get(i);
            Term term = read("objective." + i, objective.formula(), scope, Parser::value, onFault);
            results.add(term);
            scope.define(objective.name(), term);
        }
        Function<Parser, Term> violation = parser -> {
            List<Comparison> links = parser.constraint();
            constraints.add(links);
            links.stream().filter(link -> Comparison.isEquality(link.sign())).forEach(link -> gaps.add(link.gap()));
            return tree.fold(
                    Operation.ADD,
                    links.stream().map(link -> link.violation(tree)).toList());
        };
        for (int i = 0; i < definition.constraints().size(); i++) {
            results.add(read("constraints." + i, definition.constraints().get(i), scope, violation, onFault));
        }
        int[] resultSlots = results.stream().mapToInt(tree::slotOf).toArray();
        int[] gapSlots = gaps.stream().mapToInt(tree::slotOf).toArray();
        List<List<Link>> links = constraints.stream()
                .map(each -> each.stream()
                        .map(link -> new Link(link.sign(), tree.slotOf(link.gap())))
                        .toList())
                .toList();
        return new Compiled(tree.build(), resultSlots, gapSlots, links);
    }

    /** A formula with a mistake stands for an unknown number, so that those below it can still be checked. */
    private static Term read(
            String key, String text, Scope scope, Function<Parser, Term> reader, Consumer<Fault> onFault) {
        try {
            return reader.apply(new Parser(text, scope));
        } catch (Mistake mistake) {
            onFault.accept(text.isBlank() ? new Fault(key, "the formula is empty") : mistake.toFault(key, text));
            return scope.tree().newVariable();
        }
    }

    /** The result of every formula at one point: the values, the objectives, then each constraint's violation. */
    public double[] trial(double[] point) {
        double[] row = tree.newRow();
        tree.evaluate(point, row);
        return Arrays.stream(results).mapToDouble(slot -> row[slot]).toArray();
    }

    /** How far a point lies inside each constraint, at its tightest comparison: negative outside, and 0 on an equality. */
    public double[] slacks(double[] point) {
        double[] row = tree.newRow();
        tree.evaluate(point, row);
        return links.stream()
                .mapToDouble(each -> each.stream()
                        .mapToDouble(link -> link.slackIn(row))
                        .min()
                        .orElse(0))
                .toArray();
    }

    @Override
    public Repairs repair(double[][] points, RandomStream random) {
        return repair == null ? Repairs.NONE : repair.apply(points, random);
    }

    @Override
    public void evaluate(double[][] variables, double[][] objectives, double[] violations) {
        double[] row = tree.newRow();
        for (int i = 0; i < variables.length; i++) {
            tree.evaluate(variables[i], row);
            Arrays.setAll(objectives[i], m -> row[results[valueCount + m]]);
            for (int constraint = valueCount + objectiveCount(); constraint < results.length; constraint++) {
                violations[i] += row[results[constraint]];
            }
        }
    }
}
