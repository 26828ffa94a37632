package paretoscope.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import paretoscope.preset.Layout;
import paretoscope.view.draw.Rect;
import paretoscope.view.model.Viewpoint;

class TilingTest {
    private static final Rect AREA = new Rect(10, 20, 1000, 600);

    private static Tiling tiling(int count, Viewpoint viewpoint) {
        return new Tiling(count, AREA, 6, viewpoint);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 8})
    void howeverFarADividerGoesTheViewsFillTheAreaAndKeepSomeRoom(int count) {
        Tiling usual = tiling(count, Viewpoint.DEFAULT);
        assertThat(usual.dividers()).hasSize(count - 1);
        for (Tiling.Divider divider : usual.dividers()) {
            for (double place : new double[] {-5000, 5000}) {
                Tiling moved = tiling(count, usual.moved(divider, place));
                assertThat(moved.cells())
                        .isNotEqualTo(usual.cells())
                        .allMatch(cell -> cell.width() > 140 && cell.height() > 129);
                assertThat(Stream.concat(
                                        moved.cells().stream(),
                                        moved.dividers().stream().map(Tiling.Divider::gap))
                                .mapToDouble(part -> part.width() * part.height())
                                .sum())
                        .isCloseTo(1000 * 600, within(0.01));
                assertThat(moved.reset(moved.dividers().get(divider.index()))).isEqualTo(Viewpoint.DEFAULT);
            }
        }
    }

    @Test
    void aWorkspaceAndASceneKeepWhereADividerWasPut() {
        Tiling usual = tiling(2, Viewpoint.DEFAULT);
        Viewpoint moved = usual.moved(usual.dividers().get(0), 700);
        for (Viewpoint kept : List.of(
                Viewpoint.fromNumbers(moved.toNumbers()),
                Viewpoint.DEFAULT.framed(moved.toFraming(Layout.Arrangement.OVERLAY)))) {
            assertThat(tiling(2, kept).dividers().get(0).place()).isCloseTo(700, within(0.6));
        }
    }

    @Test
    void sharesThatMakeNoSenseDoNoHarm() {
        for (List<Double> shares : List.of(List.of(0.3), List.of(Double.NaN, 0.5), List.of(-7.0, 1e300))) {
            assertThat(tiling(3, Viewpoint.DEFAULT.withChoice("chosen-dividers-3", shares))
                            .cells())
                    .allMatch(cell -> AREA.inset(-0.01).contains(cell) && cell.width() > 199 && cell.height() > 129);
        }
    }
}
