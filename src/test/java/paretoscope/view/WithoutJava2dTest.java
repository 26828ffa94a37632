package paretoscope.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import paretoscope.Runs;
import paretoscope.preset.ViewId;
import paretoscope.view.draw.Colour;
import paretoscope.view.java2d.Images;
import paretoscope.view.model.Moment;
import paretoscope.view.model.ViewSelection;
import paretoscope.view.model.Viewpoint;

/** The views run where AWT and JFreeChart do not exist, as in a browser. */
class WithoutJava2dTest {
    /** Loads our classes afresh, and refuses them those libraries. */
    private static final ClassLoader WITHOUT_AWT = new ClassLoader(WithoutJava2dTest.class.getClassLoader()) {
        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (Stream.of("java.awt.", "javax.imageio.", "org.jfree.").anyMatch(name::startsWith)) {
                throw new ClassNotFoundException(name);
            }
            if (!name.startsWith("paretoscope.")) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
                byte[] bytes = in.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    };

    public static final class EveryView implements IntConsumer {
        @Override
        public void accept(int objectives) {
            Moment moment = new Moment(
                    Runs.finished(Runs.preset(
                            objectives == 2 ? "bimodal" : "dtlz2",
                            objectives,
                            16,
                            8,
                            Runs.spec("vsd-moea"),
                            Runs.spec("cogde-moea"),
                            Runs.spec("crs-emoa"),
                            Runs.spec("nsga3"))),
                    8);
            for (int focus = 0; focus < moment.tracks().size(); focus++) {
                for (ViewId view : Runs.CATALOGUE.all(ViewEntry.class).stream()
                        .map(ViewEntry::id)
                        .filter(view -> Views.fits(view, moment.setup()))
                        .toList()) {
                    RecordingPen pen = new RecordingPen();
                    ViewSelection selection = new ViewSelection(focus, Viewpoint.DEFAULT, null, null, 5, List.of());
                    new Figure(moment, selection, List.of(view), pen.theme()).draw(pen, 1280, 720);
                    assertThat(pen.texts).as(view.id()).anyMatch(text -> text.matches("[0-9.]+"));
                    assertThat(pen.strokes).as(view.id()).hasSizeGreaterThan(view == ViewId.SOLUTION ? 2 : 20);
                    // The sandbox shows no run.
                    if (view == ViewId.SANDBOX) {
                        continue;
                    }
                    assertThat(pen.texts).as(view.id()).contains(moment.progress());
                    List<Colour> runs = moment.tracks().stream()
                            .map(track -> track.colour(pen.theme()))
                            .toList();
                    assertThat(pen.fills).as(view.id()).anyMatch(fill -> runs.contains(fill.colour()));
                }
            }
        }
    }

    public static final class AnImage implements IntConsumer {
        @Override
        public void accept(int size) {
            Images.of(size, size, graphics -> {});
        }
    }

    private static IntConsumer withoutAwt(Class<? extends IntConsumer> type) throws ReflectiveOperationException {
        return (IntConsumer)
                WITHOUT_AWT.loadClass(type.getName()).getConstructor().newInstance();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5})
    void everyViewDraws(int objectives) throws ReflectiveOperationException {
        withoutAwt(EveryView.class).accept(objectives);
    }

    @Test
    void theJava2dBackEndDoesNot() {
        assertThatThrownBy(() -> withoutAwt(AnImage.class).accept(9))
                .isInstanceOf(NoClassDefFoundError.class)
                .hasMessageContaining("java/awt");
    }
}
