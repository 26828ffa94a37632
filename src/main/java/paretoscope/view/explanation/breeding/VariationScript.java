package paretoscope.view.explanation.breeding;

import static paretoscope.view.explanation.Words.count;
import static paretoscope.view.explanation.Words.number;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.algorithm.variation.VariationDecision;
import paretoscope.core.Solution;
import paretoscope.core.Terms;
import paretoscope.view.draw.Scale;
import paretoscope.view.explanation.Phase;
import paretoscope.view.explanation.Script;
import paretoscope.view.explanation.ScriptEntry;
import paretoscope.view.explanation.Sketch;
import paretoscope.view.explanation.Words;

/** Puts the making of one mating's children into words: crossover or differential evolution, and then mutation. */
public final class VariationScript {
    public static final ScriptEntry<VariationDecision> ENTRY = new ScriptEntry<>(
            VariationDecision.class, (script, run) -> new VariationScript(script.during(Phase.VARIATION)).write(run));

    private static final int TABLE_ROWS = 6;

    private final Script script;

    /** For each child of the latest mating that is still to be mutated, what has happened to it so far. */
    private final Deque<String> stories = new ArrayDeque<>();

    private VariationScript(Script script) {
        this.script = script;
    }

    private void write(List<VariationDecision> run) {
        for (int i = 0; i < run.size(); i++) {
            int mutations = (int) run.stream()
                    .skip(i + 1L)
                    .takeWhile(VariationDecision.Mutated.class::isInstance)
                    .count();
            if (run.get(i) instanceof VariationDecision.Crossed crossed) {
                cross(crossed, mutations);
            } else if (run.get(i) instanceof VariationDecision.Differenced differenced) {
                difference(differenced, mutations > 0);
            } else if (run.get(i) instanceof VariationDecision.Mutated mutated) {
                mutate(mutated);
            }
        }
    }

    private void cross(VariationDecision.Crossed crossed, int children) {
        List<Sketch.Strand> parents = List.of(strand(crossed.first()), strand(crossed.second()));
        List<Sketch.Strand> drafts = IntStream.range(0, children)
                .mapToObj(i -> new Sketch.Strand(
                        script.name(script.nextChild() + i), i == 0 ? crossed.one() : crossed.other()))
                .toList();
        Sketch.Genes genes = new Sketch.Genes(parents, drafts);
        int[] changed = genes.changed();
        String pair = parents.get(0).label() + " and " + parents.get(1).label();
        String young = Words.list(drafts.stream().map(Sketch.Strand::label).toList());
        List<Sketch> sketches = sketches(genes, crossed.first(), crossed.second());
        String sentence;
        if (changed.length == 0) {
            sentence = (crossed.first().id() == crossed.second().id()
                            ? parents.get(0).label() + " is paired with itself"
                            : Arrays.equals(
                                            crossed.first().variables(),
                                            crossed.second().variables())
                                    ? pair + " are alike in every variable"
                                    : "Crossover leaves " + pair + " as they are this time")
                    + ", so " + young
                    + (children == 1 ? " starts as a copy of " + parents.get(0).label() + "." : " start as copies.");
        } else {
            int v = changed[0];
            OperatorWords words = new OperatorWords(crossed.applied(), this::variable);
            List<String> values = valuesOf(
                    v,
                    Stream.concat(parents.stream(), drafts.stream())
                            .mapToDouble(strand -> strand.values()[v])
                            .toArray());
            sentence = words.areAllStretches()
                    ? "Crossover of " + pair + " makes " + young
                            + (children == 1 ? " and a twin that is not used: " : ": ")
                            + words.stretches().orElseThrow() + "."
                    : "Crossover of " + pair + " makes " + young + ", with "
                            + (crossed.applied().isEmpty() ? "new" : "other") + " values in " + share(changed) + ": in "
                            + variable(v) + ", their " + Words.list(values.subList(0, 2))
                            + (children == 1 ? " give " : " become ") + Words.list(values.subList(2, values.size()))
                            + ".";
            sketches.add(new Sketch.Rule(words.rules(VariationDecision.How.SBX)));
            IntStream.range(0, children)
                    .forEach(i -> sketches.add(new Sketch.Move(
                            parents.get(i).values(), drafts.get(i).values())));
        }
        script.step("Cross the two parents, variable by variable", sentence, sketches);
        for (int i = 0; i < children; i++) {
            int[] own = new Sketch.Genes(List.of(parents.get(i)), List.of(drafts.get(i))).changed();
            stories.add(own.length == 0 ? "it started as a copy of one parent" : "crossover changed " + share(own));
        }
    }

