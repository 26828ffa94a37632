package paretoscope.problem;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * An entry of the problem catalogue.
 *
 * @param scalable whether the number of objectives can be chosen
 * @param maker builds the problem, or refuses a size that it cannot have
 */
public record ProblemType(
        String id, String name, String summary, boolean scalable, Function<SizeRequest, Benchmark> maker) {

    static ProblemType of(String name, String summary, boolean scalable, Function<SizeRequest, Benchmark> maker) {
        return new ProblemType(name.toLowerCase(Locale.ROOT), name, summary, scalable, maker);
    }

    ProblemType negated(Function<ProblemSize, TrueFront> front) {
        return new ProblemType(
                "minus-" + id, name + "⁻¹", name + " with every objective negated", scalable, request -> {
                    Benchmark original = create(request);
                    return original.negated(() -> Optional.of(front.apply(original.size())));
                });
    }

    public Benchmark create(SizeRequest request) {
        return maker.apply(request);
    }
}
