package paretoscope.files.preset;

import java.util.List;
import java.util.stream.IntStream;
import org.tomlj.MutableTomlTable;
import paretoscope.core.Numbers;
import paretoscope.io.TomlOutput;
import paretoscope.io.TomlSection;
import paretoscope.preset.Branch;

/** Which branches are not their run's original. The list stands beside their tables, in which a plug-in may have any key. */
public final class LaterBranches {
    public static final String KEY = "later-branches";

    private LaterBranches() {}

    /** The branches of this table, with those that it lists marked as later. */
    public static List<Branch> marked(TomlSection owner, List<Branch> branches) {
        List<Double> later = owner.numbers(KEY);
        for (double number : later) {
            if (number != Math.rint(number) || number < 1 || number > branches.size()) {
                throw owner.error(
                        KEY, KEY + " counts the branches from 1, and there is no branch " + Numbers.plain(number));
            }
        }
        return IntStream.range(0, branches.size())
                .mapToObj(i -> later.contains(i + 1.0) ? branches.get(i).asLater() : branches.get(i))
                .toList();
    }

    public static void fill(MutableTomlTable owner, List<Branch> branches) {
        TomlOutput.set(
                owner,
                KEY,
                IntStream.rangeClosed(1, branches.size())
                        .filter(number -> branches.get(number - 1).later())
                        .boxed()
                        .toList());
    }
}
