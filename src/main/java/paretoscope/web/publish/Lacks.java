package paretoscope.web.publish;

import java.util.ArrayList;
import java.util.List;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.preset.FrontFile;
import paretoscope.problem.ProblemOutline;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.web.carried.AbsentCode;

/** Says what a page will lack of the runs that it cannot compute. */
final class Lacks {
    private Lacks() {}

    static List<String> of(ShownRuns runs) {
        List<String> notes = new ArrayList<>();
        for (ShownRuns.Shown shown : runs.all()) {
            ProblemOutline problem = shown.setup().problem();
            if (AbsentCode.isAbsent(problem)) {
                notes.add("a browser cannot run the "
                        + (ExternalProblem.behind(problem).isPresent() ? "program" : "plug-in") + " of "
                        + problem.name()
                        + ", so the page will lack sliders"
                        + (runs.carriesAnswers() ? " and new seeds" : ", new seeds, explanations and “Why?”")
                        + " there; the runs can be played and scrubbed");
            }
        }
        List<String> plugIns = runs.all().stream()
                .filter(shown -> AbsentCode.usesPlugIn(shown.run()))
                .map(ShownRuns.Shown::name)
                .distinct()
                .toList();
        if (!plugIns.isEmpty()) {
            notes.add(
                    Names.listed(plugIns.stream().map(Names::quote).toList())
                            + (plugIns.size() == 1 ? " needs a plug-in" : " need plug-ins")
                            + ", so the page will lack sliders, new seeds, explanations and “Why?” there; the frames can be played and scrubbed");
        }
        for (ShownRuns.Shown shown : runs.asFrames()) {
            if (runs.stepOf(shown) > 1) {
                notes.add("to stay small, the page has one generation in " + Numbers.grouped(runs.stepOf(shown))
                        + " on " + shown.setup().problem().name() + ", and those where a scene starts or ends");
            }
        }
        return notes.stream().distinct().toList();
    }

    static String ofLog(FrontFile log) {
        return Names.quote(log.name())
                + " is a log, so the page will lack sliders, new seeds and explanations for it; its "
                + Numbers.counted(log.frameCount(), "frame") + " can be played and scrubbed"
                + (log.choice().log().isFollowed() ? ", and no later ones will follow" : "");
    }
}
