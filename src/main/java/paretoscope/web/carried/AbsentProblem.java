package paretoscope.web.carried;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import paretoscope.api.VariableKind;
import paretoscope.core.BadInputException;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.core.Terms;
import paretoscope.io.BinaryNumbers;
import paretoscope.problem.ProblemType;
import paretoscope.problem.ReadyProblem;
import paretoscope.problem.Variable;
import paretoscope.problem.VariableListProblem;

/**
 * Stands in for a program's or a plug-in's problem, with its names, signs and bounds, and the answers that it gave. A run
 * is a pure function, so with those answers it goes the same way again, and the inputs need only be recognised.
 */
public final class AbsentProblem extends VariableListProblem {
    private final String id;

    private final boolean constrained;

    /** The objectives and then the violation, by a checksum of the variables. */
    private final Map<Long, double[]> answers = new LinkedHashMap<>();

    private AbsentProblem(
            String id,
            String name,
            List<Variable> variables,
            List<String> objectives,
            Set<Integer> maximised,
            boolean constrained) {
        super(name, variables, termsOf(variables, objectives, maximised));
        this.id = id;
        this.constrained = constrained;
    }

    private static Terms termsOf(List<Variable> variables, List<String> objectives, Set<Integer> maximised) {
        Map<Integer, List<String>> choices = new HashMap<>();
        IntStream.range(0, variables.size())
                .filter(v -> !variables.get(v).kind().names().isEmpty())
                .forEach(v -> choices.put(v, variables.get(v).kind().names()));
        return new Terms(
                objectives, maximised, variables.stream().map(Variable::name).toList(), choices);
    }

    /** With no answers yet. The id tells it from others of the same name. */
    public static AbsentProblem like(ReadyProblem original, String id) {
        Terms terms = original.terms();
        return new AbsentProblem(
                id,
                original.name(),
                IntStream.range(0, original.variableCount())
                        .mapToObj(v -> new Variable(
                                terms.variable(v),
                                original.lowerBound(v),
                                original.upperBound(v),
                                original.variableKind(v)))
                        .toList(),
                terms.objectives(),
                terms.maximised(),
                original.isConstrained());
    }

    public static long bytesPerAnswer(int objectives) {
        return Long.BYTES + Double.BYTES * (objectives + 1L);
    }

    public ProblemType toType() {
        ProblemType named = ProblemType.of(this, "known by its results");
        return new ProblemType(id, name(), named.summary(), false, named.maker());
    }

    /** Takes in what the original answered. */
    public void note(Population evaluated) {
        for (Solution solution : evaluated.members()) {
            double[] answer = Arrays.copyOf(solution.objectives(), objectiveCount() + 1);
            answer[objectiveCount()] = solution.violation();
            answers.putIfAbsent(checksumOf(solution.variables()), answer);
        }
    }

    private static long checksumOf(double[] input) {
        long sum = 0;
        for (double value : input) {
            sum = (sum + Double.doubleToLongBits(value)) * 0x9E3779B97F4A7C15L + 1;
            sum = (sum ^ (sum >>> 32)) * 0xD6E8FEB86659FD93L;
            sum ^= sum >>> 29;
        }
        return sum;
    }

    @Override
    public void evaluate(double[][] inputs, double[][] objectives, double[] violations) {
        for (int i = 0; i < inputs.length; i++) {
            double[] answer = answers.get(checksumOf(inputs[i]));
            if (answer == null) {
                throw new BadInputException(
                        "this page cannot evaluate " + name() + ": it has only the results of the lesson's own runs");
            }
            objectives[i] = Arrays.copyOf(answer, objectiveCount());
            violations[i] = answer[objectiveCount()];
        }
    }

    void write(DataOutputStream out) throws IOException {
        Bytes.writeTexts(List.of(id, name()), out);
        Bytes.writeList(variables(), AbsentProblem::writeVariable, out);
        Bytes.writeTexts(terms().objectives(), out);
        Bytes.writeList(new TreeSet<>(terms().maximised()), (m, to) -> to.writeInt(m), out);
        out.writeBoolean(constrained);
        out.writeInt(answers.size());
        for (Map.Entry<Long, double[]> answer : answers.entrySet()) {
            out.writeLong(answer.getKey());
            BinaryNumbers.writeDoubles(answer.getValue(), out);
        }
    }

    static AbsentProblem read(DataInputStream in) throws IOException {
        List<String> names = Bytes.readTexts(in);
        AbsentProblem problem = new AbsentProblem(
                names.get(0),
                names.get(1),
                Bytes.readList(AbsentProblem::readVariable, in),
                Bytes.readTexts(in),
                Set.copyOf(Bytes.readList(DataInputStream::readInt, in)),
                in.readBoolean());
        for (int left = in.readInt(); left > 0; left--) {
            problem.answers.put(in.readLong(), BinaryNumbers.readDoubles(problem.objectiveCount() + 1, in));
        }
        return problem;
    }

    private static void writeVariable(Variable variable, DataOutputStream out) throws IOException {
        Bytes.writeText(variable.name(), out);
        out.writeDouble(variable.min());
        out.writeDouble(variable.max());
        out.writeDouble(variable.kind().step());
        Bytes.writeList(variable.kind().values(), (value, to) -> to.writeDouble(value), out);
        Bytes.writeTexts(variable.kind().names(), out);
        out.writeUTF(variable.kind().type().name());
    }

    private static Variable readVariable(DataInputStream in) throws IOException {
        return new Variable(Bytes.readText(in), in.readDouble(), in.readDouble(), readKind(in));
    }

    private static VariableKind readKind(DataInputStream in) throws IOException {
        double step = in.readDouble();
        List<Double> values = Bytes.readList(DataInputStream::readDouble, in);
        List<String> names = Bytes.readTexts(in);
        return switch (VariableKind.Type.valueOf(in.readUTF())) {
            case REAL -> VariableKind.REAL;
            case INTEGER -> VariableKind.INTEGER;
            case BINARY -> VariableKind.BINARY;
            case PERMUTATION -> VariableKind.PERMUTATION;
            case STEPPED -> VariableKind.stepped(step);
            case LISTED -> VariableKind.listed(values);
            case NAMED -> VariableKind.named(names);
        };
    }

    @Override
    public boolean isConstrained() {
        return constrained;
    }
}
