package paretoscope.algorithm.mating;

import java.util.List;
import java.util.function.IntBinaryOperator;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Named;
import paretoscope.algorithm.Tracer;

/** Each parent is the better of two members drawn at random. What is better is the survival rule's to say. */
public final class Tournament extends Named implements Mating {
    public Tournament() {
        super("tournament", "Binary tournament", "each parent is the better of two members drawn at random");
    }

    @Override
    public Picker open(Parents parents, Generation generation) {
        return by(parents.order(), parents, generation.tracer());
    }

    static Picker by(IntBinaryOperator order, Parents parents, Tracer tracer) {
        return (count, place, random) -> {
            int[] winners = new int[count];
            for (int i = 0; i < count; i++) {
                int first = random.nextInt(parents.size());
                int second = random.nextIntExcept(parents.size(), first);
                int lead = order.applyAsInt(first, second);
                // The two are drawn alike, so taking the first on a tie is already a fair coin.
                winners[i] = lead <= 0 ? first : second;
                if (tracer.isOn()) {
                    int loser = lead <= 0 ? second : first;
                    tracer.record(new MatingDecision.Contest(
                            parents.get(winners[i]),
                            parents.get(loser),
                            lead == 0,
                            order instanceof Merit merit ? merit.compared(winners[i], loser) : List.of()));
                }
            }
            return winners;
        };
    }
}
