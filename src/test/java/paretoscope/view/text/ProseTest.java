package paretoscope.view.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import paretoscope.Runs;
import paretoscope.indicator.Indicator;
import paretoscope.timeline.Exploration;
import paretoscope.view.RecordingPen;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.TextWarnings;
import paretoscope.view.draw.Theme;
import paretoscope.view.draw.WrittenLine;
import paretoscope.view.java2d.Fonts;
import paretoscope.view.java2d.Images;
import paretoscope.view.java2d.Java2dPen;
import paretoscope.view.model.Moment;

class ProseTest {
    private static final Exploration RUNS =
            Runs.finished(Runs.preset("bimodal", 2, 12, 120, Runs.spec("vsd-moea"), Runs.spec("nsga2")));
    private static final Moment MOMENT = new Moment(RUNS, 7);

    private static Prose prose(String markdown) {
        return Prose.of(markdown, true, MOMENT, 0);
    }

    private static Prose at(int generation, String markdown) {
        return Prose.of(markdown, true, new Moment(RUNS, generation), 0);
    }

    private static List<WrittenLine> written(Prose prose, double room) {
        List<WrittenLine> lines = new ArrayList<>();
        Images.of(
                1,
                1,
                graphics -> prose.draw(
                        new Java2dPen(graphics, Theme.LIGHT).noting(lines::add),
                        new Rect(0, 0, room, 10_000),
                        Pen.LEFT,
                        20,
                        Colour.BLACK));
        return lines;
    }

    private static RecordingPen drawn(Prose prose, double room, double height) {
        RecordingPen pen = new RecordingPen();
        prose.draw(pen, new Rect(0, 0, room, height), Pen.LEFT, 20, Colour.GREY);
        return pen;
    }

    @Test
    void aPlainCaptionIsLiteral() {
        String text = "$x$ *a* {radius} \\$";
        Prose plain = Prose.of(text, false, MOMENT, 0);
        assertThat(drawn(plain, 900, 90).texts).containsExactly(text);
        assertThat(plain.isLive()).isFalse();
        assertThat(plain.faults()).isEmpty();
    }

