package paretoscope.view.explanation.breeding;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import paretoscope.algorithm.variation.VariationDecision.Applied;
import paretoscope.algorithm.variation.VariationDecision.How;

/** What the operators of bits, choices and orders have done, and how they work. */
record OperatorWords(List<Applied> applied, IntFunction<String> variable) {
    static String ruleOf(How how) {
        return switch (how) {
            case SBX ->
                "Simulated binary crossover (SBX) picks about half of the variables. For each, it draws two new values near the parents' two, and deals them out at random.";
            case TWO_POINT ->
                "Two-point crossover cuts both parents at the same two places, and swaps what lies between.";
            case UNIFORM ->
                "Uniform crossover tosses a coin for each variable, to decide which child gets which parent's value.";
            case ORDER ->
                "Order crossover keeps a stretch of one parent, and fills the other places in the order of the second, so that nothing is there twice.";
            case POLYNOMIAL ->
                "Polynomial mutation gives each variable a small chance to move, mostly a little and now and then far.";
            case FLIP -> "Bit flip gives each variable a small chance to turn from 0 to 1, or back.";
            case OTHER_CHOICE ->
                "Each variable has a small chance to take another value of its list: any other name, or mostly a nearby number.";
            case INVERSION -> "Inversion reverses a stretch of the order. In a tour, that replaces just two edges.";
            case SWAP -> "A swap lets two things in the order change places.";
        };
    }

    /** With nothing applied, the variables are all numbers, and have the usual operator. */
    String rules(How usual) {
        List<How> hows = applied.stream().map(Applied::how).distinct().toList();
        return hows.isEmpty()
                ? ruleOf(usual)
                : hows.stream().map(OperatorWords::ruleOf).collect(Collectors.joining(" "));
    }

    /** Such as "each keeps x3 to x7 of its own parent"; empty where the changed values say it better. */
    Optional<String> stretches() {
        return applied.stream()
                .flatMap(each -> {
                    String span = variable.apply(each.first())
                            + (each.last() > each.first() ? " to " + variable.apply(each.last()) : "");
                    return switch (each.how()) {
                        case TWO_POINT -> Stream.of("they swap " + span);
                        case ORDER ->
                            Stream.of("each keeps " + span
                                    + " of its own parent, and takes the rest in the other's order");
                        case INVERSION -> Stream.of("reverses " + span).filter(words -> each.last() > each.first());
                        case SWAP ->
                            Stream.of("swaps " + variable.apply(each.first()) + " and " + variable.apply(each.last()))
                                    .filter(words -> each.last() > each.first());
                        default -> Stream.<String>empty();
                    };
                })
                .reduce((some, next) -> some + ", then " + next);
    }

    /** Whether the stretches are all that there is to say. */
    boolean areAllStretches() {
        return !applied.isEmpty()
                && applied.stream()
                        .allMatch(each -> List.of(How.TWO_POINT, How.ORDER, How.INVERSION, How.SWAP)
                                .contains(each.how()));
    }
}
