package paretoscope.benchmark;

import java.io.File;
import java.io.IOException;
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

/**
 * From starting Java to the first moving picture and to the last control, against an empty JavaFX window of the same size
 * from the same jar.
 */
public final class StartBenchmark {
    private static final int ROUNDS = 9;
    private static final List<String> GOALS = List.of("empty", "picture", "controls");

    private StartBenchmark() {}

    public static void main(String[] args) throws Exception {
        double[][] seconds = new double[GOALS.size()][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int goal = 0; goal < seconds.length; goal++) {
                seconds[goal][round] = time(System.getProperty("jar"), GOALS.get(goal));
            }
        }
        double[] medians = Arrays.stream(seconds).mapToDouble(Stopwatch::median).toArray();
        Stopwatch.row("Empty window, s", "first moving picture, s", "ratio", "all controls, s");
        Stopwatch.row(medians[0], medians[1], medians[1] / medians[0], medians[2]);
    }

    private static double time(String jar, String which) throws Exception {
        String probe = Path.of(Probe.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        long start = System.nanoTime();
        Process process = new ProcessBuilder(
                        Stopwatch.JAVA,
                        "-Dprism.order=sw",
                        "-cp",
                        jar + File.pathSeparator + probe,
                        Probe.class.getName(),
                        which)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (process.getInputStream().read() != '!') {
            throw new IOException("the " + which + " window did not open");
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        process.destroyForcibly().waitFor();
        return seconds;
    }

    /** Starts either window, and prints a sign one pulse after it has something to show. */
    public static final class Probe {
        private Probe() {}

        public static void main(String[] args) {
            boolean empty = args[0].equals("empty");
            new Thread(() -> {
                        while (Thread.getAllStackTraces().keySet().stream()
                                .noneMatch(thread -> thread.getName().equals("JavaFX Application Thread"))) {
                            java.util.concurrent.locks.LockSupport.parkNanos(100_000_000);
                        }
                        Platform.runLater(() -> new Watch(args[0]).start());
                    })
                    .start();
            if (empty) {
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
                    // Accepting drops is the last thing that the window sets up.
                    case "controls" -> scene.getOnDragDropped() != null;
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
