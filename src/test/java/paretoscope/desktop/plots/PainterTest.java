package paretoscope.desktop.plots;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paretoscope.Runs;
import paretoscope.files.preset.Bundled;
import paretoscope.preset.LayerId;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.timeline.Exploration;
import paretoscope.view.Views;
import paretoscope.view.draw.Camera;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;
import paretoscope.view.draw.WrittenLine;
import paretoscope.view.java2d.Images;
import paretoscope.view.java2d.Java2dPen;
import paretoscope.view.java2d.StillParts;
import paretoscope.view.model.AxisEasing;
import paretoscope.view.model.Cue;
import paretoscope.view.model.Mark;
import paretoscope.view.model.Moment;
import paretoscope.view.model.ViewSelection;
import paretoscope.view.model.Viewpoint;

class PainterTest {
    /** The rounded corners are the painter's own. */
    private static final int CORNER = 8;

    private final Painter painter = new Painter();
    private final Map<ViewId, AxisEasing> easings = new HashMap<>();
    private Exploration exploration = finished("dtlz2", 3, "nsga2");
    private List<ViewId> views = List.of(ViewId.FRONT, ViewId.INDICATORS);
    private Viewpoint viewpoint = Viewpoint.DEFAULT;
    private @Nullable Mark selected;
    private Cue cue = Cue.NONE;
    private Theme theme = Theme.LIGHT;
    private int generation = 4;
    private int width = 330;
    private double scale = 1;
    private int revision;

    private static Exploration finished(String problem, int objectives, String algorithm) {
        return Runs.finished(Runs.preset(problem, objectives, 12, 6, Runs.spec(algorithm)));
    }

    private Painter.Order order() {
        return new Painter.Order(
                exploration,
                generation,
                List.of(),
                new ViewSelection(0, viewpoint, null, selected, 0, List.of(), cue),
                theme,
                views.stream()
                        .map(view -> new Painter.Panel(view, width, 250, scale))
                        .toList(),
                revision,
                60);
    }

    /** With nothing kept but the axes. Without still parts, it is drawn as a figure is. */
    private int[] afresh(Painter.Panel panel, boolean withStillParts, AxisEasing easing) {
        BufferedImage image = new BufferedImage(panel.width(), panel.height(), BufferedImage.TYPE_INT_ARGB_PRE);
        Arrays.fill(Images.pixelsOf(image), theme.paper().argb());
        Graphics2D graphics = Images.graphicsOf(image);
        graphics.scale(scale, scale);
        Java2dPen pen = new Java2dPen(graphics, theme);
        Views.draw(
                panel.view(),
                withStillParts ? pen.keeping(new StillParts(panel.width(), panel.height())) : pen,
                new Rect(0, 0, panel.width() / scale, panel.height() / scale),
                new Moment(exploration, generation),
                order().selection(),
                easing);
        return withoutCorners(image);
    }

    private static int[] withoutCorners(BufferedImage image) {
        int[] pixels = Images.pixelsOf(image).clone();
        for (int row = 0; row < image.getHeight(); row++) {
            if (row < CORNER || row >= image.getHeight() - CORNER) {
                Arrays.fill(pixels, row * image.getWidth(), row * image.getWidth() + CORNER, 0);
                Arrays.fill(pixels, (row + 1) * image.getWidth() - CORNER, (row + 1) * image.getWidth(), 0);
            }
        }
        return pixels;
    }

    /** Paints until the axes are at rest, which is when views begin to be left alone. */
    private Painter.Result check(String change) {
        Painter.Result result;
        do {
            result = painter.paint(order());
            for (Painter.Picture picture : result.pictures()) {
                AxisEasing easing = easings.computeIfAbsent(picture.panel().view(), view -> AxisEasing.live());
                easing.advance(result.order().seconds());
                assertThat(Arrays.mismatch(withoutCorners(picture.image()), afresh(picture.panel(), true, easing)))
                        .as(
                                "the first wrong pixel of %s after %s",
                                picture.panel().view().id(), change)
                        .isEqualTo(-1);
            }
        } while (!result.settled());
        return result;
    }

    private void check(String change, UnaryOperator<Viewpoint> other) {
        viewpoint = other.apply(viewpoint);
        check(change);
    }

