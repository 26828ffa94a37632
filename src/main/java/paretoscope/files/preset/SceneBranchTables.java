package paretoscope.files.preset;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import paretoscope.algorithm.Algorithm;
import paretoscope.core.Limits;
import paretoscope.core.Names;
import paretoscope.io.TomlOutput;
import paretoscope.io.TomlSection;
import paretoscope.preset.Branch;
import paretoscope.preset.SceneBranches;
import paretoscope.preset.Setup;
import paretoscope.run.Edit;
import paretoscope.run.Run;
import paretoscope.run.RunSpec;

/** A scene's {@code edits} and its [[scene.branch]] tables, read and written. */
final class SceneBranchTables {
    private static final String RUN = "run";

    private SceneBranchTables() {}

    /** Without the key {@code edits}, the runs have their own. */
    static SceneBranches read(TomlSection scene, Setup setup) {
        List<TomlSection> branches = scene.sections("branch");
        if (branches.size() > Limits.BRANCHES) {
            throw scene.error(
                    "branch", "a scene may have up to " + Limits.BRANCHES + " branches, not " + branches.size());
        }
        return new SceneBranches(
                scene.has("edits")
                        ? IntStream.range(0, setup.runs().size())
                                .mapToObj(run -> edits(scene, run, setup))
                                .toList()
                        : SceneBranches.of(setup).edits(),
                LaterBranches.marked(
                        scene,
                        branches.stream().map(table -> branch(table, setup)).toList()));
    }

    private static List<Edit> edits(TomlSection scene, int index, Setup setup) {
        return scene.sections("edits").stream()
                .filter(table -> runOf(table, setup) == index)
                .map(table -> edit(table, setup.runs().get(index)))
                .sorted(Comparator.comparingInt(Edit::generation))
                .toList();
    }

    private static Edit edit(TomlSection table, Run run) {
        RunSpec edited = run.spec().withEdits(List.of(PresetReader.edit(table, List.of("generation", RUN))));
        return table.blaming(() -> new Run(run.task(), edited)).spec().edits().get(0);
    }

    private static Branch branch(TomlSection table, Setup setup) {
        int run = runOf(table, setup);
        RunSpec spec = PresetReader.run(setup.preset().catalogue(), table, List.of(RUN));
        Algorithm algorithm = setup.runs().get(run).algorithm();
        if (!spec.algorithm().equals(algorithm)) {
            throw table.error("algorithm", "a branch has the algorithm of its run, " + Names.quote(algorithm.id()));
        }
        return new Branch(run, table.blaming(() -> new Run(setup.task(), spec)).spec(), true, 0);
    }

    private static int runOf(TomlSection table, Setup setup) {
        return table.within(RUN, 1, setup.runs().size()).orElse(1) - 1;
    }

    static void fill(MutableTomlTable scene, SceneBranches sceneBranches) {
        // Written even when empty, which sets the runs' own edits aside.
        MutableTomlArray edits = MutableTomlArray.createInline();
        for (int run = 0; run < sceneBranches.edits().size(); run++) {
            for (Edit edit : sceneBranches.edits().get(run)) {
                MutableTomlTable entry = MutableTomlTable.createInline();
                TomlOutput.set(entry, RUN, run == 0 ? null : run + 1);
                PresetWriter.fill(entry, edit);
                edits.add(entry);
            }
        }
        scene.set("edits", edits);
        LaterBranches.fill(scene, sceneBranches.branches());
        for (Branch branch : sceneBranches.branches()) {
            scene.getOrCreateArray("branch").add(PresetWriter.run(branch.spec()).set(RUN, branch.run() + 1));
        }
    }
}
