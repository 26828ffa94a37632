package paretoscope.desktop.plots;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import paretoscope.desktop.model.EvidenceState;
import paretoscope.desktop.model.Playback;
import paretoscope.desktop.model.PlotState;
import paretoscope.desktop.model.ShownSetup;
import paretoscope.desktop.model.ViewLayout;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.view.model.Mark;
import paretoscope.view.model.Picks;

/** Hovering, selecting, zooming, panning and orbiting in one view, by pointer and by keyboard. */
final class PlotGestures {
    private static final double KEY_DRAG = 16;
    private static final double KEY_ZOOM = 1.25;

    private final ViewPanel panel;
    private final ShownSetup onShow;
    private final PlotState plots;
    private final ViewLayout layout;
    private final Playback playback;
    private final EvidenceState evidence;
    private final BiConsumer<String, Point2D> tip;
    private final Brushing brushing;
    private Picks drawn = new Picks();
    private @Nullable Setup drawnFor;
    private double unitsPerPoint = 1;
    private @Nullable Point2D pointer;
    private Picks.@Nullable Plot dragged;
    private Picks.@Nullable Handle held;
    private Point2D draggedFrom = Point2D.ZERO;

    PlotGestures(
            ViewPanel panel,
            Node picture,
            Brushing brushing,
            ShownSetup onShow,
            PlotState plots,
            ViewLayout layout,
            Playback playback,
            EvidenceState evidence,
            BiConsumer<String, Point2D> tip) {
        this.panel = panel;
        this.onShow = onShow;
        this.plots = plots;
        this.layout = layout;
        this.playback = playback;
        this.evidence = evidence;
        this.tip = tip;
        this.brushing = brushing;
        picture.setPickOnBounds(true);
        picture.setOnMouseReleased(event -> brushing.release());
        picture.setOnMouseMoved(event -> point(unitsOf(event.getX(), event.getY())));
        picture.setOnMouseEntered(picture.getOnMouseMoved());
        picture.setOnMouseExited(event -> point(null));
        picture.setOnMousePressed(this::press);
        picture.setOnMouseDragged(this::drag);
        picture.setOnMouseClicked(this::click);
        picture.setOnScroll(event -> zoom(unitsOf(event.getX(), event.getY()), Math.pow(1.004, event.getDeltaY())));
        picture.setOnZoom(event -> zoom(unitsOf(event.getX(), event.getY()), event.getZoomFactor()));
        panel.setOnKeyPressed(this::key);
    }

    /** Takes over a new picture, in which something else may lie under a pointer that has not moved. */
    void follow(Picks picks, Setup setup, double drawingUnitsPerPoint) {
        drawn = picks;
        drawnFor = setup;
        unitsPerPoint = drawingUnitsPerPoint;
        if (pointer != null) {
            point(pointer);
        }
    }

    /** An earlier problem's picture stays up until the next is drawn, but nothing in it can be picked. */
    private Picks picks() {
        return drawnFor != null && drawnFor.hasSameTaskAs(onShow.setup()) ? drawn : new Picks();
    }

    private Point2D unitsOf(double x, double y) {
        return new Point2D(x * unitsPerPoint, y * unitsPerPoint);
    }

    private void point(@Nullable Point2D at) {
        pointer = at;
        Optional<Picks.Handle> handle = at == null ? Optional.empty() : picks().handleAt(at.getX(), at.getY());
        Optional<Picks.Offer> offer = at == null ? Optional.empty() : picks().offerAt(at.getX(), at.getY());
        panel.setCursor(
                handle.isPresent()
                        ? Cursor.MOVE
                        : offer.isPresent()
                                        || (at != null
                                                && picks().choiceAt(at.getX(), at.getY())
                                                        .isPresent())
                                ? Cursor.HAND
                                : null);
        Mark mark = at == null || handle.isPresent()
                ? null
                : picks().markAt(at.getX(), at.getY()).orElse(null);
        if (mark == null || !mark.isSameAs(plots.hovered().get())) {
            plots.hovered().set(mark);
        }
        if (at == null) {
            tip.accept("", Point2D.ZERO);
        } else {
            showTip(
                    mark != null
                            ? describe(mark)
                            : handle.map(Picks.Handle::tip)
                                    .or(() -> offer.map(Picks.Offer::tip))
                                    .or(() -> picks().noteAt(at.getX(), at.getY()))
                                    .orElse(""),
                    at);
        }
    }

