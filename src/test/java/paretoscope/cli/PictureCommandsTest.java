package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class PictureCommandsTest extends CommandTest {
    private static final String TITLE = "<b> & \"x\" εθ";

    @BeforeEach
    void writePreset() throws IOException {
        write(
                "p.toml",
                "title = '" + TITLE
                        + "'\npopulation = 12\ngenerations = 20\n[problem]\nid = 'dtlz2'\n[[run]]\nalgorithm = 'cogde-moea'\nlabel = '</svg><script>'");
    }

    @Test
    void anSvgIsAllVectorsAndKeepsUsersTextAsText() throws Exception {
        succeed("render @p.toml --out @f.svg --size 900x500 --theme print");
        Document svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(Files.readString(file("f.svg"))
                        .replaceFirst("(?s)<!DOCTYPE.*?>", "")
                        .getBytes(StandardCharsets.UTF_8)));
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo(TITLE);
        assertThat(svg.getElementsByTagName("desc").item(0).getTextContent()).startsWith("</svg><script>");
        assertThat(Stream.of("image", "script", "b")
                        .map(tag -> svg.getElementsByTagName(tag).getLength()))
                .containsOnly(0);
        assertThat(svg.getElementsByTagName("path").getLength()).isGreaterThan(100);
    }

    @Test
    void aPdfIsAllVectorsAndLooksLikeThePng() throws IOException {
        succeed("render @p.toml --out @f.pdf --size 900x500");
        succeed("render @p.toml --out @f.png --size 900x500");
        BufferedImage png = ImageIO.read(file("f.png").toFile());
        try (PDDocument pdf = Loader.loadPDF(file("f.pdf").toFile())) {
            assertThat(pdf.getDocumentInformation().getTitle()).isEqualTo(TITLE);
            assertThat(pdf.getDocument().getObjectsByType(org.apache.pdfbox.cos.COSName.XOBJECT))
                    .noneMatch(object -> String.valueOf(object.getObject()).contains("COSName{Image}"));
            BufferedImage page = new PDFRenderer(pdf).renderImage(0);
            long unlike = IntStream.range(0, 900 * 500)
                    .filter(i -> Math.abs((page.getRGB(i % 900, i / 900) & 255) - (png.getRGB(i % 900, i / 900) & 255))
                            > 100)
                    .count();
            assertThat(unlike).isLessThan(2500);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"@p.toml", "@p.toml --from 5 --to 9 --view front", "@p.toml --explain 7", "vsd-step"})
    void recordMakesAsManyFramesAsAskedFor(String what) {
        succeed("record " + what + " --out @clip.png --seconds 1.5 --fps 4 --size 320x180 --theme dark");
        assertThat(file("clip").toFile().list()).hasSize(6);
    }

    @ParameterizedTest
    @CsvSource({
        "--out @c.avi, must end in .mp4 or .gif or .png",
        "--out @c.gif --fps 60, frames a second must be from 1 to 50",
        "--out @c.mp4 --seconds 0, --seconds must be from 0.1",
        "--out @c.mp4 --from 9 --to 3, --to must be from 9 to 20",
        "--out @c.mp4 --explain 3 --to 5, not both",
        "--out @none/c.mp4, does not exist"
    })
    void recordRefusesBadInputBeforeItStarts(String options, String message) {
        refuse("record @p.toml " + options, message);
        assertThat(folder.toFile().list()).containsExactly("p.toml");
    }
}
