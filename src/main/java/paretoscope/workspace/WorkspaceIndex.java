package paretoscope.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tomlj.MutableTomlTable;
import paretoscope.core.BadInputException;
import paretoscope.core.Catalogue;
import paretoscope.core.Limits;
import paretoscope.files.preset.Bundled;
import paretoscope.files.preset.FilterTables;
import paretoscope.files.preset.LaterBranches;
import paretoscope.files.preset.PresetReader;
import paretoscope.files.preset.PresetWriter;
import paretoscope.files.preset.Revision;
import paretoscope.io.TomlDocument;
import paretoscope.io.TomlOutput;
import paretoscope.io.TomlSection;
import paretoscope.preset.Branch;
import paretoscope.preset.DesignFilters;
import paretoscope.preset.FirstRelease;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.timeline.QualityReference;

/** The part of a workspace that a preset does not hold: its format, branches, bookmarks and look. */
public record WorkspaceIndex(
        Setup setup, List<Bookmark> bookmarks, SavedViewState viewState, List<Double> referencePoint) {
    private static final int FORMAT = WorkspaceFile.FORMAT;

    private static final List<String> BRANCH_KEYS = List.of("run", "compared", "seen");

    static WorkspaceIndex of(Workspace workspace) {
        // Only a point drawn from the runs needs storing, since edits made later would move it.
        QualityReference qualityReference = workspace.exploration().qualityReference();
        return new WorkspaceIndex(
                workspace.setup(),
                workspace.bookmarks(),
                workspace.viewState(),
                qualityReference.trueFront().isEmpty() ? qualityReference.statedReferencePoint() : List.of());
    }

    public String text() {
        MutableTomlTable top = MutableTomlTable.create();
        TomlOutput.set(top, "format", FORMAT);
        Revision.CURRENT.addTo(top);
        TomlOutput.set(top, "written-by", Bundled.version());
        TomlOutput.set(top, "reference-point", referencePoint);
        TomlOutput.set(top, "cursor", viewState.cursor());
        TomlOutput.set(top, "seen", viewState.seen());
        TomlOutput.set(top, "focus", viewState.focus() + 1);
        TomlOutput.set(
                top,
                "maximised",
                viewState.maximised() == null ? null : viewState.maximised().id());
        TomlOutput.set(
                top,
                "loop",
                viewState.loop() == null
                        ? null
                        : List.of(viewState.loop().from(), viewState.loop().to()));
        LaterBranches.fill(top, setup.branches());
        new TreeMap<>(viewState.viewpoint())
                .forEach((name, numbers) -> TomlOutput.set(top.getOrCreateTable("viewpoint"), name, numbers));
        if (!viewState.filters().equals(DesignFilters.NONE)) {
            FilterTables.fill(top.getOrCreateTable("viewpoint"), viewState.filters());
        }
        for (Bookmark bookmark : bookmarks) {
            top.getOrCreateArray("bookmark")
                    .add(MutableTomlTable.create()
                            .set("generation", bookmark.generation())
                            .set("name", TomlOutput.writable(bookmark.name())));
        }
        for (Branch branch : setup.branches()) {
            top.getOrCreateArray("branch")
                    .add(PresetWriter.run(branch.spec())
                            .set("run", branch.run() + 1)
                            .set("compared", branch.compared())
                            .set("seen", branch.seen()));
        }
        return TomlOutput.toText(top);
    }

    /** This comes before all else, since a newer format may differ in anything. */
    static void checkFormat(String text, Path file) {
        long format = TomlDocument.read(
                text, file.toString(), top -> top.whole("format").orElse(0L));
        if (format > FORMAT) {
            throw new BadInputException(file + ": was saved by a newer ParetoScope, in format " + format
                    + "; this one reads format " + FORMAT);
        }
        if (format < 1) {
            throw new BadInputException(file + ": is not a ParetoScope workspace: it names no format");
        }
    }

    public static WorkspaceIndex parse(String text, String source, Preset preset) {
        return TomlDocument.read(text, source, top -> {
            Setup setup = Setup.of(preset, branches(preset.catalogue(), top));
            if (Revision.of(top) == Revision.FIRST_RELEASE) {
                setup = FirstRelease.reading(setup);
            }
            List<Bookmark> bookmarks = top.sections("bookmark").stream()
                    .map(table -> new Bookmark(
                            within(table, "generation", 0, Limits.GENERATIONS),
                            table.text("name").orElse("")))
                    .toList();
            List<Double> referencePoint = top.numbers("reference-point");
            if (!referencePoint.isEmpty()
                    && referencePoint.size() != setup.problem().objectiveCount()) {
                throw top.error("reference-point", "reference-point needs one value for each objective");
            }
            return new WorkspaceIndex(setup, bookmarks, viewState(top, setup), referencePoint);
        });
    }

    private static List<Branch> branches(Catalogue catalogue, TomlSection top) {
        List<Branch> branches = new ArrayList<>();
        for (TomlSection table : top.sections("branch")) {
            branches.add(new Branch(
                    within(table, "run", 1, Limits.RUNS) - 1,
                    PresetReader.run(catalogue, table, BRANCH_KEYS),
                    table.value("compared").map(Boolean.TRUE::equals).orElse(true),
                    within(table, "seen", 0, Limits.GENERATIONS)));
        }
        return LaterBranches.marked(top, branches);
    }

    private static SavedViewState viewState(TomlSection top, Setup setup) {
        List<Integer> loop = generations(top, "loop", setup);
        if (!loop.isEmpty() && (loop.size() != 2 || loop.get(0) >= loop.get(1))) {
            throw top.error("loop", "loop must be two generations, in order");
        }
        Map<String, List<Double>> viewpoint = new HashMap<>();
        top.section("viewpoint")
                .ifPresent(table -> table.except(FilterTables.KEYS)
                        .keySet()
                        .forEach(name -> viewpoint.put(name, table.numbers(name))));
        return new SavedViewState(
                within(top, "cursor", 0, setup.generations()),
                generations(top, "seen", setup),
                within(top, "focus", 1, Math.max(1, setup.runs().size())) - 1,
                top.named("maximised", id -> ViewId.find(setup.preset().catalogue(), id))
                        .orElse(null),
                loop.isEmpty() ? null : new Loop(loop.get(0), loop.get(1)),
                Map.copyOf(viewpoint),
                top.section("viewpoint").map(FilterTables::read).orElse(DesignFilters.NONE));
    }

    private static List<Integer> generations(TomlSection table, String key, Setup setup) {
        return table.numbers(key).stream()
                .map(value -> Limits.require(key, value.longValue(), 0, setup.generations()))
                .toList();
    }

    private static int within(TomlSection table, String key, int least, int greatest) {
        return table.within(key, least, greatest).orElse(least);
    }
}
