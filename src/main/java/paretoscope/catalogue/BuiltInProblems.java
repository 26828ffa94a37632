package paretoscope.catalogue;

import java.util.List;
import paretoscope.core.Catalogue;
import paretoscope.problem.ProblemFamily;
import paretoscope.problem.benchmark.Bimodal;
import paretoscope.problem.benchmark.Classics;
import paretoscope.problem.benchmark.ConstrainedDtlz;
import paretoscope.problem.benchmark.Dtlz;
import paretoscope.problem.benchmark.Multimodal;
import paretoscope.problem.benchmark.Mw;
import paretoscope.problem.benchmark.Uf;
import paretoscope.problem.benchmark.Wfg;
import paretoscope.problem.benchmark.Zdt;
import paretoscope.problem.discrete.Instance;

/** The benchmarks, in the families by which the window groups them. */
final class BuiltInProblems {
    private BuiltInProblems() {}

    static void addTo(Catalogue catalogue) {
        List.of(
                        new ProblemFamily(
                                "To start with", "small enough to see the whole search", List.of(Bimodal.type())),
                        new ProblemFamily("ZDT", "two objectives, and one difficulty at a time", Zdt.types()),
                        new ProblemFamily("DTLZ", "any number of objectives", Dtlz.types()),
                        new ProblemFamily("WFG", "any number of objectives, each on its own scale", Wfg.types()),
                        new ProblemFamily("UF", "the best solutions wind through variable space", Uf.types()),
                        new ProblemFamily(
                                "Multimodal", "several Pareto sets, far apart, give one front", Multimodal.types()),
                        new ProblemFamily(
                                "Classics", "small textbook problems, most of them constrained", Classics.types()),
                        new ProblemFamily("MW", "constrained, with small and scattered feasible regions", Mw.types()),
                        new ProblemFamily(
                                "C-DTLZ", "constrained, with any number of objectives", ConstrainedDtlz.types()),
                        new ProblemFamily("Inverted DTLZ", "fronts turned upside down", Dtlz.minusTypes()),
                        new ProblemFamily("Inverted WFG", "fronts turned upside down", Wfg.minusTypes()))
                .forEach(family -> family.addTo(catalogue));
        new ProblemFamily("Discrete", "yes-or-no choices and orders, in place of numbers", Instance.types())
                .addTo(catalogue);
    }
}
