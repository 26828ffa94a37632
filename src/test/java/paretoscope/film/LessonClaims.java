package paretoscope.film;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import paretoscope.Runs;
import paretoscope.core.Box;
import paretoscope.core.Dominance;
import paretoscope.core.Population;
import paretoscope.files.preset.Bundled;
import paretoscope.indicator.Indicator;
import paretoscope.indicator.Spread;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.preset.Tweak;
import paretoscope.run.Frame;
import paretoscope.timeline.QualityReference;

/**
 * What the bundled lessons' captions claim. Run as a program, it counts over the seeds 1 to 30 how often each claim
 * holds, which is the figure that its caption gives.
 */
public final class LessonClaims {
    static final int SEEDS = 30;

    /** The runs of one seed, every generation of them. */
    record Outcome(Setup setup, QualityReference qualityReference, List<List<Frame>> runs) {
        static Outcome of(Preset preset) {
            Setup setup = Setup.of(preset);
            return new Outcome(
                    setup,
                    new QualityReference(setup),
                    setup.runs().parallelStream().map(Runs::frames).toList());
        }

        /** With one parameter of the first run changed from the start. */
        Outcome with(String key, double value) {
            return of(new Tweak(0, 0, Map.of(key, value)).applyTo(setup, 0).preset());
        }

        Population at(int run, int generation) {
            return runs.get(run).get(generation).population();
        }

        double[][] last(int run) {
            return at(run, runs.get(run).size() - 1).objectiveRows();
        }

        double ratio(int run, int generation) {
            return qualityReference.quality(at(run, generation)).get(Indicator.HV_RATIO);
        }

        double ratio(int run) {
            return ratio(run, runs.get(run).size() - 1);
        }

        int nondominated(int run, int generation) {
            return new Dominance(at(run, generation)).nondominated().length;
        }

        double mean(int run, String series, int from, int to) {
            return runs.get(run).subList(from, to + 1).stream()
                    .mapToDouble(frame -> frame.state().number(series))
                    .average()
                    .orElseThrow();
        }

        boolean inNarrowValley(int run) {
            return Arrays.stream(last(run)).filter(f -> f[0] * f[1] < 0.85).count() >= 0.8 * last(run).length;
        }

        int firstPerfectGrid(int run) {
            return runs.get(run).stream()
                    .filter(frame -> frame.state().number("by-boxes") > 0
                            && frame.state().number("best-fitness") == 0)
                    .mapToInt(Frame::generation)
                    .findFirst()
                    .orElse(Integer.MAX_VALUE);
        }
    }

    /** A claim, and with how many of the seeds it holds. */
    record Claim(String lesson, String what, int holds, Predicate<Outcome> test) {
        @Override
        public String toString() {
            return lesson + ": " + what;
        }
    }

