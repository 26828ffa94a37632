package paretoscope.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import paretoscope.Runs;
import paretoscope.core.Numbers;
import paretoscope.indicator.Convergence;
import paretoscope.io.PlainFiles;
import paretoscope.preset.Setup;
import paretoscope.study.Outcome;
import paretoscope.study.Study;
import paretoscope.study.StudyRunner;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.PlanReader;
import paretoscope.study.plan.PlanSource;

/**
 * Our algorithms against jMetal's and MOEA Framework's, on one thread and with the same settings. Ours run as studies, and
 * their time is the mean of the {@code seconds} that a study stores.
 */
public final class OptimizerBenchmark {
    private static final int SEEDS = 10;

    @FunctionalInterface
    private interface Peer {
        double[][] run(String problem, int population, int evaluations);
    }

    /** The target is how many times as fast as the faster peer ours should be. */
    private record Workload(
            String algorithm, String problem, int population, int evaluations, double target, List<Peer> peers) {}

    private static final List<Peer> NSGA2 = List.of(JMetal::tunedNsga2, MoeaFramework::nsga2);
    private static final List<Peer> YARDSTICK = List.of(JMetal::tunedNsga2);

    private static final List<Workload> WORKLOADS = List.of(
            new Workload("nsga2", "zdt1", 100, 25_000, 5, NSGA2),
            new Workload("nsga2", "wfg4", 100, 250_000, 5, NSGA2),
            new Workload("nsga2", "zdt1", 1000, 50_000, 5, NSGA2),
            new Workload("nsga3", "dtlz2", 92, 50_000, 5, List.of(JMetal::nsga3, MoeaFramework::nsga3)),
            new Workload("moead", "dtlz2", 91, 50_000, 5, List.of(JMetal::moead, MoeaFramework::moead)),
            new Workload("sms-emoa", "dtlz2", 100, 1300, 50, List.of(JMetal::smsEmoa, MoeaFramework::smsEmoa)),
            new Workload("vsd-moea", "wfg8", 100, 100_000, 4, YARDSTICK),
            new Workload("cogde-moea", "dtlz2", 100, 50_000, 2, YARDSTICK),
            new Workload("crs-emoa", "dtlz2", 100, 50_000, 1.5, YARDSTICK));

    private OptimizerBenchmark() {}

    /** Takes the ids of the algorithms to time; all by default. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("paretoscope-benchmark");
        Stopwatch.row("Workload", "ours, ms", "jMetal", "MOEA Framework", "times as fast", "target", "IGD+ of each");
        WORKLOADS.stream()
                .filter(workload -> args.length == 0 || List.of(args).contains(workload.algorithm()))
                .forEach(workload -> time(workload, folder));
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).forEach(PlainFiles::delete);
        }
    }

    private static void time(Workload workload, Path folder) {
        PlanSource source = new PlanSource(Runs.CATALOGUE, planOf(workload), "plan", folder, action -> false);
        Plan plan = PlanReader.read(source);
        // The results show that every side did the same work.
        double[][][] results = new double[1 + workload.peers().size()][][];
        List<DoubleSupplier> sides = new ArrayList<>();
        sides.add(() -> {
            List<Outcome> outcomes = study(source, plan);
            results[0] = outcomes.get(0).objectives();
            return outcomes.stream().mapToDouble(Outcome::seconds).sum();
        });
        for (Peer peer : workload.peers()) {
            int side = sides.size();
            sides.add(Stopwatch.timed(
                    Stopwatch.PROCESSOR,
                    () -> results[side] = peer.run(workload.problem(), workload.population(), workload.evaluations())));
        }
        double[] seconds = Stopwatch.medians(workload.algorithm().equals("sms-emoa") ? 1 : 5, sides);
        seconds[0] /= SEEDS;
        Setup setup = Setup.of(plan.presetOf(plan.trials().get(0)));
        double[][] front = setup.problem().generateTrueFront().orElseThrow().points();
        Stopwatch.row(
                setup.labels().get(0) + ", " + setup.problem().name() + ", N = " + workload.population() + ", "
                        + Numbers.grouped(workload.evaluations()),
                1000 * seconds[0],
                1000 * seconds[1],
                sides.size() > 2 ? (Object) (1000 * seconds[2]) : "",
                Arrays.stream(seconds).skip(1).min().orElseThrow() / seconds[0],
                workload.target(),
                Arrays.stream(results)
                        .map(result -> Numbers.rounded(Convergence.igdPlus(result, front), 2))
                        .collect(Collectors.joining(", ")));
    }

    private static String planOf(Workload workload) {
        return """
                seeds = %s
                population = %s
                evaluations = %s
                problem = [{ id = "%s", objectives = %s }]
                run = [{ algorithm = "%s" }]
                """.formatted(
                        SEEDS,
                        workload.population(),
                        workload.evaluations(),
                        workload.problem(),
                        workload.problem().equals("dtlz2") ? 3 : 2,
                        workload.algorithm());
    }

    private static List<Outcome> study(PlanSource source, Plan plan) {
        Path path = source.folder().resolve("study-" + System.nanoTime());
        try (Study study = Study.claim(path, source, plan, 1, false, remark -> {})) {
            new StudyRunner(study.folder(), study.prepare(plan.trials())).run(1, progress -> {});
            return plan.trials().stream()
                    .map(trial -> study.folder().read(trial, series -> false).orElseThrow())
                    .toList();
        }
    }
}
