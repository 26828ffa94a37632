package paretoscope.desktop.plots;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Button;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Spinner;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.model.EvidenceState;
import paretoscope.desktop.model.Playback;
import paretoscope.desktop.model.PlotState;
import paretoscope.desktop.model.ShownSetup;
import paretoscope.desktop.model.ViewLayout;
import paretoscope.desktop.sandbox.SandboxGestures;
import paretoscope.preset.Setup;
import paretoscope.preset.Trim;
import paretoscope.preset.ViewId;
import paretoscope.timeline.QualityReference;
import paretoscope.view.Views;
import paretoscope.view.draw.Point;
import paretoscope.view.java2d.Images;
import paretoscope.view.model.Picks;

/** One view on screen: its picture, and the buttons that swap and maximise it. */
public final class ViewPanel extends Region {
    private static final double MOST_STRETCH = 8;

    /** Whatever answers the pointer hears of each new picture. */
    private interface Gestures {
        void follow(Picks picks, Setup setup, double drawingUnitsPerPoint);
    }

    private final ViewId view;
    private final ShownSetup onShow;
    private final PlotState plots;
    private final ViewLayout layout;
    private final EvidenceState evidence;
    private final Runnable repaint;
    private final ImageView imageView = new ImageView();
    private final Region frame = new Region();
    private final HBox buttons = new HBox();
    private final Gestures gestures;
    private @Nullable PixelBuffer<IntBuffer> pixels;
    private @Nullable QualityReference reference;
    private Picks picks = new Picks();
    private double unitsPerPoint = 1;

    ViewPanel(
            ViewId view,
            ShownSetup onShow,
            PlotState plots,
            ViewLayout layout,
            Playback playback,
            EvidenceState evidence,
            SandboxGestures sandbox,
            BiConsumer<String, Point2D> tip,
            Runnable repaint) {
        this.view = view;
        this.repaint = repaint;
        this.onShow = onShow;
        this.plots = plots;
        this.layout = layout;
        this.evidence = evidence;
        setId("view-" + view.id());
        getStyleClass().add("view-panel");
        setFocusTraversable(true);
        // The picture has the panel's own pixels, and filtering it would only cost time.
        imageView.setSmooth(false);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        Brushing brushing = new Brushing(plots, layout);
        if (view == ViewId.SANDBOX) {
            sandbox.listenTo(this, imageView);
            gestures = (picks, setup, scale) -> sandbox.follow(picks, scale);
        } else {
            gestures =
                    new PlotGestures(this, imageView, brushing, onShow, plots, layout, playback, evidence, tip)::follow;
        }
        buttons.getStyleClass().add("view-buttons");
        frame.getStyleClass().add("view-frame");
        frame.setMouseTransparent(true);
        setAccessibleHelp(view.title() + ": " + view.summary() + ".");
        getChildren().addAll(imageView, frame, brushing.band(), buttons);
    }

