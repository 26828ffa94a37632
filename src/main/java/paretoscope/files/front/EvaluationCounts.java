package paretoscope.files.front;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.preset.LogChoice;

/** How many evaluations a log had used by each frame: as the user says, as the log says, or else going by its rows. */
final class EvaluationCounts {
    private static final Pattern GIVEN = Pattern.compile("\\s*(\\d{1,12})\\s*\\+\\s*(\\d{1,12})\\s*");
    private static final double MOST = 1e15;
    private static final String ADVICE = "; --frame-evaluations changes that";

    /** What a frame's rows and number say of its evaluations. */
    enum Basis {
        /** Each row is one. */
        ROWS,
        /** A frame is a population, and its number a generation. */
        GENERATIONS,
        /** Likewise, but numbered from 0 at the first offspring, as jMetal's files are. */
        LATER_GENERATIONS
    }

    private EvaluationCounts() {}

    /** Whether the user has given numbers, and not a column. */
    static boolean areGiven(LogChoice log) {
        return GIVEN.matcher(log.evaluations()).matches();
    }

    static long[] of(List<LoggedSet.Draft> frames, LogChoice log, Basis basis, Consumer<String> remark) {
        Matcher given = GIVEN.matcher(log.evaluations());
        if (given.matches()) {
            long first = Long.parseLong(given.group(1));
            long step = Long.parseLong(given.group(2));
            if (step == 0) {
                throw new BadInputException("each frame must add an evaluation or more, not 0");
            }
            return LongStream.range(0, frames.size())
                    .map(frame -> first + frame * step)
                    .toArray();
        }
        double[] counted =
                frames.stream().mapToDouble(frame -> frame.evaluations).toArray();
        if (rise(counted)) {
            return Arrays.stream(counted).mapToLong(Math::round).toArray();
        }
        if (!log.evaluations().isEmpty()) {
            throw new BadInputException(Names.quote(log.evaluations())
                    + " does not count evaluations, since it does not rise from frame to frame");
        }
        long[] assumed = assumed(frames, basis);
        if (log.frameSize() == 0) {
            remark.accept("it has no running count of evaluations, so its frames are taken to follow "
                    + Arrays.stream(assumed).limit(3).mapToObj(Numbers::grouped).collect(Collectors.joining(", "))
                    + (assumed.length > 3 ? " and so on" : "") + ADVICE);
        }
        return assumed;
    }

    /** Some tools log each generation's own evaluations, which do not. */
    private static boolean rise(double[] counted) {
        return Arrays.stream(counted).allMatch(count -> count >= 0 && count <= MOST)
                && IntStream.range(1, counted.length).allMatch(i -> counted[i - 1] <= counted[i])
                && (counted.length == 1 || counted[0] < counted[counted.length - 1]);
    }

    /** Where only every tenth generation is logged, the nine between have had their evaluations too. */
    private static long[] assumed(List<LoggedSet.Draft> frames, Basis basis) {
        boolean areGenerations = basis != Basis.ROWS
                && frames.stream()
                        .allMatch(frame ->
                                frame.number % 1 == 0 && frame.number >= 0 && frame.number <= Limits.GENERATIONS);
        long[] counts = new long[frames.size()];
        for (int i = 0; i < counts.length; i++) {
            double number = frames.get(i).number;
            double generations = !areGenerations
                    ? 1
                    : i > 0
                            ? number - frames.get(i - 1).number
                            : basis == Basis.LATER_GENERATIONS ? number + 2 : Math.max(1, number);
            counts[i] = (i == 0 ? 0 : counts[i - 1]) + Math.max(1, frames.get(i).rows) * (long) generations;
        }
        return counts;
    }
}
