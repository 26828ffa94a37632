package paretoscope.desktop.plots;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import paretoscope.desktop.model.EvidenceState;
import paretoscope.desktop.model.LessonPlayer;
import paretoscope.desktop.model.Playback;
import paretoscope.desktop.model.PlotState;
import paretoscope.desktop.model.ShownSetup;
import paretoscope.desktop.model.ViewLayout;
import paretoscope.desktop.sandbox.SandboxGestures;
import paretoscope.preset.Place;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.view.Tiling;
import paretoscope.view.Views;
import paretoscope.view.draw.Rect;
import paretoscope.view.model.Viewpoint;

/** Lays out the views and their dividers, and shows the values of whatever the pointer is on. */
public final class Dashboard extends Region {
    private static final double TIP_WIDTH = 420;

    private static final double OUTDATED_OPACITY = 0.45;

    private static final double GAP = 6;
    /** The area, in a 1280 × 720 window, for which the views' type is sized. */
    private static final double DESIGN_AREA = 1000 * 600;

    private final ShownSetup onShow;
    private final PlotState plots;
    private final ViewLayout layout;
    private final Playback playback;
    private final EvidenceState evidence;
    private final SandboxGestures sandbox;
    private final BooleanProperty presenting;
    private final PanelSlide slide;
    private final Region shield = new Region();
    private final Map<ViewId, ViewPanel> panels = new HashMap<>();
    private final List<DividerHandle> dividers = new ArrayList<>();
    private @Nullable Label tip;
    private @Nullable LagNotice notice;
    private @Nullable ViewId dragged;
    private boolean choosing;

    /** Of the ensemble's strip, in units of type; 0 for none. */
    private double strip;

    private Map<ViewId, PanelSlide.Pose> poses = Map.of();
    private List<ViewId> visible = List.of();
    private List<Painter.Panel> laidOut = List.of();
    private Runnable repaint = () -> {};

    public Dashboard(
            ShownSetup onShow,
            PlotState plots,
            ViewLayout layout,
            Playback playback,
            EvidenceState evidence,
            LessonPlayer lesson,
            SandboxGestures sandbox) {
        this.sandbox = sandbox;
        this.onShow = onShow;
        this.plots = plots;
        this.layout = layout;
        this.playback = playback;
        this.evidence = evidence;
        presenting = lesson.presenting();
        slide = new PanelSlide(lesson, this::requestLayout);
        getStyleClass().add("dashboard");
        setMinSize(0, 0);
        setPrefSize(0, 0);

        layout.follow(this::update);
        evidence.property().subscribe((before, after) -> update());
        plots.viewpoint().map(Viewpoint::trim).subscribe((before, after) -> update());
        presenting.subscribe(now -> requestLayout());
        plots.viewpoint().map(Viewpoint::choices).subscribe(choices -> requestLayout());
    }

    /** Until this is called, there are only the pictures. */
    public void addControls() {
        Label label = new Label();
        label.setId("tip");
        label.setMouseTransparent(true);
        label.setManaged(false);
        label.setWrapText(true);
        label.setMaxWidth(TIP_WIDTH);
        label.setVisible(false);
        label.setViewOrder(-1);
        tip = label;
        notice = new LagNotice();
        shield.setVisible(false);
        shield.setViewOrder(-1);
        shield.addEventHandler(ScrollEvent.SCROLL, this::passOn);
        getChildren().addAll(label, notice, shield);
        panels.values().forEach(ViewPanel::addControls);
        renewDividers();
    }

