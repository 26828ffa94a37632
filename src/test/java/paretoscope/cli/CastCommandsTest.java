package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** The commands on a lesson whose scene has a set-up of its own. */
class CastCommandsTest extends CommandTest {
    private static final String LESSON = """
            population = 8
            generations = 2
            problem = { id = "zdt1" }
            run = [{ algorithm = "nsga2" }]
            setup = [{ name = "sphere", problem = { id = "dtlz2" }, run = [{ algorithm = "vsd-moea" }] }]
            scene = [{ setup = "sphere", views = ["front"] }]
            """;

    private byte[] film(String lesson, String flags) throws IOException {
        write("l.toml", lesson);
        succeed("record @l.toml --out @f.gif --size 320x180 --seconds 1 --fps 2" + flags);
        return Files.readAllBytes(file("f.gif"));
    }

    @Test
    void aFlagIsLikeTheKeyAtTheTop() throws IOException {
        assertThat(film(LESSON, " --seed 5"))
                .isEqualTo(film("seed = 5\n" + LESSON, ""))
                .isNotEqualTo(film(LESSON, ""));
    }

    @Test
    void aFlagReachesTheSetUpsOfAPageToo() throws IOException {
        write("l.toml", LESSON);
        succeed("publish @l.toml --seed 5 --out @flag.html");
        write("l.toml", "seed = 5\n" + LESSON);
        succeed("publish @l.toml --out @key.html");
        assertThat(Files.mismatch(file("flag.html"), file("key.html"))).isEqualTo(-1);
    }

    @Test
    void runUsesThePresetsOwn() throws IOException {
        write("l.toml", LESSON);
        assertThat(succeed("run @l.toml").out()).contains("ZDT1", "NSGA-II").doesNotContain("DTLZ2");
    }
}
