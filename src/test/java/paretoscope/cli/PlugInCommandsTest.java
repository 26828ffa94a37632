package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import paretoscope.ExampleJar;

/** A loaded plug-in stays in the catalogues, so these run in JVMs of their own. */
class PlugInCommandsTest extends CommandTest {

    @Test
    void theExampleNeedsConsentThenRunsSavesGoesOnAndDraws() throws Exception {
        ExampleJar.buildIn(folder);
        assertThat(attempt("run @gears.toml").err()).contains("line 3", "example.jar", "--allow-external");
        succeedApart("run @gears.toml --allow-external --front @straight.csv");
        succeedApart("run @gears.toml --allow-external --stop-at 30 --save @w.pscope");
        assertThat(attempt("info @w.pscope").status()).isEqualTo(2);
        succeedApart("run @w.pscope --allow-external --front @resumed.csv");
        assertThat(lines("resumed.csv")).isEqualTo(lines("straight.csv"));
        assertThat(lines("straight.csv").get(0)).isEqualTo("run,ratio error,largest gear,x1,x2,x3,x4,violation");
        assertThat(lines("straight.csv").subList(1, 81)).allMatch(row -> row.matches(".*(,\\d\\d){4},0.0"));
        succeedApart(
                "render --plugin @example.jar --algorithm hill-climbers --problem zdt1 --set step=0.3 --generations 5 --size 640x400 --out @f.png");
        assertThat(file("f.png")).isNotEmptyFile();
    }

    @Test
    void aWorkspaceKeepsParametersWhoseKeysMeanSomethingElseInAPreset() throws Exception {
        ExampleJar.buildOptimizer(file("swarm.jar"), "Swarm", """
            import java.util.*;
            import paretoscope.api.*;

            public class Swarm implements Optimizer {
                public String name() { return "Swarm"; }
                public List<Parameter> parameters() {
                    return List.of(Parameter.real("speed", 0, 1, 0), Parameter.real("pull.own", 0, 1, 0));
                }
                public List<Member> advance(Step step) { return step.population(); }
            }
            """);
        succeedApart(
                "run --plugin @swarm.jar --algorithm swarm --problem zdt1 --generations 1 --set speed=0.5 --set pull.own=0.25 --save @w.pscope");
        assertThat(succeedApart("info @w.pscope --allow-external")).contains("settings (speed 0.5, pull.own 0.25)");
    }

    @Test
    void aJarThatIsNoPlugInSaysWhy() throws IOException {
        write("text.jar", "not a jar");
        assertThat(attempt("list algorithms --plugin @text.jar").err()).contains("text.jar: is not a jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file("broken.jar")))) {
            jar.putNextEntry(new JarEntry("META-INF/services/paretoscope.api.Problem"));
            jar.write("example.Missing".getBytes(StandardCharsets.UTF_8));
        }
        refuse("list problems --plugin @broken.jar", "broken.jar: a plug-in cannot be loaded", "example.Missing");
    }
}
