package paretoscope.files.preset;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlArray;
import paretoscope.algorithm.survival.Survival;
import paretoscope.core.Catalogue;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.io.TomlOutput;
import paretoscope.io.TomlSection;
import paretoscope.preset.Sandbox;

/** The [sandbox] table of a preset or a scene, read and written. */
final class SandboxTables {
    static final String KEY = "sandbox";

    private static final String POINTS = "points";
    private static final String REFERENCE = "reference-point";
    private static final String SHOW = "show";
    private static final String DIVISIONS = "divisions";
    private static final String SURVIVAL = "survival";
    private static final String KEEP = "keep";

    private SandboxTables() {}

    /** Whatever the table leaves out is as in the usual one, but for the rule. */
    static Optional<Sandbox> read(Catalogue catalogue, TomlSection parent, Sandbox usual) {
        return parent.section(KEY).map(table -> {
            table.allowOnly(List.of(POINTS, REFERENCE, SHOW, DIVISIONS, SURVIVAL, KEEP));
            return new Sandbox(
                    table.value(POINTS).map(value -> points(table, value)).orElse(usual.points()),
                    table.value(REFERENCE)
                            .map(value -> point(table, REFERENCE, value, REFERENCE))
                            .orElse(usual.reference()),
                    table.named(SHOW, Sandbox.Measure::find).orElse(usual.shown()),
                    table.within(DIVISIONS, 1, Sandbox.MOST_DIVISIONS).orElse(usual.divisions()),
                    table.named(
                                    SURVIVAL,
                                    id -> Names.find("survival rule", id, catalogue.all(Survival.class), Survival::id)
                                            .id())
                            .orElse(""),
                    table.within(KEEP, Sandbox.FEWEST_KEPT, Sandbox.MOST_POINTS - 1)
                            .orElse(usual.keep()));
        });
    }

    private static List<Sandbox.Point> points(TomlSection table, Object value) {
        if (!(value instanceof TomlArray list) || list.isEmpty() || list.size() > Sandbox.MOST_POINTS) {
            throw table.error(
                    POINTS,
                    "points needs a list of 1 to " + Sandbox.MOST_POINTS + " pairs, such as [[1, 9], [4, 3.5]]");
        }
        return IntStream.range(0, list.size())
                .mapToObj(i -> point(table, POINTS, list.get(i), "point " + (i + 1)))
                .toList();
    }

    private static Sandbox.Point point(TomlSection table, String key, Object value, String name) {
        double[] values = (value instanceof TomlArray pair ? pair.toList() : List.of())
                .stream()
                        .mapToDouble(item -> item instanceof Number number ? number.doubleValue() + 0.0 : Double.NaN)
                        .toArray();
        if (values.length != 2 || !Arrays.stream(values).allMatch(each -> each >= 0 && each <= Sandbox.SIDE)) {
            throw table.error(
                    key, name + " needs two numbers from 0 to " + Numbers.plain(Sandbox.SIDE) + ", such as [4, 3.5]");
        }
        return new Sandbox.Point(values[0], values[1]);
    }

    static void write(MutableTomlTable parent, Sandbox sandbox) {
        MutableTomlTable table = parent.getOrCreateTable(KEY);
        MutableTomlArray points = MutableTomlArray.createInline();
        sandbox.points().forEach(point -> points.add(pairOf(point)));
        table.set(POINTS, points);
        table.set(REFERENCE, pairOf(sandbox.reference()));
        TomlOutput.set(table, SHOW, sandbox.shown().id());
        TomlOutput.set(table, DIVISIONS, sandbox.divisions());
        TomlOutput.set(table, SURVIVAL, sandbox.rule());
        TomlOutput.set(table, KEEP, sandbox.keep());
    }

    private static MutableTomlArray pairOf(Sandbox.Point point) {
        return MutableTomlArray.of(point.first(), point.second());
    }
}
