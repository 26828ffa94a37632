package paretoscope.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import paretoscope.benchmark.kills.Kills;
import paretoscope.desktop.SeedsBenchmark;
import paretoscope.desktop.Soak;
import paretoscope.desktop.WindowBenchmark;

/** Runs each chosen benchmark in a JVM of its own, so that none inherits another's heap or compiled code. */
public final class Benchmarks {
    private static final String SOFTWARE = "-Dprism.order=sw";
    private static final String SMALL_HEAP = "-Xmx512m";

    /** JavaFX's software renderer keeps surfaces for as long as there is room, which would pass for live heap. */
    private static final String NO_SOFT_CACHES = "-XX:SoftRefLRUPolicyMSPerMB=0";

    private record Part(Class<?> main, List<String> flags) {}

    private static final Map<String, Part> PARTS = Map.ofEntries(
            Map.entry("optimizers", new Part(OptimizerBenchmark.class, List.of())),
            Map.entry("discrete", new Part(DiscreteBenchmark.class, List.of())),
            Map.entry("hypervolume", new Part(HypervolumeBenchmark.class, List.of())),
            Map.entry("growth", new Part(GrowthBenchmark.class, List.of())),
            Map.entry("cores", new Part(CoresBenchmark.class, List.of())),
            Map.entry("files", new Part(FrontFileBenchmark.class, List.of(SMALL_HEAP))),
            Map.entry("logs", new Part(LogBenchmark.class, List.of())),
            Map.entry("timeline", new Part(TimelineBenchmark.class, List.of(SMALL_HEAP))),
            Map.entry("layers", new Part(LayersBenchmark.class, List.of())),
            Map.entry("landscape", new Part(LandscapeBenchmark.class, List.of(SMALL_HEAP))),
            Map.entry("ancestry", new Part(AncestryBenchmark.class, List.of(SMALL_HEAP))),
            Map.entry("recording", new Part(RecordingBenchmark.class, List.of("-Xmx5g"))),
            Map.entry("page", new Part(PageBenchmark.class, List.of())),
            Map.entry("window", new Part(WindowBenchmark.class, List.of(SOFTWARE))),
            Map.entry("seeds", new Part(SeedsBenchmark.class, List.of(SOFTWARE, SMALL_HEAP))),
            Map.entry("start", new Part(StartBenchmark.class, List.of())),
            Map.entry("soak", new Part(Soak.class, List.of(SOFTWARE, SMALL_HEAP, NO_SOFT_CACHES))),
            Map.entry("kills", new Part(Kills.class, List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"))));

    private Benchmarks() {}

    /** Takes the parts, with commas between, and the jar. */
    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> chosen = List.of(args[0].split(",", -1));
        if (!PARTS.keySet().containsAll(chosen)) {
            System.err.println("-Dparts takes any of " + String.join(",", new TreeSet<>(PARTS.keySet())));
            System.exit(2);
        }
        int failed = 0;
        for (String name : chosen) {
            System.out.println("\n## " + name + "\n");
            List<String> command = new ArrayList<>(
                    List.of(Stopwatch.JAVA, "-Djar=" + args[1], "-cp", System.getProperty("java.class.path")));
            command.addAll(PARTS.get(name).flags());
            command.add(PARTS.get(name).main().getName());
            ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
            builder.environment().keySet().removeAll(OwnHome.VARIABLES);
            failed += builder.start().waitFor() == 0 ? 0 : 1;
        }
        System.exit(failed == 0 ? 0 : 1);
    }
}