    @Test
    void emphasisChoosesTheFace() {
        assertThat(written(prose("a **b** *c* ***d***"), 900))
                .extracting(line -> line.text().strip() + " " + line.type().face())
                .containsExactly("a Regular", "b SemiBold", "c Italic", "d SemiBoldItalic");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$5 and $6",
                "from $5 to 6$7",
                "5 $ or 6 $",
                "<b>x</b> &amp; <script>y</script>",
                "[a](http://example.org) ![b](c.png) <http://example.org>",
                "the set {1, 2} and snake_case_name",
                "a ` tick"
            })
    void pricesLinksAndHtmlStayText(String text) {
        RecordingPen pen = drawn(prose(text), 2000, 90);
        assertThat(String.join("", pen.texts)).isEqualTo(text);
        assertThat(pen.fills).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            \\$x\\$ \\{radius} `$a$ {seed}`    # $x$ {radius} $a$ {seed} # $x$ {radius} $a$ {seed}
            $x^*_1$ and $y^*_2$                # x*₁ and y*₂             # x star 1 and y star 2
            $D_0 \\le \\frac{1}{2}$            # D₀ ≤ 1/2                # D 0 is at most 1 over 2
            $\\frac{1}{2n}$                    # 1/(2n)                  # 1 over 2 n
            $ f(x) = \\sqrt{α + 1} $           # f(x) = √(α + 1)         # f of x equals the square root of alpha plus 1
            $\\sum_{i=1}^n x_i^2$              # ∑_(i=1)ⁿxᵢ²             # the sum from i equals 1 to n of x i squared
            $a \\prec b \\text{ at 50\\%}$     # a ≺ b at 50%            # a dominates b at 50%
            $|a - b| + 1$                      # |a − b| + 1             # the absolute value of a minus b, plus 1
            $\\frac{|x|}{|P_t|}$               # |x|/|P_t|               # the absolute value of x over the size of P t
            $\\left\\| x \\right\\| < ||y||$   # ‖x‖ < ||y||             # the norm of x is less than the norm of y
            $\\{x | \\lvert x \\rvert < 1\\}$  # {x||x| < 1}             # x such that the absolute value of x is less than 1
            $\\min\\limits_{i} x_i$            # minᵢxᵢ                  # the minimum over i of x i
            """)
    void itIsWrittenAndSaidWithoutMarkup(String markdown, String plain, String spoken) {
        assertThat(prose(markdown).plain()).isEqualTo(plain);
        assertThat(prose(markdown).spoken()).isEqualTo(spoken);
    }

    @Test
    void aFormulaIsOutlinesInTheColourOfItsText() {
        RecordingPen pen = drawn(prose("$x + \\textcolor{#FF0000}{y}$"), 900, 90);
        assertThat(pen.texts).isEmpty();
        assertThat(pen.fills)
                .extracting(RecordingPen.Fill::colour)
                .containsExactly(Colour.GREY, Colour.GREY, Colour.of(0xFF0000));
        assertThat(pen.fills.get(0).shape().bounds().bottom())
                .as("on the baseline")
                .isCloseTo(0, within(0.02));
    }

    @Test
    void aTallFormulaMakesRoomAndAWideOneShrinks() {
        assertThat(prose("a $$\\frac{\\sum_i x}{y}$$ b").height(Fonts.METRICS, 900, 20))
                .isGreaterThan(3.5 * prose("a").height(Fonts.METRICS, 900, 20));
        Prose wide = prose("$" + "x + ".repeat(40) + "y$.");
        assertThat(wide.width(Fonts.METRICS, 200, 20)).isCloseTo(200, within(0.01));
        assertThat(wide.height(Fonts.METRICS, 200, 20)).isEqualTo(prose("a").height(Fonts.METRICS, 200, 20));
    }

    @Test
    void liveValuesAreThoseOfTheRuns() {
        double radius = MOMENT.tracks().get(0).history().current().state().number("radius");
        double volume = RUNS.qualityReference()
                .measure(Indicator.HV, MOMENT.tracks().get(1).population());
        assertThat(prose("{generation} {generations} {evaluations} {population} {seed} {initial-radius}")
                        .plain())
                .isEqualTo("7 120 96 12 1 0.4");
        assertThat(Double.parseDouble(prose("{radius}").plain())).isCloseTo(radius, within(0.0005));
        assertThat(Double.parseDouble(prose("{hv@2:6}").plain())).isCloseTo(volume, within(1e-6));
        assertThat(Prose.of("{hv}", true, MOMENT, 1).plain())
                .isEqualTo(prose("{hv@2}").plain())
                .isNotEqualTo(prose("{hv}").plain());
    }

    @Test
    void everyValueOnOfferCanBeQuotedInTextAndInFormulas() {
        for (String algorithm : Runs.algorithmIds().toList()) {
            LiveValues values = LiveValues.at(
                    new Moment(Runs.finished(Runs.preset("dtlz2", 3, 16, 2, Runs.spec(algorithm))), 2), 0);
            assertThat(values.offered(0)).hasSizeGreaterThan(15).allSatisfy(offer -> {
                Prose prose = Prose.of("{" + offer.name() + "} $\\value{" + offer.name() + "}$", true, values);
                assertThat(prose.faults()).isEmpty();
                assertThat(prose.isLive()).isTrue();
            });
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            D = {radius}          # true
            D \\le {radius:1}     # true
            \\frac{{radius}}{2}   # true
            x^{\\value{seed}}     # true
            \\frac{radius}{seed}  # false
            \\text {radius}       # false
            x_{seed} + {n-1}      # false
            """)
    void latexKeepsItsOwnBraces(String latex, boolean live) {
        Prose prose = prose("$" + latex + "$");
        assertThat(prose.faults()).isEmpty();
        assertThat(prose.isLive()).isEqualTo(live);
    }

    @Test
    void aValueInAFormulaLooksLikeItsDigitsTyped() {
        List<Rect> live = drawn(at(109, "$g = {generation}$"), 900, 90).fills.stream()
                .map(fill -> fill.shape().bounds())
                .toList();
        List<Rect> typed = drawn(prose("$g = 109$"), 900, 90).fills.stream()
                .map(fill -> fill.shape().bounds())
                .toList();
        assertThat(live).hasSize(5).zipSatisfy(typed, (one, other) -> {
            assertThat(one.x()).isCloseTo(other.x(), within(1e-4));
            assertThat(one.width()).isCloseTo(other.width(), within(1e-4));
        });
    }

    @Test
    void aChangingValueNeitherMovesItsLineNorIsTypesetAgain() {
        String text = "It is {radius}, or $D = {radius}$, with {nondominated} and {hv-ratio} so far";
        assertThat(IntStream.of(1, 11, 58, 120).mapToObj(generation -> written(at(generation, text), 300)))
                .containsOnly(written(at(0, text), 300));
        assertThat(drawn(at(1, "$D = {radius}$"), 300, 90).fills.get(0).shape())
                .isSameAs(drawn(at(58, "$D = {radius}$"), 300, 90).fills.get(0).shape());
    }

    @Property(seed = "1", tries = 40)
    void aGrowingNumberDoesNotRewrap(@ForAll @IntRange(min = 90, max = 400) int room) {
        String text = "At {generation} and $e = {evaluations}$ all is well and stays so";
        assertThat(written(at(1, text), room))
                .extracting(line -> Map.entry(line.text(), line.area().y()))
                .isEqualTo(written(at(120, text), room).stream()
                        .map(line -> Map.entry(line.text(), line.area().y()))
                        .toList());
    }

    @Test
    void wordsAreEqualWhileTheyLookTheSame() {
        assertThat(at(1, "$x$ {seed}")).isEqualTo(at(2, "$x$ {seed}"));
        assertThat(at(1, "${radius}$")).isNotEqualTo(at(2, "${radius}$"));
        assertThat(prose("*a*")).isNotEqualTo(Prose.of("*a*", false, MOMENT, 0));
    }

    @Test
    void aFaultIsShownAsItsSourceAndWarnedOf() {
        Prose prose = prose("$\\fra{a}$ {radious} ${radious}$ {radius@2} {hv@3} $\\alpha");
        assertThat(prose.faults())
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("'\\fra{a}'", "unknown command \\fra"),
                        fault -> assertThat(fault).endsWith("did you mean 'radius'?"),
                        fault -> assertThat(fault).startsWith("the formula").endsWith("did you mean 'radius'?"),
                        fault -> assertThat(fault).startsWith("unknown live value 'radius'"),
                        fault -> assertThat(fault).contains("run 3, but there are 2"),
                        fault -> assertThat(fault).endsWith("no closing $"));
        assertThat(drawn(prose, 2000, 90).texts).contains("\\fra{a}", "{radious}");
        assertThat(new TextWarnings().watch(() -> drawn(prose, 2000, 90)).messages())
                .isEqualTo(prose.faults());
        assertThat(prose("*".repeat(4001)).faults()).singleElement().asString().contains("4,000");
    }

    @Test
    void wordsWithNoRoomAreCutShortWithAWarning() {
        Prose prose = prose("**many** words ".repeat(20));
        assertThat(drawn(prose, 200, 60).texts).endsWith("…");
        assertThat(new TextWarnings().watch(() -> drawn(prose, 200, 60)).messages())
                .singleElement()
                .asString()
                .contains("no room");
    }

    @Test
    void listsAreNumberedAndIndentedAndASlideKeepsItsLines() {
        LiveValues values = LiveValues.at(MOMENT, 0);
        Prose list = Prose.body("3. a\n4. b\n   - c", values);
        assertThat(drawn(list, 900, 900).texts).containsExactly("3.", "a", "4.", "b", "–", "c");
        assertThat(written(list, 900).get(2).area().x())
                .isGreaterThan(written(list, 900).get(1).area().x());
        assertThat(Prose.body("a\nb", values).height(Fonts.METRICS, 900, 20))
                .isEqualTo(2 * prose("a\nb").height(Fonts.METRICS, 900, 20));
    }

    @Test
    void hebrewRunsFromRightToLeftAcrossEmphasis() {
        assertThat(written(prose("אחת **שתיים** שלוש"), 900))
                .extracting(line -> line.text().strip())
                .containsExactly("שלוש", "שתיים", "אחת");
    }

    @Property(seed = "1", tries = 300)
    void anyMarkdownStaysWithinItsRoom(
            @ForAll
                    @StringLength(max = 60)
                    @Chars({
                        'a', 'b', ' ', '*', '_', '$', '`', '\\', '{', '}', '^', '\n', '-', '1', '.', '#', '这', '\uE000'
                    })
                    String text,
            @ForAll @IntRange(min = 80, max = 400) int room) {
        Prose prose = prose(text);
        double height = prose.height(Fonts.METRICS, room, 20);
        assertThat(written(prose, room))
                .allMatch(line -> new Rect(-1, -8, room + 2, height + 16).contains(line.area()));
        assertThat(prose.plain() + prose.spoken()).doesNotContain("\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            0.4     # 0.400
            9.9996  # 10.00
            123.46  # 123.5
            1234.4  # 1,234
            -1e-9   # 0.000
            -0.25   # −0.250
            2.5e7   # 2.5e7
            NaN     # –
            """)
    void aRealKeepsItsNumberOfDigits(double value, String text) {
        assertThat(Reading.real(value, 4).text()).isEqualTo(text);
    }
}
