package paretoscope.view.explanation.steady;

import static paretoscope.view.explanation.Words.against;
import static paretoscope.view.explanation.Words.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import paretoscope.algorithm.epsilon.EpsilonBoxes;
import paretoscope.algorithm.epsilon.EpsilonDecision;
import paretoscope.core.Box;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.view.explanation.Role;
import paretoscope.view.explanation.Script;
import paretoscope.view.explanation.ScriptEntry;
import paretoscope.view.explanation.Sketch;
import paretoscope.view.explanation.Words;

/** Puts ε-MOEA into words. Members of its archive are drawn as kept, and those of its working population alone as undecided. */
public final class EpsilonMoeaScript {
    public static final ScriptEntry<EpsilonDecision> ENTRY = ScriptEntry.forEach(
            EpsilonDecision.class,
            (script, decision) -> script.notes(
                            EpsilonMoeaScript.class,
                            () -> new EpsilonMoeaScript(script, (EpsilonDecision.Began) decision))
                    .write(decision));

    private static final String EACH = "N times: breed one child";
    private static final String WORK = "    offer it to the working population";
    private static final String ARCHIVE = "    offer it to the archive, by its box";
    private static final String REGRID = "If the boxes have changed, fill the archive anew";
    private static final String SHOW = "Show the archive, thinned or topped up to N";

    private final Script script;
    private final Set<Integer> working = new HashSet<>();
    private final Set<Integer> archive = new HashSet<>();
    private final Set<Integer> seen = new HashSet<>();
    private EpsilonBoxes boxing;

    private EpsilonMoeaScript(Script script, EpsilonDecision.Began began) {
        this.script = script;
        boxing = began.boxes();
    }

    private void write(EpsilonDecision decision) {
        if (decision instanceof EpsilonDecision.Began began) {
            open(began);
        } else if (decision instanceof EpsilonDecision.Admitted admitted) {
            admit(admitted);
        } else if (decision instanceof EpsilonDecision.Archived archived) {
            archive(archived);
        } else if (decision instanceof EpsilonDecision.Regridded regridded) {
            regrid(regridded);
        } else {
            end();
        }
    }

    private void fill(Set<Integer> set, Population members) {
        set.clear();
        Arrays.stream(script.placesOf(members)).forEach(set::add);
        seen.addAll(set);
    }

    private void showRoles() {
        seen.forEach(member -> script.set(
                archive.contains(member) ? Role.KEPT : working.contains(member) ? Role.UNDECIDED : Role.DROPPED,
                member));
    }

    private Sketch boxes() {
        EpsilonBoxes now = boxing;
        int[] members = archive.stream().mapToInt(member -> member).toArray();
        Population held =
                Population.of(Arrays.stream(members).mapToObj(script::member).toArray(Solution[]::new));
        return new Sketch.Patches(
                () -> held.feasible().members().stream()
                        .map(member -> now.boxOf(member.objectives()))
                        .toList(),
                false);
    }

    private void open(EpsilonDecision.Began began) {
        script.pseudocode(EACH, WORK, ARCHIVE, REGRID, SHOW);
        IntStream.range(0, script.wanted()).forEach(seen::add);
        fill(working, began.working());
        fill(archive, began.archive());
        showRoles();
        boolean reserve = seen.size() > script.wanted();
        script.openWith(
                EACH,
                "A working population of " + working.size() + " breeds with an archive of " + archive.size()
                        + ", which holds at most one member in each box"
                        + (began.archive().get(0).isFeasible() ? " of size " + Words.point(boxing.sides()) : "")
                        + ". The parents (P) are the archive and the best of the working members"
                        + (reserve ? "; the rest of those are in reserve (R)." : "."),
                boxes(),
                new Sketch.Caption(
                        "Kept points are in the archive, and undecided ones only in the working population."));
        seen.forEach(member -> script.because(
                member,
                -1,
                Script.END,
                archive.contains(member)
                        ? "It is in the archive from the start, and no child takes or dominates its box."
                        : "The boxes have changed, and it has lost its place in the archive."));
    }

    private void admit(EpsilonDecision.Admitted admitted) {
        int child = script.placeOf(admitted.child());
        int rival = script.placeOf(admitted.rival());
        script.born(child);
        seen.add(child);
        String why;
        if (admitted.enters()) {
            working.remove(rival);
            working.add(child);
            why = admitted.beaten() == 0
                    ? " neither dominates a working member nor is dominated, so it replaces " + script.name(rival)
                            + ", drawn at random."
                    : " dominates " + count(admitted.beaten(), "working member") + ", and replaces "
                            + (admitted.beaten() == 1 ? "it: " : "one of them at random: ") + script.name(rival) + ".";
        } else {
            why = " stays out of the working population, where " + script.name(rival) + " dominates it.";
        }
        showRoles();
        script.set(Role.UNDECIDED, child);
        script.step(
                WORK,
                script.name(child) + why,
                boxes(),
                new Sketch.Subject(child),
                new Sketch.Named(rival),
                admitted.enters() && admitted.beaten() == 0
                        ? new Sketch.Link(rival, child)
                        : new Sketch.Region(admitted.enters() ? child : rival));
        if (admitted.enters() && !archive.contains(rival)) {
            script.because(
                    rival,
                    child,
                    "It is not in the archive, and " + script.name(child)
                            + (admitted.beaten() == 0
                                    ? " takes its place in the working population, at random."
                                    : " dominates it and takes its place in the working population."));
        }
    }