    private void difference(VariationDecision.Differenced step, boolean mutates) {
        int child = script.nextChild();
        List<Sketch.Strand> sources = Stream.of(step.target(), step.base(), step.plus(), step.minus())
                .map(this::strand)
                .toList();
        Sketch.Genes genes = new Sketch.Genes(sources, List.of(new Sketch.Strand(script.name(child), step.trial())));
        int[] changed = genes.changed();
        List<Sketch> sketches = sketches(genes, step.target(), step.base(), step.plus(), step.minus());
        double[] moved = new double[step.trial().length];
        Arrays.setAll(
                moved,
                v -> step.base().variables()[v]
                        + step.factor()
                                * (step.plus().variables()[v] - step.minus().variables()[v]));
        sketches.addAll(
                List.of(
                        new Sketch.Move(step.minus().variables(), step.plus().variables()),
                        new Sketch.Move(step.base().variables(), moved),
                        new Sketch.Rule(
                                "Differential evolution steps by the difference between two members, so its steps shrink as the population draws together.")));
        if (moved.length == 2) {
            sketches.add(new Sketch.Caption("One arrow is the difference, and the other its scaled copy."));
        }
        String formula = sources.get(1).label() + " + " + number(step.factor()) + "·("
                + sources.get(2).label() + " − " + sources.get(3).label() + ")";
        String sentence =
                script.name(child) + " starts as a copy of " + sources.get(0).label();
        if (changed.length == 0) {
            sentence += ", and what it takes from " + formula + " changes nothing.";
        } else {
            int v = changed[0];
            sentence += " and takes " + share(changed) + " from " + formula + ": " + variable(v) + " becomes "
                    + number(step.base().variables()[v]) + " + " + number(step.factor()) + "·("
                    + number(step.plus().variables()[v]) + " − "
                    + bracketed(step.minus().variables()[v]) + ") = " + number(moved[v])
                    + (moved[v] == step.trial()[v]
                            ? "."
                            : ", cut back to its bound of " + number(step.trial()[v]) + ".");
        }
        String story = changed.length == 0
                ? "it started as a copy of one parent"
                : "differential evolution changed " + share(changed);
        if (mutates) {
            stories.add(story);
        } else {
            script.born(child, story);
            sentence += " " + arrival(child, step.trial());
            sketches.addAll(script.lineage(child));
        }
        script.step("Move variables by the difference of two others", sentence, sketches);
    }