    private String describe(Mark mark) {
        boolean canAsk = mark.run() < onShow.setup().runs().size();
        return mark.describe(onShow.setup().problem().terms())
                + (!canAsk
                        ? ""
                        : panel.view() == ViewId.EXPLANATION
                                ? "\nClick to ask why"
                                : "\nClick, then Explain, to ask why");
    }

    private void showTip(String text, Point2D at) {
        tip.accept(text, panel.localToScene(at.multiply(1 / unitsPerPoint)));
    }

    private void press(MouseEvent event) {
        panel.requestFocus();
        draggedFrom = unitsOf(event.getX(), event.getY());
        dragged = picks().plotAt(draggedFrom.getX(), draggedFrom.getY()).orElse(null);
        held = picks().handleAt(draggedFrom.getX(), draggedFrom.getY()).orElse(null);
        if (held == null) {
            brushing.press(picks(), draggedFrom, event.isShiftDown());
        }
    }

    private void drag(MouseEvent event) {
        Point2D at = unitsOf(event.getX(), event.getY());
        if (event.isStillSincePress()) {
            return;
        }
        point(null);
        if (held != null) {
            choose(held.name(), held.valuesAt().apply(at.getX(), at.getY()));
            return;
        }
        if (brushing.isActive()) {
            brushing.drag(picks(), at, unitsPerPoint);
            return;
        }
        if (dragged == null) {
            return;
        }
        // A time plot that is not zoomed has nothing to pan to, so dragging in it scrubs.
        if (dragged.kind() == Picks.Kind.TIME
                && !plots.viewpoint().get().zooms().containsKey(dragged.name())) {
            moveCursor(dragged, at);
        } else {
            Point2D moved = at.subtract(draggedFrom);
            plots.viewpoint().set(plots.viewpoint().get().dragged(dragged, moved.getX(), moved.getY()));
            draggedFrom = at;
        }
    }

    private void click(MouseEvent event) {
        Point2D at = unitsOf(event.getX(), event.getY());
        if (!event.isStillSincePress()) {
            return;
        }
        Optional<Picks.Choice> choice = picks().choiceAt(at.getX(), at.getY());
        Optional<Picks.Offer> offer = picks().offerAt(at.getX(), at.getY());
        if (held != null) {
            if (event.getClickCount() == 2) {
                choose(held.name(), List.of());
            }
        } else if (choice.isPresent()) {
            plots.viewpoint().set(plots.viewpoint().get().toggled(choice.get()));
        } else if (offer.isPresent() && event.getClickCount() == 1) {
            accept(offer.get());
        } else if (event.getClickCount() == 2) {
            picks().plotAt(at.getX(), at.getY()).ifPresent(this::reset);
        } else if (dragged != null && dragged.kind() == Picks.Kind.TIME) {
            moveCursor(dragged, at);
        } else {
            Optional<Mark> mark = picks().markAt(at.getX(), at.getY());
            if (!brushing.click(at, mark.isPresent())) {
                plots.selected().set(mark.orElse(null));
            }
        }
    }

    private void accept(Picks.Offer offer) {
        evidence.grant(offer.wish())
                .ifPresent(refusal -> showTip(
                        refusal,
                        new Point2D(offer.area().centreX(), offer.area().centreY())));
    }

    /** Steps through the seeds or the values on offer. Each run's row of a strip offers the same seeds. */
    private void acceptNeighbour(int direction) {
        Set<Picks.Wish> seen = new HashSet<>();
        List<Picks.Offer> offers = picks().offers().stream()
                .filter(offer -> seen.add(offer.wish()))
                .toList();
        int taken = IntStream.range(0, offers.size())
                .filter(i -> offers.get(i).isTaken())
                .findFirst()
                .orElse(-1);
        accept(offers.get(Math.floorMod(taken + direction, offers.size())));
    }

    private void choose(String name, List<Double> values) {
        plots.viewpoint().set(plots.viewpoint().get().withChoice(name, values));
    }

    private void moveCursor(Picks.Plot plot, Point2D at) {
        playback.pauseAt((int) Math.rint(plot.horizontalValueAt(at.getX())));
    }

