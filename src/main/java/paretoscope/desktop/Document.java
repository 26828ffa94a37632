package paretoscope.desktop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import paretoscope.run.Bookmark;
import paretoscope.run.Branch;
import paretoscope.run.Futures;
import paretoscope.run.Layout;
import paretoscope.run.Preset;
import paretoscope.run.RunSpec;
import paretoscope.run.Scene;
import paretoscope.run.Setup;
import paretoscope.run.Tweak;

/**
 * The user's work at one time: what undo goes back to.
 *
 * @param seen for each run, the furthest generation that had been shown
 */
record Document(Setup setup, List<Bookmark> bookmarks, List<Integer> seen) {

    static Document of(Setup setup) {
        return new Document(setup, List.of(), Collections.nCopies(setup.runs().size(), 0));
    }

    Preset preset() {
        return setup.preset();
    }

    /** Whether the two differ only in how they are looked at. */
    boolean hasSameWorkAs(Document other) {
        return preset().withLayout(Layout.DEFAULT).equals(other.preset().withLayout(Layout.DEFAULT))
                && preset().layout().overlays().equals(other.preset().layout().overlays())
                && bookmarks.equals(other.bookmarks)
                && branchSpecs().equals(other.branchSpecs());
    }

    private List<RunSpec> branchSpecs() {
        return setup.branches().stream().map(Branch::spec).toList();
    }

    Document seenUpTo(int generation) {
        return new Document(
                setup,
                bookmarks,
                seen.stream().map(each -> Math.max(each, generation)).toList());
    }

    Document withBookmarks(Stream<Bookmark> others) {
        return new Document(
                setup,
                others.sorted(Comparator.comparingInt(Bookmark::generation)).toList(),
                seen);
    }

    /** A branch outlives a new seed or budget, under which it can be compared afresh, but not a new problem. */
    Document withPreset(Preset preset) {
        Setup changed = Setup.of(preset, preset.problem().equals(preset().problem()) ? setup.branches() : List.of());
        if (changed.hasSameTaskAs(setup)) {
            return new Document(changed, bookmarks, seen);
        }
        List<Branch> unseen = changed.branches().stream()
                .map(branch -> new Branch(branch.run(), branch.spec(), branch.compared(), 0))
                .toList();
        return new Document(
                Setup.of(preset, unseen),
                bookmarks,
                Collections.nCopies(preset.runs().size(), 0));
    }

    Document withScenes(UnaryOperator<Scene> change) {
        return withPreset(
                preset().withScenes(preset().scenes().stream().map(change).toList()));
    }

    /** The scenes go on showing the edits that they were made with, so that their captions stay true. */
    Document withScenesAsIn(Document before) {
        Futures former = Futures.of(before.setup).withoutBranches();
        return former.edits().equals(Futures.of(setup).edits()) ? this : withScenes(scene -> scene.keeping(former));
    }

    /** What a preset file holds of this: no bookmarks, and only the branches that its scenes show. */
    Document asPreset() {
        Set<RunSpec> inScenes = preset().scenes().stream()
                .map(Scene::futures)
                .filter(Objects::nonNull)
                .flatMap(futures -> futures.branches().stream())
                .map(Branch::spec)
                .collect(Collectors.toSet());
        return of(Setup.of(
                preset(),
                setup.branches().stream()
                        .filter(branch -> inScenes.contains(branch.spec()))
                        .toList()));
    }

    /** The run's new future is unseen beyond the given generation. */
    Document tweaked(Tweak tweak, int cursor) {
        Setup changed = tweak.applyTo(setup, seen.get(tweak.run()));
        return changed.equals(setup)
                ? this
                : new Document(changed, bookmarks, replaced(seen, tweak.run(), 1, List.of(cursor)));
    }

    /** Takes out some runs, with their branches, and puts others in their place. */
    Document withRunsReplaced(int first, int count, List<RunSpec> others) {
        int added = others.size();
        List<Scene> scenes = new ArrayList<>();
        for (Scene old : preset().scenes()) {
            Scene scene = old.run() < first + count ? old : old.withRun(old.run() + added - count);
            Futures futures = scene.futures();
            scenes.add(
                    futures == null
                            ? scene
                            : scene.withFutures(new Futures(
                                    replaced(futures.edits(), first, count, Collections.nCopies(added, List.of())),
                                    outliving(futures.branches(), first, count, added))));
        }
        return new Document(
                Setup.of(
                        preset().withOtherAlgorithms(replaced(preset().runs(), first, count, others))
                                .withScenes(scenes),
                        outliving(setup.branches(), first, count, added)),
                bookmarks,
                replaced(seen, first, count, Collections.nCopies(added, 0)));
    }

    private static List<Branch> outliving(List<Branch> branches, int first, int removed, int added) {
        return branches.stream()
                .filter(branch -> branch.run() < first || branch.run() >= first + removed)
                .map(branch -> branch.run() < first
                        ? branch
                        : new Branch(branch.run() + added - removed, branch.spec(), branch.compared(), branch.seen()))
                .toList();
    }

    /** With none in its place, the branch is dropped. */
    Document withBranchReplaced(int branch, List<Branch> others) {
        return new Document(Setup.of(preset(), replaced(setup.branches(), branch, 1, others)), bookmarks, seen);
    }

    /** The branch becomes the run, and the run a branch. A name that the user gave goes with its settings. */
    Document following(int index) {
        Branch branch = setup.branches().get(index);
        RunSpec run = preset().runs().get(branch.run());
        Branch former =
                new Branch(branch.run(), branch.isNamed() ? run : run.withLabel(""), true, seen.get(branch.run()));
        Preset preset = preset().withRun(
                        branch.run(),
                        branch.isNamed() ? branch.spec() : branch.spec().withLabel(run.label()));
        return new Document(
                Setup.of(preset, replaced(setup.branches(), index, 1, List.of(former))),
                bookmarks,
                replaced(seen, branch.run(), 1, List.of(branch.seen())));
    }

    private static <T> List<T> replaced(List<T> list, int first, int count, List<T> others) {
        return Stream.of(list.subList(0, first), others, list.subList(first + count, list.size()))
                .flatMap(List::stream)
                .toList();
    }
}
