package paretoscope.web.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import paretoscope.core.BadInputException;
import paretoscope.io.ProgramFinder;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.sound.Signals;
import paretoscope.sound.Sound;
import paretoscope.timeline.Exploration;
import paretoscope.view.draw.Picture;
import paretoscope.view.draw.Rect;
import paretoscope.view.question.Quiz;
import paretoscope.view.text.Formula;
import paretoscope.view.typeset.LibraryTypesetter;
import paretoscope.web.carried.ReadyMade;

/** The words, images and sounds of a page. */
class CarriedMediaTest {
    private static final String RUNS =
            "population = 8\ngenerations = 12\nproblem = { id = 'zdt1' }\nrun = [{ algorithm = 'vsd-moea' }]\n";

    @TempDir
    Path folder;

    @Test
    void markdownAndFormulasLookAsInTheWindowWithTheirLiveValues() throws IOException {
        Setup setup = Carried.setupOf(folder, RUNS + """
            [[scene]]
            markdown = 'The **radius** is $D = \\frac{{radius}}{2} + x_{{generation}}$, and *so* {hv-ratio:2}.'
            views = ["front"]
            generations = [0, 10]
            [[scene]]
            generations = 3
            [scene.slide]
            title = "A `slide`"
            text = "- one $\\\\alpha^2$\\n- two\\n\\nlast\\nline"
            formula = '\\textcolor{orange}{D_I} = {initial-radius} \\le \\sqrt{{evaluations}}'
            """);
        Carried page = Carried.of(setup, folder);
        assertThat(page.cargo().warnings()).isEmpty();
        page.assertDrawsLike(Exploration.start(setup));
    }

    @Test
    void aValueOfAnyLengthFitsWhereTheRealTypesetterPutsIt() throws IOException {
        ReadyMade page = new ReadyMade(Carried.of(
                Carried.setupOf(folder, RUNS + "scene = [{ markdown = '$\\frac{1}{{radius}} + y$' }]"), folder));
        for (String value : List.of("0", "00{.}00", "{-}0{.}000", "0{,}000{,}000", "0{.}00e0", "{-}", "linear")) {
            String latex = "\\frac{1}{{\\mathrm{" + value.replace('0', Formula.SLOT) + "}}} + y";
            Formula wanted = new LibraryTypesetter().typeset(latex, false);
            Formula got = page.typeset(latex, false);
            assertThat(got.fault()).isEmpty();
            assertThat(got.inks()).as(value).hasSameSizeAs(wanted.inks());
            assertThat(got.width()).as(value).isCloseTo(wanted.width(), within(0.2));
            assertThat(got.slots()).hasSameSizeAs(wanted.slots());
            for (int slot = 0; slot < wanted.slots().size(); slot++) {
                Rect one = wanted.slots().get(slot).get(7).bounds();
                Rect other = got.slots().get(slot).get(7).bounds();
                assertThat(Math.hypot(one.x() - other.x(), one.bottom() - other.bottom()))
                        .as(value)
                        .isLessThan(0.1);
            }
        }
        assertThat(page.typeset("z^2", false).fault()).isNotEmpty();
    }

    @Test
    void aFaultyFormulaGetsAWarning() throws IOException {
        Carried page =
                Carried.of(Carried.setupOf(folder, RUNS + "scene = [{}, { markdown = '$\\nosuch x$' }]"), folder);
        assertThat(page.cargo().warnings())
                .singleElement()
                .asString()
                .startsWith("scene 2: ")
                .contains("\\nosuch");
        assertThat(new ReadyMade(page).typeset("\\nosuch x", false).fault()).contains("unknown command");
    }

    @Test
    void aPhotographIsScaledAndADiagramKeepsItsPixels() throws IOException {
        BufferedImage photo = new BufferedImage(2000, 1000, BufferedImage.TYPE_INT_RGB);
        Random grain = new Random(1);
        IntStream.range(0, 2_000_000)
                .forEach(i -> photo.setRGB(i % 2000, i / 2000, 0xC04020 + 0x010101 * grain.nextInt(16)));
        ImageIO.write(photo, "jpeg", folder.resolve("holiday.jpg").toFile());
        BufferedImage diagram = new BufferedImage(128, 2, BufferedImage.TYPE_INT_ARGB);
        diagram.setRGB(0, 0, 0xFF112233);
        ImageIO.write(diagram, "png", folder.resolve("diagram.png").toFile());
        Carried page = Carried.of(
                Carried.setupOf(
                        folder,
                        RUNS
                                + "scene = [{ slide.image = 'holiday.jpg' }, { slide.image = 'diagram.png' }, { slide.image = 'holiday.jpg' }]"),
                folder);

        assertThat(page.cargo().files().keySet())
                .filteredOn(name -> name.startsWith("image"))
                .containsExactly("image-1.jpg", "image-2.png");
        Picture scaled = new ReadyMade(page).read(Path.of("image-1.jpg"));
        assertThat(scaled.sizes().get(0).columns()).isEqualTo(1697);
        assertThat(scaled.atLeast(100).at(20, 20).red()).isCloseTo(0xC7, within(6));
        Picture exact = new ReadyMade(page).read(Path.of("image-2.png"));
        assertThat(exact.sizes().get(0).argb()).startsWith(0xFF112233, 0);
        assertThat(exact.sizes().get(1).argb()).startsWith(0x3F112233, 0);
    }

