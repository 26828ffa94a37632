package paretoscope.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import paretoscope.algorithm.Algorithm;
import paretoscope.files.front.LogContents;
import paretoscope.files.front.PointSets;
import paretoscope.files.preset.PlugIns;
import paretoscope.files.preset.PresetReader;
import paretoscope.preset.Setup;
import paretoscope.problem.Definition;
import paretoscope.problem.OwnProblem;
import paretoscope.problem.ProblemType;
import paretoscope.run.Run;
import paretoscope.workspace.Workspace;
import paretoscope.workspace.WorkspaceFile;

/** What {@code info} says of each kind of file, and {@code run} of its task, as ordered maps. */
final class FileFacts {
    private FileFacts() {}

    static Map<String, Object> of(PointSets.Contents front) {
        Map<String, Object> facts = kind("front");
        facts.put("sets", front.sets().size());
        facts.put("points", front.sets().stream().mapToLong(set -> set.length).sum());
        facts.put("objectives", front.objectiveCount());
        return facts;
    }

    static Map<String, Object> of(LogContents log) {
        Map<String, Object> facts = kind("front");
        facts.put("sets", log.runs().size());
        facts.put("points", log.points());
        facts.put("objectives", log.terms().objectives().size());
        facts.put("frames", log.frames());
        facts.put("evaluations", log.evaluations());
        return facts;
    }

    static Map<String, Object> of(PlugIns.Offer offer) {
        Map<String, Object> facts = kind("plug-in");
        facts.put("problems", offer.problems().stream().map(ProblemType::id).toList());
        facts.put("algorithms", offer.algorithms().stream().map(Algorithm::id).toList());
        if (!offer.parts().isEmpty()) {
            facts.put(
                    "parts",
                    offer.parts().stream()
                            .map(part -> part.role() + " = " + part.id())
                            .toList());
        }
        return facts;
    }

    static Map<String, Object> of(Setup setup) {
        Map<String, Object> facts = kind("preset");
        facts.put("format", PresetReader.FORMAT);
        facts.put("title", setup.preset().title());
        facts.putAll(task(setup, setup.generations()));
        setup.preset()
                .problem()
                .type()
                .own()
                .flatMap(OwnProblem::definition)
                .map(Definition::program)
                .ifPresent(program -> facts.put("command", program.commandLine()));
        facts.put("scenes", setup.preset().scenes().size());
        facts.put(
                "runs",
                IntStream.range(0, setup.runs().size())
                        .mapToObj(
                                run -> of(setup.runs().get(run), setup.labels().get(run)))
                        .toList());
        return facts;
    }

    static Map<String, Object> of(Workspace workspace) {
        Setup setup = workspace.setup();
        Map<String, Object> facts = of(setup);
        facts.put("kind", "workspace");
        facts.put("format", WorkspaceFile.FORMAT);
        facts.put("generation", workspace.exploration().reached());
        facts.put("cursor", workspace.viewState().cursor());
        facts.put(
                "branches",
                IntStream.range(0, setup.branches().size())
                        .mapToObj(branch -> {
                            Map<String, Object> each = of(setup.branchRuns().get(branch), setup.branchLabel(branch));
                            each.put("run", setup.branches().get(branch).run() + 1);
                            return each;
                        })
                        .toList());
        facts.put(
                "bookmarks",
                workspace.bookmarks().stream()
                        .map(mark -> new TreeMap<>(Map.of("generation", mark.generation(), "name", mark.name())))
                        .toList());
        facts.put("replay-matches", workspace.exploration().replayWarning().isEmpty());
        return facts;
    }

    /** The problem, its sizes, the seed, and how much of the budget a generation has used. */
    static Map<String, Object> task(Setup setup, int generation) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("problem", setup.preset().problem().type().id());
        facts.put("objectives", setup.problem().objectiveCount());
        facts.put("variables", setup.problem().variableCount());
        facts.put("population", setup.preset().population());
        facts.put("seed", setup.preset().seed());
        facts.put("generations", generation);
        facts.put("evaluations", setup.evaluationsAt(generation));
        return facts;
    }

    private static Map<String, Object> of(Run run, String label) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("algorithm", run.algorithm().id());
        facts.put("label", label);
        facts.put("settings", run.spec().settings());
        facts.put(
                "edits",
                run.spec().edits().stream()
                        .map(edit -> {
                            Map<String, Object> each = new LinkedHashMap<>(Map.of("generation", edit.generation()));
                            each.putAll(edit.changes());
                            return each;
                        })
                        .toList());
        return facts;
    }

    private static Map<String, Object> kind(String kind) {
        return new LinkedHashMap<>(Map.of("kind", kind));
    }
}
