package paretoscope.film.figure;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.DOMGroupManager;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import paretoscope.core.Numbers;

/** An SVG file whose text is text. It brings its fonts for browsers, and names narrower ones for programs that ignore those. */
final class SvgFigure extends SVGGraphics2D {
    private static final String STAND_INS = "Inter, Helvetica, Arial, 'Liberation Sans', sans-serif";

    /** Browsers know this by another name than Batik's, and would blur a heat map. */
    private static final String SHARP_CELLS = "[image-rendering=optimizeSpeed]{image-rendering:pixelated}";

    private final Lettering lettering;
    private final Map<Element, Glyphs> lines;

    private SvgFigure(SVGGeneratorContext context) {
        super(context, false);
        lettering = new Lettering();
        lines = new LinkedHashMap<>();
    }

    private SvgFigure(SvgFigure parent) {
        super(parent);
        lettering = parent.lettering;
        lines = parent.lines;
    }

    static void write(String title, String description, Consumer<Graphics2D> painting, PageSize page, OutputStream out)
            throws IOException {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(newDocument());
        context.setComment(null);
        context.setPrecision(4);
        context.setImageHandler(new EmbeddedPng());
        SvgFigure graphics = new SvgFigure(context);
        painting.accept(graphics);
        Element root = graphics.getRoot();
        root.setAttribute("width", page.stated(page.width()));
        root.setAttribute("height", page.stated(page.height()));
        root.setAttribute(
                "viewBox", "0 0 " + Numbers.rounded(page.width(), 7) + " " + Numbers.rounded(page.height(), 7));
        prepend(root, "style", graphics.embedFonts() + SHARP_CELLS);
        prepend(root, "desc", description);
        prepend(root, "title", title);
        graphics.stream(root, new OutputStreamWriter(out, StandardCharsets.UTF_8), false, false);
    }

    private static Document newDocument() {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation()
                    .createDocument(SVG_NAMESPACE_URI, "svg", null);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void prepend(Element root, String name, String text) {
        Element element = root.getOwnerDocument().createElementNS(SVG_NAMESPACE_URI, name);
        element.setTextContent(Lettering.writable(text));
        root.insertBefore(element, root.getFirstChild());
    }

    /** Gives each line its font, whose name is known only now, and returns the style sheet that holds them. */
    private String embedFonts() {
        lines.forEach((line, glyphs) -> line.setAttribute("font-family", "'" + glyphs.name() + "', " + STAND_INS));
        return lettering.fonts().stream()
                .map(glyphs -> "@font-face{font-family:'" + glyphs.name() + "';font-weight:" + glyphs.weight()
                        + ";font-style:" + styleOf(glyphs) + ";src:url(data:font/ttf;base64,"
                        + Base64.getEncoder().encodeToString(glyphs.toTrueType()) + ")}")
                .collect(Collectors.joining());
    }

    private static String styleOf(Glyphs glyphs) {
        return glyphs.isItalic() ? "italic" : "normal";
    }

    @Override
    public Graphics create() {
        return new SvgFigure(this);
    }

    @Override
    public void drawString(String text, float x, float y) {
        if (text.isEmpty()) {
            return;
        }
        Lettering.Line line = lettering.set(text, getFont());
        line.glyphs().add(line.text());
        Element element = getDOMFactory().createElementNS(SVG_NAMESPACE_URI, "text");
        line.outline().ifPresent(outline -> {
            fill(AffineTransform.getTranslateInstance(x, y).createTransformedShape(outline));
            element.setAttribute("fill-opacity", "0");
        });
        SVGGeneratorContext numbers = getGeneratorContext();
        element.setAttribute("x", numbers.doubleString(x));
        element.setAttribute("y", numbers.doubleString(y));
        element.setAttribute("textLength", numbers.doubleString(line.width()));
        element.setAttribute("lengthAdjust", "spacingAndGlyphs");
        element.setAttribute("font-size", numbers.doubleString(line.size()));
        element.setAttribute("font-weight", String.valueOf(line.glyphs().weight()));
        element.setAttribute("font-style", styleOf(line.glyphs()));
        element.setAttributeNS(XMLConstants.XML_NS_URI, "xml:space", "preserve");
        element.setTextContent(line.text());
        lines.put(element, line.glyphs());
        getDOMGroupManager().addElement(element, DOMGroupManager.FILL);
    }

    /** Batik's own writer of PNG is in a library that we do not ship. */
    private static final class EmbeddedPng extends ImageHandlerBase64Encoder {
        @Override
        public void encodeImage(RenderedImage image, OutputStream out) throws SVGGraphics2DIOException {
            try {
                ImageIO.write(image, "png", out);
            } catch (IOException e) {
                throw new SVGGraphics2DIOException(e);
            }
        }
    }
}
