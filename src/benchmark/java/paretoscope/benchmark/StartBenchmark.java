package paretoscope.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.apache.commons.io.FileUtils;

/**
 * From starting Java to the first moving picture and to the last control, against an empty JavaFX window of the same size
 * from the same jar. The Linux package is timed too, where the profile "app" has made it.
 */
public final class StartBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 9);
    private static final String SOFTWARE = "-Dprism.order=sw";
    private static final List<String> GOALS = List.of("empty", "picture", "controls");

    /** A way to start the probe. Its goal is in the environment, since the launcher looks at its arguments. */
    private record Form(String name, List<String> command) {}

    private StartBenchmark() {}

    public static void main(String[] args) throws Exception {
        List<Form> forms = formsOf(Path.of(System.getProperty("jar")));
        Path noSettings = Files.createTempDirectory("start");
        double[][][] seconds = new double[forms.size()][GOALS.size()][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int form = 0; form < forms.size(); form++) {
                for (int goal = 0; goal < GOALS.size(); goal++) {
                    seconds[form][goal][round] = time(forms.get(form), GOALS.get(goal), noSettings);
                }
            }
        }
        FileUtils.deleteDirectory(noSettings.toFile());
        double empty = Stopwatch.median(seconds[0][0]);
        Stopwatch.row("From", "empty window, s", "first moving picture, s", "ratio", "all controls, s", "ratio");
        for (int form = 0; form < forms.size(); form++) {
            double[] medians =
                    Arrays.stream(seconds[form]).mapToDouble(Stopwatch::median).toArray();
            Stopwatch.row(
                    forms.get(form).name(), medians[0], medians[1], medians[1] / empty, medians[2], medians[2] / empty);
        }
    }

    private static List<Form> formsOf(Path jar) throws Exception {
        Path probe = Path.of(
                Probe.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        String main = Probe.class.getName();
        Form plain = new Form("Jar", List.of(Stopwatch.JAVA, SOFTWARE, "-cp", jar + File.pathSeparator + probe, main));
        Path launcher = jar.resolveSibling("app/image/paretoscope/bin/paretoscope");
        if (!Files.exists(launcher)) {
            return List.of(plain);
        }
        // The launcher's own script, with the probe in place of the main class.
        String script = Files.readString(launcher)
                .replace(" paretoscope.cli.Main ", ":'" + probe + "' " + SOFTWARE + " '" + main + "' ");
        return List.of(plain, new Form("Package", List.of("sh", "-c", script, launcher.toString())));
    }

    private static double time(Form form, String goal, Path settings) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(form.command());
        builder.environment().put("GOAL", goal);
        builder.environment().put("XDG_CONFIG_HOME", settings.toString());
        builder.environment().put("XDG_STATE_HOME", settings.toString());
        long start = System.nanoTime();
        Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        if (process.getInputStream().read() != '!') {
            throw new IOException(form.name() + ": the " + goal + " window did not open");
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        process.destroyForcibly().waitFor();
        return seconds;
    }

    /** Starts either window, and prints a sign one pulse after it has something to show. */
    public static final class Probe {
        private Probe() {}

        public static void main(String[] args) {
            String goal = System.getenv("GOAL");
            new Thread(() -> {
                        while (Thread.getAllStackTraces().keySet().stream()
                                .noneMatch(thread -> thread.getName().equals("JavaFX Application Thread"))) {
                            java.util.concurrent.locks.LockSupport.parkNanos(100_000_000);
                        }
                        Platform.runLater(() -> new Watch(goal).start());
                    })
                    .start();
            if (goal.equals("empty")) {
                Application.launch(Empty.class);
            } else {
                paretoscope.cli.Main.main(new String[0]);
            }
        }
    }

    private static final class Watch extends AnimationTimer {
        private final String goal;
        private boolean seen;

        Watch(String goal) {
            this.goal = goal;
        }

        @Override
        public void handle(long now) {
            if (seen) {
                System.out.println('!');
            }
            for (Window window : Window.getWindows()) {
                Scene scene = window.getScene();
                seen = switch (goal) {
                    case "picture" -> isMoving(scene.lookup("#view-front"));
                    // Accepting drops is the last thing that the window sets up, and the course is read meanwhile.
                    case "controls" ->
                        scene.getOnDragDropped() != null
                                && scene.lookup("#course-start").isVisible();
                    default -> true;
                };
            }
        }

        /** A later generation than the first, drawn at about its full size. */
        private static boolean isMoving(Node view) {
            return view.getAccessibleText() != null
                    && !view.getAccessibleText().contains("generation 0 ")
                    && ((ImageView) view.lookup("ImageView")).getImage().getWidth() > 500;
        }
    }

    /** The least that JavaFX can show. */
    public static final class Empty extends Application {
        @Override
        public void start(Stage stage) {
            stage.setScene(new Scene(new Pane(), 1400, 850));
            stage.show();
        }
    }
}