    @ParameterizedTest
    @CsvSource({"dtlz2,3,minus-dtlz2", "zdt1,2,zdt2"})
    void aPictureIsTheSameAsOneDrawnAfreshWhateverHasChanged(String problem, int objectives, String other) {
        exploration = finished(problem, objectives, "nsga2");
        views = List.of(ViewId.FRONT, ViewId.PARALLEL, ViewId.INDICATORS);
        check("the start");
        generation++;
        check("a step");
        check("a turn", now -> now.withCamera(new Camera(70, 10, 1)));
        check(
                "a zoom",
                now -> now.withCamera(new Camera(70, 10, 2))
                        .withZooms(Map.of(
                                "front",
                                new Viewpoint.Zoom(Range.UNIT, Range.UNIT),
                                "parallel",
                                new Viewpoint.Zoom(Range.UNIT, new Range(0, 0.5)))));
        selected = check("nothing").pictures().get(1).picks().targets().get(0).mark();
        check("a selection");
        check("a layer", now -> now.withLayers(List.of(LayerId.find(Runs.CATALOGUE, "hypervolume"))));
        theme = Theme.DARK;
        check("another theme");
        scale = 1.25;
        check("larger type");
        width = 301;
        check("another size");
        exploration = finished(other, objectives, "nsga2");
        easings.clear();
        check("another problem");
    }

    @Test
    void aScenesDrawingsComeAndGoInTheirOwnView() {
        Scene scene = Bundled.preset(Runs.CATALOGUE, Bundled.OPENING).scenes().stream()
                .filter(each -> !each.annotations().isEmpty())
                .findFirst()
                .orElseThrow();
        exploration = finished("bimodal", 2, "vsd-moea");
        views = List.of(scene.annotations().get(0).view(), ViewId.SPREAD);
        int[] bare = withoutCorners(check("the start").pictures().get(0).image());
        cue = Cue.NONE.with(scene.annotations());
        assertThat(withoutCorners(check("a scene").pictures().get(0).image())).isNotEqualTo(bare);
        cue = Cue.NONE;
        check("its end");
    }

    @Test
    void aTurnLeavesAViewAloneOnlyIfItHasNoCube() {
        exploration = finished("dtlz2", 3, "cogde-moea");
        views = ViewId.allIn(Runs.CATALOGUE).stream()
                .filter(view -> Views.fits(view, exploration.setup()))
                .toList();
        List<Painter.Picture> before = check("the start").pictures();
        viewpoint = viewpoint.withCamera(new Camera(70, 10, 1));
        assertThat(check("a turn").pictures().stream()
                        .filter(picture -> !before.contains(picture))
                        .map(picture -> picture.panel().view().id()))
                .containsExactlyInAnyOrder("front", "grids", "explanation");
    }

    @Test
    void newMeasuresAreDrawnWithTheNextRevision() {
        exploration = Exploration.start(Setup.of(exploration.setup().preset()));
        while (!exploration.isFinished()) {
            exploration.advance();
        }
        check("the start");
        exploration.measureAll();
        revision++;
        check("measuring");
    }

    @ParameterizedTest
    @CsvSource({"dtlz2,3,LIGHT,1", "zdt1,2,DARK,1.25"})
    void stillPartsLookAsInAFigureButForRounding(String problem, int objectives, Theme colours, double size) {
        exploration = finished(problem, objectives, "nsga2");
        views = List.of(ViewId.FRONT, ViewId.PARALLEL, ViewId.MATRIX, ViewId.INDICATORS);
        theme = colours;
        scale = size;
        for (Painter.Panel panel : order().panels()) {
            int[] kept = afresh(panel, true, new AxisEasing());
            int[] plain = afresh(panel, false, new AxisEasing());
            int most = 0;
            for (int i = 0; i < kept.length; i++) {
                for (int shift = 0; shift < 32; shift += 8) {
                    most = Math.max(most, Math.abs((kept[i] >> shift & 255) - (plain[i] >> shift & 255)));
                }
            }
            assertThat(most).as(panel.view().id()).isLessThan(5);
        }
    }

    @Test
    void aStillPartIsDrawnOnceWhileItIsInUseAndStillTellsOfItsWords() {
        BufferedImage image = new BufferedImage(60, 30, BufferedImage.TYPE_INT_ARGB_PRE);
        StillParts parts = new StillParts(60, 30);
        List<String> drawn = new ArrayList<>();
        List<WrittenLine> written = new ArrayList<>();
        for (String word : List.of("one", "one", "two", "one")) {
            new Java2dPen(Images.graphicsOf(image), theme)
                    .noting(written::add)
                    .keeping(parts)
                    .still(new Rect(0, 0, 60, 30), List.of(word), pen -> {
                        drawn.add(word);
                        pen.write(word, 5, 20, TextStyle.BODY, theme.ink());
                    });
        }
        assertThat(drawn).containsExactly("one", "two", "one");
        assertThat(written).extracting(WrittenLine::text).containsExactly("one", "one", "two", "one");
    }
}