    private void archive(EpsilonDecision.Archived offer) {
        int child = script.placeOf(offer.child());
        int[] rivals = script.placesOf(offer.rivals());
        if (offer.enters()) {
            Arrays.stream(rivals).forEach(archive::remove);
            archive.add(child);
        }
        showRoles();
        List<Sketch> sketches = new ArrayList<>(List.of(boxes(), new Sketch.Subject(child)));
        Arrays.stream(rivals).limit(3).forEach(rival -> sketches.add(new Sketch.Named(rival)));
        String why = verdict(offer, rivals, sketches);
        script.step(ARCHIVE, script.name(child) + " " + why + ".", sketches);
        script.because(child, rivals.length == 0 ? -1 : rivals[0], "It " + why + ".");
        for (int rival : offer.enters() ? rivals : new int[0]) {
            script.because(rival, child, "It loses its place when " + script.name(child) + " " + why + ".");
        }
    }

    /** Adds the sketches that show it. */
    private String verdict(EpsilonDecision.Archived offer, int[] rivals, List<Sketch> sketches) {
        String outcome = offer.enters() ? "enters the archive" : "stays out of the archive";
        Solution child = offer.child();
        if (!child.isFeasible()
                || (rivals.length > 0 && !script.member(rivals[0]).isFeasible())) {
            return outcome + ", with a violation of "
                    + against(child.violation(), script.member(rivals[0]).violation()) + " for "
                    + script.name(rivals[0]);
        }
        Box box = boxing.boxOf(child.objectives());
        sketches.add(new Sketch.Outline(box));
        sketches.add(
                new Sketch.Rule(
                        "One box dominates another if it is no worse in any objective. The archive keeps only boxes that no occupied box dominates."));
        if (rivals.length == 0) {
            return outcome + ", as its box is empty and no occupied box dominates it";
        }
        double[] other = script.objectives(rivals[0]);
        if (Arrays.equals(boxing.cellOf(other), boxing.cellOf(child.objectives()))) {
            sketches.addAll(
                    List.of(new Sketch.Segment(box.low(), child.objectives()), new Sketch.Segment(box.low(), other)));
            return outcome + ", as it shares a box with " + script.name(rivals[0]) + " and is "
                    + (offer.enters() ? "nearer" : "no nearer") + " to its best corner, "
                    + against(
                            Math.sqrt(boxing.squaredOffCorner(child.objectives())),
                            Math.sqrt(boxing.squaredOffCorner(other)))
                    + " box sides";
        }
        sketches.add(new Sketch.Outline(boxing.boxOf(other)));
        return outcome
                + (offer.enters()
                        ? ", as its box dominates " + (rivals.length == 1 ? "that of " : "those of ")
                                + script.names(rivals)
                        : ", as the box of " + script.name(rivals[0]) + " dominates its own");
    }

    private void regrid(EpsilonDecision.Regridded regridded) {
        Set<Integer> before = Set.copyOf(archive);
        boxing = regridded.boxes();
        fill(archive, regridded.archive());
        showRoles();
        script.step(
                REGRID,
                (regridded.evolved() ? "The grids have evolved" : "The front has moved")
                        + ", so the archive is filled anew from all nondominated members"
                        + (regridded.archive().get(0).isFeasible()
                                ? ", with boxes of size " + Words.point(boxing.sides())
                                : "")
                        + ". It now holds " + archive.size() + ".",
                boxes());
        for (int member : seen) {
            if (before.contains(member) != archive.contains(member)) {
                script.because(
                        member,
                        -1,
                        archive.contains(member)
                                ? "It gets a box of its own when the archive is filled anew."
                                : "It loses its place when the archive is filled anew, with other boxes.");
            }
        }
    }

    private void end() {
        int missing = script.wanted() - archive.size();
        String outcome;
        if (missing > 0) {
            outcome = "so the best " + missing + " of the other working members are shown with it.";
        } else {
            script.set(Role.DROPPED, script.withRole(Role.UNDECIDED));
            outcome = missing == 0 ? "which is just enough." : "so it is thinned by crowding.";
        }
        script.pseudocode(REGRID);
        script.step(
                SHOW,
                "The archive ends with " + count(archive.size(), "member") + " for " + script.wanted() + " places, "
                        + outcome,
                boxes(),
                new Sketch.Rule("Working members that are not shown stay in reserve, and may still breed."));
        if (missing < 0) {
            script.set(Role.UNDECIDED, script.withRole(Role.KEPT));
        }
    }
}