    private void mutate(VariationDecision.Mutated mutated) {
        int child = script.nextChild();
        Sketch.Genes genes = new Sketch.Genes(
                List.of(new Sketch.Strand("before", mutated.before())),
                List.of(new Sketch.Strand(script.name(child), mutated.after())));
        int[] changed = genes.changed();
        List<String> moves = Arrays.stream(changed)
                .mapToObj(v -> variable(v) + " from "
                        + String.join(" to ", valuesOf(v, mutated.before()[v], mutated.after()[v])))
                .toList();
        OperatorWords words = new OperatorWords(mutated.applied(), this::variable);
        String mutation = changed.length == 0
                ? "mutation changed nothing"
                : "mutation moved " + (changed.length == 1 ? moves.get(0) : share(changed));
        script.born(child, stories.isEmpty() ? mutation : stories.remove() + ", and " + mutation);
        List<Sketch> sketches = sketches(genes);
        sketches.addAll(script.lineage(child));
        sketches.add(new Sketch.Move(mutated.before(), mutated.after()));
        sketches.add(new Sketch.Rule(words.rules(VariationDecision.How.POLYNOMIAL)));
        script.step(
                "Mutate each child, and evaluate it",
                (changed.length == 0
                                ? "Mutation leaves " + script.name(child) + " as it is. "
                                : words.areAllStretches()
                                        ? "In " + script.name(child) + ", mutation "
                                                + words.stretches().orElseThrow() + ". "
                                        : "Mutation moves " + script.name(child) + "'s " + Words.list(moves) + ". ")
                        + (mutated.repeated()
                                ? script.name(child)
                                        + " came out as a copy of another at first, so that took more than one try. "
                                : "")
                        + arrival(child, mutated.after()),
                sketches);
    }

    private String arrival(int child, double[] bred) {
        Solution solution = script.member(child);
        String start = (Arrays.equals(bred, solution.variables())
                        ? ""
                        : isReordered(bred, solution.variables())
                                ? "Written from its first stop, "
                                : "Once rounded or repaired, ")
                + script.name(child);
        if (solution.hasFailed()) {
            return start + " cannot be evaluated.";
        }
        return start + " has the objectives " + script.point(solution.objectives())
                + (solution.isFeasible()
                        ? "."
                        : ", but violates the constraints by " + number(solution.violation()) + ".");
    }

    /** The picture of the variables, the table of those that changed, and the parents' names. */
    private List<Sketch> sketches(Sketch.Genes genes, Solution... parents) {
        List<Sketch> sketches = new ArrayList<>(List.of(genes));
        Arrays.stream(parents).forEach(parent -> sketches.add(new Sketch.Named(script.placeOf(parent))));
        // Differential evolution's helpers would crowd the table.
        List<Sketch.Strand> columns = Stream.concat(
                        genes.sources().stream().limit(genes.sources().size() == 2 ? 2 : 1), genes.results().stream())
                .toList();
        List<List<String>> rows =
                new ArrayList<>(List.of(row("", columns.stream().map(Sketch.Strand::label))));
        Arrays.stream(genes.changed())
                .limit(TABLE_ROWS)
                .forEach(v -> rows.add(row(
                        variable(v),
                        columns.stream()
                                .map(column ->
                                        script.trace().terms().valueText(v, column.values()[v], Words::number)))));
        if (rows.size() > 1) {
            sketches.add(new Sketch.Table(rows, 1));
        }
        return sketches;
    }

    private static List<String> row(String heading, Stream<String> cells) {
        return Stream.concat(Stream.of(heading), cells).toList();
    }

    /** Names, or numbers with the digits that tell them apart. */
    private List<String> valuesOf(int variable, double... values) {
        Terms terms = script.trace().terms();
        return terms.choices().containsKey(variable)
                ? Arrays.stream(values)
                        .mapToObj(value -> terms.valueText(variable, value, Words::number))
                        .toList()
                : Words.apart(values);
    }

    private static boolean isReordered(double[] one, double[] other) {
        return Arrays.equals(
                Arrays.stream(one).sorted().toArray(),
                Arrays.stream(other).sorted().toArray());
    }

    private Sketch.Strand strand(Solution member) {
        return new Sketch.Strand(script.name(member), member.variables());
    }

    private String variable(int index) {
        return Scale.typeset(script.trace().terms().variable(index));
    }

    /** Such as "3 of 30 variables". */
    private String share(int[] changed) {
        return changed.length + " of " + count(script.member(0).variables().length, "variable");
    }

    private static String bracketed(double value) {
        return value < 0 ? "(" + number(value) + ")" : number(value);
    }
}