    private ViewPanel panelFor(ViewId view) {
        ViewPanel panel = new ViewPanel(
                view, onShow, plots, layout, playback, evidence, sandbox, this::showTip, () -> repaint.run());
        // A brush opens the table of designs, but its view must stay, and stay put until the drag is over.
        panel.addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> dragged = view);
        panel.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            dragged = null;
            update();
        });
        if (tip != null) {
            panel.addControls();
        }
        return panel;
    }

    /** The action has all views drawn again. */
    void setRepaint(Runnable action) {
        repaint = action;
    }

    private void update() {
        boolean opensTable = plots.shortlist().isOn() && !choosing;
        choosing = plots.shortlist().isOn();
        if (dragged != null && opensTable) {
            layout.keepWhileChoosing(dragged);
        }
        double wantedStrip = Views.stripHeight(
                layout.visibleViews(),
                onShow.setup(),
                evidence.get(),
                plots.viewpoint().getValue().trim());
        if (!(dragged != null && choosing) && (!layout.visibleViews().equals(visible) || wantedStrip != strip)) {
            visible = layout.visibleViews();
            strip = wantedStrip;
            // A hidden panel would keep its picture, and with it the whole run that it showed.
            panels.keySet().retainAll(withStrip());
            withStrip().forEach(view -> panels.computeIfAbsent(view, this::panelFor));
            showTip("", Point2D.ZERO);
            // Panels that stay are left in place, so that they keep the keyboard focus.
            getChildren()
                    .removeIf(child ->
                            child instanceof ViewPanel panel && !withStrip().contains(panel.view()));
            visiblePanels().filter(panel -> panel.getParent() == null).forEach(getChildren()::add);
            if (tip != null) {
                renewDividers();
            }
            // The sandbox is there to be worked in, by keyboard too.
            visiblePanels().filter(panel -> panel.view() == ViewId.SANDBOX).forEach(ViewPanel::requestFocus);
            // A view that goes and returns between two layouts has a new panel to fill.
            laidOut = List.of();
            requestLayout();
        }
    }

    private void renewDividers() {
        getChildren().removeAll(dividers);
        dividers.clear();
        tiling().dividers().forEach(each -> dividers.add(new DividerHandle(each.index(), this::tiling, plots)));
        getChildren().addAll(dividers);
        requestLayout();
    }

    private List<ViewId> withStrip() {
        return strip == 0
                ? visible
                : Stream.concat(visible.stream(), Stream.of(ViewId.SEEDS)).toList();
    }

    private Stream<ViewPanel> visiblePanels() {
        return withStrip().stream().map(view -> Objects.requireNonNull(panels.get(view)));
    }

    /** Lays a node over the views. It takes no clicks, and whoever gives it places it. */
    public void cover(Node node) {
        node.setManaged(false);
        node.setMouseTransparent(true);
        node.setViewOrder(-2);
        getChildren().add(node);
    }

    /** Keeps the mouse from the views while a tool has it, and shows the tool's cursor. With null, the views have it back. */
    public void lendMouse(@Nullable Cursor cursor) {
        shield.setCursor(cursor);
        shield.setVisible(cursor != null);
    }

    private void passOn(ScrollEvent event) {
        panelAt(event.getSceneX(), event.getSceneY()).ifPresent(panel -> panel.scroll(event));
    }

    public void focusFirstView() {
        visiblePanels().findFirst().ifPresent(ViewPanel::requestFocus);
    }

    public Optional<ViewPanel> panelOf(ViewId view) {
        return visiblePanels().filter(panel -> panel.view() == view).findFirst();
    }

    /** The view at a point of the window's scene. */
    public Optional<ViewPanel> panelAt(double sceneX, double sceneY) {
        return visiblePanels()
                .filter(panel -> panel.getLayoutBounds().contains(panel.sceneToLocal(sceneX, sceneY)))
                .findFirst();
    }

    /** The place at a point of the window's scene, unless that lies outside the views. */
    public Optional<Place> placeAt(double sceneX, double sceneY) {
        return panelAt(sceneX, sceneY).map(panel -> panel.picks().places().at(panel.pointAt(sceneX, sceneY)));
    }

    private Rect room() {
        return new Rect(0, 0, getWidth(), getHeight()).inset(GAP, GAP, 0, GAP);
    }

    private Rect stripPlace() {
        return room().below(room().height() - Math.min(room().height() / 2, strip * typeScale(ViewId.SEEDS)));
    }

    private Tiling tiling() {
        Rect area = strip == 0 ? room() : room().inset(0, 0, stripPlace().height() + GAP, 0);
        return new Tiling(visible.size(), area, GAP, plots.viewpoint().get());
    }

    @Override
    protected void layoutChildren() {
        Tiling tiling = tiling();
        dividers.forEach(divider -> divider.place(tiling.dividers().get(dividers.indexOf(divider))));
        Iterator<Rect> cell = tiling.cells().iterator();
        Map<ViewId, PanelSlide.Pose> goals = new HashMap<>();
        withStrip()
                .forEach(view -> goals.put(
                        view,
                        new PanelSlide.Pose(view == ViewId.SEEDS ? stripPlace() : cell.next(), typeScale(view), 1)));
        poses = slide.towards(goals);
        shield.resizeRelocate(0, 0, getWidth(), getHeight());
        visiblePanels().forEach(panel -> {
            PanelSlide.Pose pose = Objects.requireNonNull(poses.get(panel.view()));
            Rect place = pose.area();
            panel.fadeTo(pose.opacity());
            double x = snapPositionX(place.x());
            double y = snapPositionY(place.y());
            panel.resizeRelocate(x, y, snapPositionX(place.right()) - x, snapPositionY(place.bottom()) - y);
        });
        if (!panelsToPaint().equals(laidOut)) {
            laidOut = panelsToPaint();
            repaint.run();
        }
    }

    /** Type grows with the window, more slowly than the plots do, so that a full screen reads from the back of a hall. */
    private double typeScale(ViewId view) {
        double share = view == ViewId.SEEDS
                ? 1
                : visible.size() == 1 && view != ViewId.EXPLANATION ? 2 : visible.size() > 4 ? 0.75 : 1;
        return Math.max(0.85, Math.pow(getWidth() * getHeight() / DESIGN_AREA * share, presenting.get() ? 0.5 : 0.38));
    }

    List<Painter.Panel> panelsToPaint() {
        double pixels = getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getOutputScaleX();
        return visiblePanels()
                .map(panel -> new Painter.Panel(
                        panel.view(),
                        (int) Math.max(1, Math.round(panel.getWidth() * pixels)),
                        (int) Math.max(1, Math.round(panel.getHeight() * pixels)),
                        Optional.ofNullable(poses.get(panel.view()))
                                        .map(PanelSlide.Pose::typeScale)
                                        .orElse(typeScale(panel.view()))
                                * pixels))
                .toList();
    }

    void show(Painter.Result result) {
        for (Painter.Picture picture : result.pictures()) {
            panelOf(picture.panel().view()).ifPresent(panel -> panel.show(picture, result));
        }
    }

    /** With null, the pictures are up to date. Those of an earlier setup are dimmed. */
    void showLag(@Nullable Lag lag) {
        if (notice == null) {
            return;
        }
        panels.values()
                .forEach(panel -> panel.setOpacity(
                        lag != null && lag.outdated() && panel.view() != ViewId.SANDBOX ? OUTDATED_OPACITY : 1));
        if (lag == null) {
            notice.setVisible(false);
            return;
        }
        notice.show(lag);
        notice.autosize();
        notice.relocate(
                snapPositionX((getWidth() - notice.getWidth()) / 2),
                snapPositionY(getHeight() - notice.getHeight() - 2 * GAP));
    }

    /** Shows text beside a point of the scene, inside the dashboard; empty text hides it. */
    private void showTip(String text, Point2D inScene) {
        if (tip == null) {
            return;
        }
        tip.setVisible(!text.isEmpty());
        if (tip.isVisible()) {
            tip.setText(text);
            tip.applyCss();
            tip.autosize();
            Point2D at = sceneToLocal(inScene);
            double x = at.getX() + 18 + tip.getWidth() > getWidth() ? at.getX() - 18 - tip.getWidth() : at.getX() + 18;
            tip.relocate(Math.max(0, x), Math.max(0, Math.min(at.getY() + 14, getHeight() - tip.getHeight())));
        }
    }

    /** The views on offer in menus. The explanation and the sandbox have commands of their own. */
    public static List<ViewId> choosable(Setup setup) {
        return ViewId.allIn(setup.preset().catalogue()).stream()
                .filter(view -> !Views.standsAlone(view))
                .toList();
    }
}
