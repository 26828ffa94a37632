package paretoscope.problem.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All formulas of a problem. The nodes are listed after their operands, so one loop evaluates a tree of any depth, and
 * a part that is used twice is computed once. An evaluation has a row, with a slot for each variable, constant and
 * node; the tree itself is immutable.
 */
final class ExpressionTree {
    /** The last operand is repeated where an operation has fewer than three. */
    record Node(
            Operation operation,
            int slot,
            int first,
            int second,
            int third,
            @Nullable DoubleBinaryOperator lookup) {
        int operand(int which) {
            return which == 0 ? first : which == 1 ? second : third;
        }
    }

    private final Node[] nodes;
    private final double[] constants;

    private ExpressionTree(Node[] nodes, double[] constants) {
        this.nodes = nodes;
        this.constants = constants;
    }

    /** Not to be written. */
    Node[] nodes() {
        return nodes;
    }

    double[] newRow() {
        return constants.clone();
    }

    void evaluate(double[] point, double[] row) {
        System.arraycopy(point, 0, row, 0, point.length);
        for (Node node : nodes) {
            row[node.slot] = node.lookup != null
                    ? node.lookup.applyAsDouble(row[node.first], row[node.second])
                    : node.operation.apply(row[node.first], row[node.second], row[node.third]);
        }
    }

    /** The slots on which some results depend, with their own. */
    BitSet slotsUnder(int[] results) {
        BitSet needed = new BitSet();
        Arrays.stream(results).forEach(needed::set);
        for (int i = nodes.length - 1; i >= 0; i--) {
            if (needed.get(nodes[i].slot)) {
                needed.set(nodes[i].first);
                needed.set(nodes[i].second);
                needed.set(nodes[i].third);
            }
        }
        return needed;
    }

    ExpressionTree only(BitSet slots) {
        return new ExpressionTree(
                Arrays.stream(nodes).filter(node -> slots.get(node.slot)).toArray(Node[]::new), constants);
    }

    /** Grows a tree from its leaves. The variables have the first slots. */
    static final class Builder {
        private final List<Node> nodes = new ArrayList<>();
        private final Map<Double, Integer> constantSlots = new HashMap<>();
        private int size;

        Term newVariable() {
            return Term.at(size++);
        }

        /** An operation on constants is done at once. */
        Term apply(Operation operation, Term... operands) {
            Term first = operands[0];
            Term second = operands[Math.min(1, operands.length - 1)];
            Term third = operands[operands.length - 1];
            if (first.isConstant() && second.isConstant() && third.isConstant()) {
                return Term.of(operation.apply(first.constant(), second.constant(), third.constant()));
            }
            Node node = new Node(operation, size++, slotOf(first), slotOf(second), slotOf(third), null);
            nodes.add(node);
            return Term.at(node.slot);
        }

        /** A table's number, in a row and a column of which at least one depends on the variables. */
        Term lookUp(DoubleBinaryOperator table, Term row, Term column) {
            Node node = new Node(Operation.LOOKUP, size++, slotOf(row), slotOf(column), slotOf(column), table);
            nodes.add(node);
            return Term.at(node.slot);
        }

        /** From left to right, which decides the last bits of a sum. There must be a term. */
        Term fold(Operation operation, List<Term> terms) {
            return terms.stream()
                    .reduce((soFar, term) -> apply(operation, soFar, term))
                    .orElseThrow();
        }

        int slotOf(Term term) {
            return term.isConstant() ? constantSlots.computeIfAbsent(term.constant(), unused -> size++) : term.slot();
        }

        ExpressionTree build() {
            double[] constants = new double[size];
            constantSlots.forEach((constant, slot) -> constants[slot] = constant);
            return new ExpressionTree(nodes.toArray(Node[]::new), constants);
        }
    }
}
