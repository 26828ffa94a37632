package paretoscope.film.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class SvgFigureTest {
    @Test
    void anImageIsEmbeddedWithItsPixels() throws IOException {
        BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(1, 0, 0xFF123456);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SvgFigure.write("", "", graphics -> graphics.drawImage(image, 0, 0, null), new PageSize(20, 10, 96), out);
        Matcher embedded =
                Pattern.compile("data:image/png;base64,([^\"]+)").matcher(out.toString(StandardCharsets.UTF_8));
        assertThat(embedded.find()).isTrue();
        byte[] png = Base64.getMimeDecoder().decode(embedded.group(1).replace("&#10;", ""));
        assertThat(ImageIO.read(new ByteArrayInputStream(png)).getRGB(1, 0)).isEqualTo(0xFF123456);
    }
}