    private void zoom(Point2D at, double factor) {
        picks().plotAt(at.getX(), at.getY()).ifPresent(plot -> zoom(plot, at, factor));
    }

    private void zoom(Picks.Plot plot, Point2D at, double factor) {
        if (factor > 0 && factor != 1) {
            plots.viewpoint().set(plots.viewpoint().get().zoomed(plot, at.getX(), at.getY(), factor));
        }
    }

    private void reset(Picks.Plot plot) {
        plots.viewpoint().set(plots.viewpoint().get().reset(plot));
    }

    private void key(KeyEvent event) {
        if (event.isShortcutDown() || !panel.equals(event.getTarget())) {
            return;
        }
        switch (event.getCode()) {
            case ENTER -> {
                if (panel.view() != ViewId.SEEDS) {
                    layout.toggleMaximised(panel.view());
                }
            }
            case PLUS, EQUALS, ADD -> eachPlot(plot -> zoom(plot, centreOf(plot), KEY_ZOOM));
            case MINUS, SUBTRACT -> eachPlot(plot -> zoom(plot, centreOf(plot), 1 / KEY_ZOOM));
            case DIGIT0, NUMPAD0 -> eachPlot(this::reset);
            case A -> nudge(event, KEY_DRAG, 0);
            case D -> nudge(event, -KEY_DRAG, 0);
            case W -> nudge(event, 0, KEY_DRAG);
            case S -> nudge(event, 0, -KEY_DRAG);
            case UP -> selectNeighbour(-1);
            case DOWN -> selectNeighbour(1);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private static Point2D centreOf(Picks.Plot plot) {
        return new Point2D(plot.area().centreX(), plot.area().centreY());
    }

    /** Small multiples share a name, and must not be moved once for each. */
    private void eachPlot(Consumer<Picks.Plot> action) {
        Set<String> names = new HashSet<>();
        picks().plots().stream().filter(plot -> names.add(plot.name())).forEach(action);
    }

    /** With Shift it is the handle that moves, the opposite way to a plot that is panned. */
    private void nudge(KeyEvent event, double dx, double dy) {
        if (event.isShiftDown() && !picks().handles().isEmpty()) {
            Picks.Handle handle = picks().handles().get(0);
            choose(handle.name(), handle.valuesAt().apply(handle.x() - dx / 2, handle.y() - dy / 2));
            return;
        }
        eachPlot(plot -> plots.viewpoint().set(plots.viewpoint().get().dragged(plot, dx, dy)));
    }

    /** Steps through the solutions from left to right. */
    private void selectNeighbour(int direction) {
        Set<Mark.Key> seen = new HashSet<>();
        List<Picks.Target> targets = picks().targets().stream()
                .sorted(Comparator.<Picks.Target>comparingDouble(target -> target.xs()[0])
                        .thenComparingDouble(target -> target.ys()[0]))
                .filter(target -> seen.add(target.mark().key()))
                .toList();
        if (!targets.isEmpty()) {
            int current = IntStream.range(0, targets.size())
                    .filter(i -> targets.get(i).mark().isSameAs(plots.selected().get()))
                    .findFirst()
                    .orElse(direction > 0 ? -1 : 0);
            Picks.Target next = targets.get(Math.floorMod(current + direction, targets.size()));
            plots.selected().set(next.mark());
            showTip(next.mark().describe(onShow.setup().problem().terms()), new Point2D(next.xs()[0], next.ys()[0]));
        } else if (!picks().offers().isEmpty()) {
            acceptNeighbour(direction);
        } else {
            chooseNeighbour(direction);
        }
    }

    /** Steps through what can be clicked, with a stop at nothing between the last and the first. */
    private void chooseNeighbour(int direction) {
        Set<List<Double>> seen = new HashSet<>();
        List<Picks.Choice> choices = picks().choices().stream()
                .filter(choice -> seen.add(choice.values()))
                .toList();
        int current = IntStream.range(0, choices.size())
                .filter(i -> plots.viewpoint()
                        .get()
                        .choice(choices.get(i).name())
                        .equals(choices.get(i).values()))
                .findFirst()
                .orElse(choices.size());
        int next = Math.floorMod(current + direction, choices.size() + 1);
        if (next != current) {
            Picks.Choice choice = choices.get(next < choices.size() ? next : current);
            plots.viewpoint().set(plots.viewpoint().get().toggled(choice));
        }
    }
}