    static final List<Claim> ALL = List.of(
            new Claim("dominance", "most of the first population is dominated", 30, o -> o.nondominated(0, 0) < 12),
            new Claim(
                    "dominance",
                    "at the end none is, and all are near the front",
                    30,
                    o -> o.nondominated(0, 120) == 24 && o.ratio(0) > 0.95),
            new Claim("bimodal", "VSD-MOEA ends in the narrow valley", 30, o -> o.inNarrowValley(0)),
            new Claim("bimodal", "NSGA-II does not", 19, o -> !o.inNarrowValley(1)),
            new Claim("vsd-step", "someone is penalised", 30, o -> o.mean(0, "penalised", 10, 10) > 0),
            new Claim(
                    "vsd-collapse",
                    "without a radius it collapses",
                    7,
                    o -> Box.around(o.last(1)).range(1) < 1e-3),
            new Claim("vsd-collapse", "with one it covers the front", 30, o -> o.ratio(0) > 0.97),
            new Claim("vsd-radius", "radius 0 stays in the wide valley", 19, o -> !o.inNarrowValley(0)),
            new Claim("vsd-radius", "radius 0.15 ends in the narrow one", 30, o -> o.inNarrowValley(1)),
            new Claim(
                    "vsd-radius",
                    "radius 0.6 is behind 0.15 at generation 200",
                    30,
                    o -> o.ratio(2, 200) < o.ratio(1, 200)),
            new Claim("vsd-wfg2", "NSGA-II leads at generation 1,000", 30, o -> o.ratio(1, 1000) > o.ratio(0, 1000)),
            new Claim(
                    "vsd-wfg2",
                    "VSD-MOEA finds the last piece",
                    26,
                    o -> Box.around(o.last(0)).low()[1] < 0.1),
            new Claim(
                    "vsd-wfg2",
                    "NSGA-II misses it",
                    29,
                    o -> Box.around(o.last(1)).low()[1] > 0.1),
            new Claim(
                    "vsd-loses", "NSGA-II ends ahead, and VSD-MOEA at 0", 30, o -> o.ratio(1) > 0.5 && o.ratio(0) == 0),
            new Claim(
                    "nsga2-radius",
                    "the radius leaves fewer nondominated at generation 100",
                    30,
                    o -> o.nondominated(0, 100) < o.nondominated(1, 100)),
            new Claim("nsga2-radius", "with it NSGA-II ends in the narrow valley", 30, o -> o.inNarrowValley(0)),
            new Claim("nsga2-radius", "without it NSGA-II does not", 19, o -> !o.inNarrowValley(1)),
            new Claim(
                    "fixed-epsilon",
                    "the fixed grid gives most points a box",
                    30,
                    o -> o.mean(1, "occupied-boxes", 100, 499) > 0.75 * o.mean(1, "nondominated", 100, 499)),
            new Claim("fixed-epsilon", "and ends behind", 30, o -> o.ratio(1) < o.ratio(0)),
            new Claim(
                    "cogde-grid",
                    "the evolved grid holds about N boxes",
                    30,
                    o -> Math.abs(o.mean(0, "occupied-boxes", 100, 499) - 100) < 5),
            new Claim("cogde-grid", "and ends ahead", 29, o -> o.ratio(0) > o.ratio(1)),
            new Claim(
                    "epsilon-population",
                    "10 grids first reach fitness 0 sooner",
                    27,
                    o -> o.firstPerfectGrid(0) < o.firstPerfectGrid(1)),
            new Claim(
                    "epsilon-population",
                    "90 stay nearer to it",
                    30,
                    o -> o.mean(1, "best-fitness", 101, 200) > o.mean(0, "best-fitness", 101, 200)),
            new Claim(
                    "crs-energy",
                    "the switch spreads further",
                    30,
                    o -> Spread.solowPolasky(o.last(0), 10) > 1.1 * Spread.solowPolasky(o.last(1), 10)),
            new Claim(
                    "crs-converge",
                    "the switch converges and energy alone stays at 0",
                    30,
                    o -> o.ratio(0) > 0.8 && o.ratio(1) == 0),
            new Claim("crs-switch", "energy is hardly used at first", 30, o -> o.mean(0, "share-energy", 1, 10) < 0.02),
            new Claim(
                    "crs-switch",
                    "and outweighs IGD+ at the end",
                    30,
                    o -> o.mean(0, "share-energy", 61, 120) > o.mean(0, "share-igd-plus", 61, 120)),
            new Claim("crs-switch", "without the switch the hypervolume is better and the spread worse", 30, o -> {
                Outcome off = o.with("theta-limit", 0);
                return off.ratio(0) > o.ratio(0)
                        && Spread.solowPolasky(off.last(0), 10) < Spread.solowPolasky(o.last(0), 10);
            }),
            new Claim(
                    "many-objectives", "all are nondominated by generation 10", 30, o -> o.nondominated(0, 10) == 100),
            new Claim(
                    "many-objectives",
                    "NSGA-II ends worse than it began, and CRS+-EMOA near the front",
                    28,
                    o -> o.ratio(0) < o.ratio(0, 0) && o.ratio(1) > 0.7));

    private LessonClaims() {}

    public static void main(String[] args) {
        for (String lesson : args.length > 0 ? List.of(args) : Bundled.presetIds()) {
            List<Claim> claims =
                    ALL.stream().filter(claim -> claim.lesson().equals(lesson)).toList();
            List<String> results = IntStream.rangeClosed(1, SEEDS)
                    .mapToObj(seed ->
                            Outcome.of(Bundled.preset(Runs.CATALOGUE, lesson).withSeed(seed)))
                    .map(outcome -> claims.stream()
                            .map(claim -> claim.test().test(outcome) ? "+" : "-")
                            .collect(Collectors.joining()))
                    .toList();
            for (int i = 0; i < claims.size(); i++) {
                int claim = i;
                String bySeed = results.stream()
                        .map(result -> result.substring(claim, claim + 1))
                        .collect(Collectors.joining());
                System.out.println(bySeed + " " + bySeed.replace("-", "").length() + " " + claims.get(i));
            }
        }
    }
}
