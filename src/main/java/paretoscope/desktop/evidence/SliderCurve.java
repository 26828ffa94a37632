package paretoscope.desktop.evidence;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import paretoscope.algorithm.SliderScale;
import paretoscope.api.Parameter;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Background;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.model.EvidenceState;
import paretoscope.desktop.model.ViewLayout;
import paretoscope.evidence.Advice;
import paretoscope.evidence.BatchStatus;
import paretoscope.evidence.Quartiles;
import paretoscope.evidence.Response;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.Polyline;
import paretoscope.view.draw.Theme;
import paretoscope.view.evidence.ResultAxis;
import paretoscope.view.model.Picks;
import paretoscope.view.plot.Bands;

/** The response to the parameter in hand, under its slider and on the slider's own scale, with its advice in brief. */
final class SliderCurve extends VBox {

    private static final double HEIGHT = 38;
    private static final double MARGIN = 4;

    private final Parameter parameter;
    private final Slider slider;
    private final SeedService service;
    private final EvidenceState evidence;
    private final ObservableValue<Theme> theme;
    private final Canvas canvas = new Canvas();
    private final Pane strip = new Pane(canvas);
    private final Label words = Controls.label("", "field-title");
    private final Hyperlink action = new Hyperlink();
    private final Hyperlink larger = new Hyperlink("Larger");
    private final Hyperlink verdict = new Hyperlink("Many seeds");

    private Optional<Response> shown = Optional.empty();

    SliderCurve(
            Parameter parameter,
            Slider slider,
            SeedService service,
            EvidenceState evidence,
            ViewLayout layout,
            ObservableValue<Theme> theme) {
        super(1);
        this.parameter = parameter;
        this.slider = slider;
        this.service = service;
        this.evidence = evidence;
        this.theme = theme;
        setId("slider-curve");
        strip.setMinHeight(HEIGHT);
        strip.setPrefSize(0, HEIGHT);
        canvas.setManaged(false);
        canvas.setId("slider-curve-picture");
        canvas.setCursor(Cursor.HAND);
        canvas.setOnMouseClicked(event -> take(event.getX()));
        Tooltip.install(
                canvas,
                Controls.tooltip(
                        "How the run ends with each value, over many seeds: the median and the middle half. Higher up is better. Click to take a value."));
        Controls.setShown(strip, parameter.kind() != Parameter.Kind.CHOICE);
        words.setId("slider-advice");
        words.setWrapText(true);
        words.setPrefWidth(0);
        words.setMaxWidth(Double.MAX_VALUE);
        words.setMinHeight(USE_PREF_SIZE);
        link(
                larger,
                "response-larger",
                "Show this curve as a view of its own, or close that (P)",
                layout::toggleResponse);
        link(
                verdict,
                "response-seeds",
                "Run the set-up on many seeds, and say whether the change has helped (V)",
                evidence::toggleEnsemble);
        link(action, "response-action", "Start or stop the runs of this curve", this::startOrStop);
        Hyperlink hide = new Hyperlink("Hide");
        link(hide, "response-hide", "Hide this curve", evidence::putDown);
        HBox links = Controls.row(action, larger, verdict, Controls.spacer(), hide);
        links.setSpacing(10);
        Controls.setShown(action, false);
        getChildren().addAll(strip, words, links);
    }

    private static void link(Hyperlink link, String id, String meaning, Runnable action) {
        Controls.described(link, id, meaning).getStyleClass().add("default-link");
        link.setMinWidth(USE_PREF_SIZE);
        link.setOnAction(event -> action.run());
    }

    private void startOrStop() {
        SeedService.Work work = service.report().getValue().response();
        if (work.status().state() == BatchStatus.State.RUNNING) {
            service.stop(work);
        } else {
            service.start(work);
        }
    }

    void show(SeedService.Report report) {
        shown = report.curve().filter(curve -> curve.keys().equals(List.of(parameter.key())));
        BatchStatus status = report.response().status();
        words.setText(shown.map(curve -> (curve.after() == 0
                                ? ""
                                : "From generation " + Numbers.grouped(curve.after()) + ". ")
                        + switch (status.state()) {
                            case DONE -> curve.advice().map(Advice::briefly).orElse("");
                            case RUNNING -> "Trying its values: " + status.progress() + ".";
                            case WAITING -> "Trying its values needs " + status.cost() + ".";
                            case FAILED -> Background.describe(status.failure().orElseThrow());
                        })
                .orElse(""));
        action.setText(status.state() == BatchStatus.State.RUNNING ? "Stop" : "Start");
        Controls.setShown(
                action,
                status.state() != BatchStatus.State.DONE
                        && (action.isVisible() || status.state() != BatchStatus.State.RUNNING));
        Controls.setShown(verdict, !evidence.get().hasEnsemble());
        draw();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        draw();
    }

    /** Where the slider's thumb would stand. */
    private double xOf(Response curve, Response.Cell cell) {
        Node thumb = slider.lookup(".thumb");
        double inset = thumb == null ? 0 : thumb.getLayoutBounds().getWidth() / 2;
        double position = new SliderScale(parameter)
                .positionOf(((Number) curve.axes().get(0).values().get(cell.column())).doubleValue());
        return slider.getLayoutX() + inset + position * (slider.getWidth() - 2 * inset);
    }

    private void take(double x) {
        shown.ifPresent(curve -> curve.cells().stream()
                .min(Comparator.comparingDouble(cell -> Math.abs(xOf(curve, cell) - x)))
                .ifPresent(cell -> evidence.grant(new Picks.TakeValues(cell.tweak()))));
    }

    private void draw() {
        canvas.setWidth(slider.getLayoutX() + slider.getWidth() + MARGIN);
        canvas.setHeight(HEIGHT);
        canvas.getGraphicsContext2D().clearRect(0, 0, canvas.getWidth(), HEIGHT);
        shown.filter(curve -> strip.isVisible()).ifPresent(this::draw);
    }

    private void draw(Response curve) {
        List<Response.Cell> known =
                curve.cells().stream().filter(cell -> cell.values().length > 0).toList();
        List<Quartiles> middles = known.stream().map(Response.Cell::quartiles).toList();
        ResultAxis axis = ResultAxis.overBands(curve.indicator(), middles, "");
        Function<ToDoubleFunction<Quartiles>, double[]> heights = which -> middles.stream()
                .mapToDouble(which)
                .map(value -> MARGIN + (HEIGHT - 2 * MARGIN) * (1 - axis.merit(value)))
                .toArray();
        double[] xs = known.stream().mapToDouble(cell -> xOf(curve, cell)).toArray();
        double[] medians = heights.apply(Quartiles::median);
        Polyline band = Polyline.band(xs, heights.apply(Quartiles::low), heights.apply(Quartiles::high));
        Colour colour = theme.getValue().run(curve.run());
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.setFill(Controls.colour(Bands.fill(colour)));
        graphics.fillPolygon(band.xs(), band.ys(), band.xs().length);
        graphics.setStroke(Controls.colour(colour));
        graphics.setLineWidth(1.4);
        graphics.strokePolyline(xs, medians, xs.length);
        for (int i = 0; i < xs.length; i++) {
            graphics.setFill(Controls.colour(
                    curve.isBeaten(known.get(i)) ? theme.getValue().paper() : colour));
            graphics.fillOval(xs[i] - 2, medians[i] - 2, 4, 4);
            graphics.strokeOval(xs[i] - 2, medians[i] - 2, 4, 4);
        }
    }
}