    /** The sandbox has a bar for most of them, and a slide needs none. */
    void addControls() {
        if (view == ViewId.SLIDE) {
            return;
        }
        if (view == ViewId.SANDBOX) {
            buttons.getChildren()
                    .add(Controls.menuButton(
                            "swap-sandbox", Feather.CHEVRON_DOWN, "What to leave out", () -> List.of(trimMenu())));
            return;
        }
        if (view == ViewId.SEEDS) {
            buttons.getChildren()
                    .addAll(
                            Controls.menuButton(
                                    "swap-seeds",
                                    Feather.CHEVRON_DOWN,
                                    "The indicator, and the number of seeds",
                                    this::indicatorItems),
                            Controls.iconButton(
                                    "close-seeds", Feather.X, "Back to one seed (V)", evidence::toggleEnsemble));
            return;
        }
        // With no title, a plot takes the buttons' room.
        buttons.opacityProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> plots.viewpoint().get().trim().hides(Trim.Part.TITLES)
                                        && !isHover()
                                        && !buttons.isFocusWithin()
                                ? 0.0
                                : 1.0,
                        plots.viewpoint(),
                        hoverProperty(),
                        buttons.focusWithinProperty()));
        Button maximise = Controls.iconButton(
                "maximise-" + view.id(),
                Feather.MAXIMIZE_2,
                "Maximise or restore (Enter)",
                () -> layout.toggleMaximised(view));
        // Bound weakly, so that the layout keeps no panel that has gone.
        maximise.graphicProperty()
                .bind(Bindings.createObjectBinding(
                        () -> new FontIcon(layout.maximised().get() == view ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2),
                        layout.maximised()));
        buttons.getChildren()
                .addAll(
                        Controls.menuButton(
                                "swap-" + view.id(),
                                Feather.CHEVRON_DOWN,
                                view == ViewId.INDICATORS ? "Indicators and other views" : "Layers and other views",
                                this::menuItems),
                        maximise);
    }

    public ViewId view() {
        return view;
    }

    private MenuItem trimMenu() {
        return TrimMenu.of(view, picks.subplots(), plots.viewpoint());
    }

    private List<MenuItem> indicatorItems() {
        return reference == null ? List.of() : IndicatorMenus.itemsFor(view, reference, evidence);
    }

    private List<MenuItem> menuItems() {
        List<MenuItem> items = new ArrayList<>();
        for (ViewId other : view == ViewId.EXPLANATION && !layout.views().contains(view)
                ? List.<ViewId>of()
                : Dashboard.choosable(onShow.setup())) {
            MenuItem item = Controls.item(other.title(), () -> layout.swapView(view, other));
            item.setDisable(other == view || !Views.fits(other, onShow.setup()));
            items.add(item);
        }
        List<MenuItem> own = Stream.concat(
                        LayerMenu.itemsFor(view, onShow.setup(), layout, repaint).stream(), indicatorItems().stream())
                .toList();
        if (!own.isEmpty()) {
            // Both lists in full would be taller than a small screen.
            Menu others = new Menu("Show another view here");
            others.getItems().setAll(items);
            items = new ArrayList<>(List.of(others, new SeparatorMenuItem()));
            items.addAll(own);
        }
        items.addAll(List.of(new SeparatorMenuItem(), trimMenu()));
        int variables = onShow.setup().problem().variableCount();
        if (view == ViewId.EXPLANATION) {
            items.add(Controls.item(
                    "Close the explanation", () -> layout.maximised().set(null)));
        }
        if ((view == ViewId.VARIABLES || view == ViewId.EXPLANATION) && variables > 2) {
            items.addAll(List.of(new SeparatorMenuItem(), variableChooser(variables)));
        }
        return items;
    }

    private MenuItem variableChooser(int variables) {
        List<Integer> shown = plots.viewpoint().get().variablesAmong(variables);
        Spinner<Integer> across = new Spinner<>(1, variables, shown.get(0) + 1);
        Spinner<Integer> up = new Spinner<>(1, variables, shown.get(1) + 1);
        for (Spinner<Integer> spinner : List.of(across, up)) {
            spinner.setPrefWidth(84);
            spinner.valueProperty()
                    .subscribe((before, after) -> plots.viewpoint()
                            .set(plots.viewpoint().get().withVariables(across.getValue() - 1, up.getValue() - 1)));
        }
        across.setAccessibleText("Horizontal variable");
        up.setAccessibleText("Vertical variable");
        return new CustomMenuItem(Controls.row(new Label("Variables"), across, up), false);
    }

    @Override
    protected void layoutChildren() {
        imageView.setFitWidth(getWidth());
        imageView.setFitHeight(getHeight());
        // The last picture stands in during a resize, unless stretching would make a smear of it.
        imageView.setVisible(pixels != null
                && Math.max(getWidth() / pixels.getWidth(), getHeight() / pixels.getHeight()) <= MOST_STRETCH);
        frame.resizeRelocate(0, 0, getWidth(), getHeight());
        buttons.autosize();
        buttons.relocate(getWidth() - buttons.getWidth() - 4, 4);
        buttons.setVisible(getWidth() > 100 && getHeight() > 40);
    }

    /** Copies the picture, since drawing straight into the displayed pixels would show it half done. */
    public void show(Painter.Picture picture, Painter.Result result) {
        int width = picture.image().getWidth();
        int height = picture.image().getHeight();
        if (pixels == null || pixels.getWidth() != width || pixels.getHeight() != height) {
            pixels = new PixelBuffer<>(
                    width, height, IntBuffer.allocate(width * height), PixelFormat.getIntArgbPreInstance());
            imageView.setImage(new WritableImage(pixels));
            requestLayout();
        }
        int[] drawn = Images.pixelsOf(picture.image());
        int[] displayed = pixels.getBuffer().array();
        int changed = Arrays.mismatch(drawn, displayed);
        // JavaFX renders all of an image again once it is told of any change.
        if (changed >= 0) {
            pixels.updateBuffer(buffer -> {
                System.arraycopy(drawn, changed, displayed, changed, drawn.length - changed);
                return null;
            });
        }
        setAccessibleText(view.title() + (view == ViewId.SANDBOX ? "" : ", " + result.progress()) + ". "
                + picture.picks().gist().orElse(result.caption()));
        reference = result.order().exploration().qualityReference();
        picks = picture.picks();
        unitsPerPoint = width / picture.panel().scale() / Math.max(1, getWidth());
        gestures.follow(picks, result.order().exploration().setup(), unitsPerPoint);
    }

    /** From 0 to 1. The panel's own opacity tells of a lag. */
    void fadeTo(double opacity) {
        imageView.setOpacity(opacity);
        setViewOrder(opacity < 1 ? 1 : 0);
    }

    /** For a turn of the wheel that something over the picture has caught. */
    void scroll(ScrollEvent event) {
        imageView.fireEvent(event.copyFor(imageView, imageView));
    }

    /** Of the picture on show. */
    public Picks picks() {
        return picks;
    }

    /** Where a point of the window's scene lies in the picture. */
    public Point pointAt(double sceneX, double sceneY) {
        Point2D local = sceneToLocal(sceneX, sceneY);
        return new Point(local.getX() * unitsPerPoint, local.getY() * unitsPerPoint);
    }

    /** The inverse of {@link #pointAt}. */
    public Point2D inScene(Point point) {
        return localToScene(point.x() / unitsPerPoint, point.y() / unitsPerPoint);
    }
}