    private Setup voiced(String scenes) throws IOException {
        Signals.write(folder.resolve("take.wav"), 2, Signals.tone(0.02));
        return Carried.setupOf(folder, RUNS + scenes);
    }

    @Test
    void withoutFfmpegSoundIsASmallWavAsLoudAsInAFilm() throws IOException {
        Publication publication = Publication.of(
                voiced("scene = [{}, { audio = 'take.wav' }, { audio = 'take.wav', seconds = 1 }]"),
                null,
                Carried.NO_PROGRAMS);
        Carried page = Carried.of(publication, folder);
        List<PageSounds.Clip> clips = page.cargo().clips();

        assertThat(publication.notes(false)).singleElement().asString().contains("ffmpeg", "not be compressed");
        assertThat(page.cargo().warnings()).singleElement().asString().contains("scene 3", "cut off");
        assertThat(clips).extracting(PageSounds.Clip::scene).containsExactly(2, 3);
        assertThat(clips).extracting(clip -> Sound.secondsOf(clip.file())).containsExactly(2.0, 1.0);
        assertThat(clips.get(0).file()).hasSize(44 + 2 * 2 * 16_000);
        assertThat(Sound.of(clips.get(0).file()).loudness()).isCloseTo(-16, within(1.0));
        assertThat(page.open().exploration().setup().preset().scenes())
                .extracting(Scene::seconds)
                .containsExactly(8.0, 2.0, 1.0);
        assertThat(page.allText()).doesNotContain("take.wav");
    }

    @Test
    void aQuestionWaitsForItsScenesVoice() throws IOException {
        Setup setup = voiced("""
                [[scene]]
                audio = 'take.wav'
                generations = [3, 3]
                question = { ask = 'Which?', choices = [{ text = 'No' }, { text = 'Yes', right = true }] }
                [[scene]]
                generations = [3, 3]
                question = { ask = 'Which?', choices = [{ text = 'No' }, { text = 'Yes', right = true }] }
                """);

        assertThat(Carried.of(setup, folder)
                        .open()
                        .exploration()
                        .setup()
                        .preset()
                        .scenes())
                .extracting(Quiz::asksAtOnce)
                .containsExactly(false, true);
    }

    @Test
    void withFfmpegSoundIsTheSameSmallMp3EachTime() throws IOException {
        assumeTrue(ProgramFinder.usual().find("ffmpeg").isPresent(), "ffmpeg is not on PATH");
        Publication publication =
                Publication.of(voiced("scene = [{ audio = 'take.wav' }]"), null, ProgramFinder.usual());
        PageSounds.Clip clip = Carried.of(publication, folder).cargo().clips().get(0);

        assertThat(publication.notes(false)).isEmpty();
        assertThat(clip.type()).isEqualTo("audio/mpeg");
        assertThat(Files.size(clip.file())).isLessThan(14_000);
        assertThat(Sound.of(clip.file()).loudness()).isCloseTo(-16, within(1.0));
        assertThat(clip.file())
                .hasSameBinaryContentAs(
                        Carried.of(publication, folder).cargo().clips().get(0).file());
    }

    @Test
    void tooMuchSoundIsRefusedAtOnce() throws IOException {
        Setup setup = voiced("scene = [{ audio = 'take.wav', seconds = 1 }]");
        Signals.write(folder.resolve("take.wav"), 10, Signals.tone(0.02));
        Setup many = Setup.of(setup.preset()
                .withScenes(
                        Collections.nCopies(200, setup.preset().scenes().get(0).withSeconds(10))));
        assertThatThrownBy(() -> Publication.of(many, null, Carried.NO_PROGRAMS))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("30 minutes of sound without ffmpeg");
    }
}
