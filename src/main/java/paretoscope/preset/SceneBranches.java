package paretoscope.preset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.run.Edit;
import paretoscope.run.Run;
import paretoscope.run.RunSpec;

/**
 * The "what if" that a scene shows: the edits of each run, and the branches that are compared with the runs.
 *
 * @param edits for each run, in place of its own
 */
public record SceneBranches(List<List<Edit>> edits, List<Branch> branches) {
    /** Those that a setup has on show. */
    public static SceneBranches of(Setup setup) {
        return new SceneBranches(
                setup.preset().runs().stream().map(RunSpec::edits).toList(),
                setup.branches().stream()
                        .filter(Branch::compared)
                        .map(Branch::unseen)
                        .toList());
    }

    public boolean isEmpty() {
        return branches.isEmpty() && edits.stream().allMatch(List::isEmpty);
    }

    public SceneBranches withoutBranches() {
        return new SceneBranches(edits, List.of());
    }

    /** For so many other runs, among which each of these has a place, or −1. */
    public SceneBranches withRuns(int[] places, int count) {
        List<List<Edit>> moved = new ArrayList<>(Collections.nCopies(count, List.of()));
        for (int run = 0; run < places.length; run++) {
            if (places[run] >= 0) {
                moved.set(places[run], edits.get(run));
            }
        }
        return new SceneBranches(
                List.copyOf(moved),
                branches.stream()
                        .filter(branch -> places[branch.run()] >= 0)
                        .map(branch -> new Branch(places[branch.run()], branch.spec(), true, 0, branch.later()))
                        .toList());
    }

    /** The setup with these on show. Its other futures stay as unticked branches, so that their frames are kept. */
    Setup appliedTo(Setup setup) {

        List<RunSpec> own = setup.preset().runs();
        List<RunSpec> shown = IntStream.range(0, own.size())
                .mapToObj(run -> own.get(run).withEdits(edits.get(run)))
                .toList();
        List<Branch> others = new ArrayList<>(setup.branches());
        IntStream.range(0, own.size())
                .forEach(run -> others.add(new Branch(run, own.get(run).withLabel(""), false, 0)));
        List<Branch> all = new ArrayList<>(branches);
        for (Branch other : others) {
            if (all.size() < Limits.BRANCHES
                    && !alike(other.spec(), shown.get(other.run()))
                    && all.stream().noneMatch(branch -> alike(other.spec(), branch.spec()))) {
                all.add(other.withCompared(false));
            }
        }
        return Setup.of(setup.preset().withRuns(shown).withScenes(List.of()), all)
                .withScenes(setup.preset().scenes());
    }

    private static boolean alike(RunSpec one, RunSpec other) {
        return one.withLabel("").equals(other.withLabel(""));
    }

    /** Without what the runs can no longer take. */
    SceneBranches fittedTo(List<Run> runs) {
        return new SceneBranches(
                IntStream.range(0, runs.size())
                        .mapToObj(run -> run < edits.size()
                                        && canRun(
                                                runs.get(run),
                                                runs.get(run).spec().withEdits(edits.get(run)))
                                ? edits.get(run)
                                : List.<Edit>of())
                        .toList(),
                branches.stream()
                        .filter(branch -> branch.run() < runs.size() && canRun(runs.get(branch.run()), branch.spec()))
                        .toList());
    }

    private static boolean canRun(Run beside, RunSpec spec) {
        try {
            return new Run(beside.task(), spec).algorithm().equals(beside.algorithm());
        } catch (BadInputException refused) {
            return false;
        }
    }
}
