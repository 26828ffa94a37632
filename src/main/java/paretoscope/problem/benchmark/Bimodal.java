package paretoscope.problem.benchmark;

import static paretoscope.core.PortableMath.exp;
import static paretoscope.core.PortableMath.square;

import java.util.List;
import paretoscope.problem.FrontCurve;
import paretoscope.problem.LineSearch;
import paretoscope.problem.ProblemOutline;
import paretoscope.problem.ProblemSize;
import paretoscope.problem.ProblemType;
import paretoscope.problem.SizeRequest;
import paretoscope.problem.TrueFront;

/** A two-variable problem after Deb (1999), in which a wide valley hides a narrow, better one. */
public final class Bimodal {
    private static final String NAME = "Bimodal";

    private Bimodal() {}

    public static ProblemType type() {
        return ProblemType.of(NAME, "two variables; a wide valley hides a narrow, better one", false, Bimodal::create);
    }

    private static Benchmark create(SizeRequest request) {

        return new Benchmark(
                        NAME,
                        request.requireFixed(NAME, new ProblemSize(2, 2, 0)),
                        new Benchmark.Bounds(v -> v == 0 ? 0.1 : 0, v -> 1),
                        (x, f) -> {
                            f[0] = x[0];
                            f[1] = g(x[1]) / x[0];
                        },
                        Bimodal::front)
                .with(List.of(
                        new ProblemOutline.Landmark(0.6, "wide valley"),
                        new ProblemOutline.Landmark(0.2, "narrow valley")));
    }

    private static double g(double x) {
        return 2 - exp(-square((x - 0.2) / 0.004)) - 0.8 * exp(-square((x - 0.6) / 0.4));
    }

    private static TrueFront front() {
        double least = g(LineSearch.argMinimum(Bimodal::g, 0.199, 0.201));
        return TrueFront.ofCurve(FrontCurve.over(t -> least / t, t -> t, 0.1, 1));
    }
}
