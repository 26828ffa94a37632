package paretoscope.view.model;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.view.draw.Point;

/** What a pointer and the keys do in one view, in the window and in a published page alike. Places are in the view's units. */
public final class Handling {
    private static final double KEY_DRAG = 16;
    private static final double KEY_ZOOM = 1.25;

    /** What is handled. */
    public interface Subject {
        /** Of the picture on show. */
        Picks picks();

        Viewpoint viewpoint();

        void setViewpoint(Viewpoint other);

        @Nullable
        Mark selected();

        void select(@Nullable Mark mark);

        void moveCursor(int generation);

        void accept(Picks.Offer offer);
    }

    private final Subject subject;
    private Picks.@Nullable Plot dragged;
    private Picks.@Nullable Handle held;
    private Point from = new Point(0, 0);

    public Handling(Subject subject) {
        this.subject = subject;
    }

    /** The solution at a place, unless a handle lies over it. */
    public Optional<Mark> markAt(Point at) {
        return subject.picks().handleAt(at.x(), at.y()).isPresent()
                ? Optional.empty()
                : subject.picks().markAt(at.x(), at.y());
    }

    /** What there is to say of a place with no solution; empty for nothing. */
    public String noteAt(Point at) {
        Picks picks = subject.picks();
        return picks.handleAt(at.x(), at.y())
                .map(Picks.Handle::tip)
                .or(() -> picks.offerAt(at.x(), at.y()).map(Picks.Offer::tip))
                .or(() -> picks.noteAt(at.x(), at.y()))
                .orElse("");
    }

    public boolean isButtonAt(Point at) {
        return subject.picks().offerAt(at.x(), at.y()).isPresent()
                || subject.picks().choiceAt(at.x(), at.y()).isPresent();
    }

    public void press(Point at) {
        from = at;
        dragged = subject.picks().plotAt(at.x(), at.y()).orElse(null);
        held = subject.picks().handleAt(at.x(), at.y()).orElse(null);
    }

    public boolean holdsHandle() {
        return held != null;
    }

    public void drag(Point to) {
        if (held != null) {
            choose(held.name(), held.valuesAt().apply(to.x(), to.y()));
        } else if (dragged != null) {
            // A time plot that is not zoomed has nothing to pan to, so dragging in it scrubs.
            if (dragged.kind() == Picks.Kind.TIME
                    && !subject.viewpoint().zooms().containsKey(dragged.name())) {
                moveCursor(dragged, to);
            } else {
                subject.setViewpoint(subject.viewpoint().dragged(dragged, to.x() - from.x(), to.y() - from.y()));
                from = to;
            }
        }
    }

    /** The predicate hears whether the click is on a solution, and says whether it has used the click itself. */
    public void click(Point at, int count, Predicate<Boolean> intercepts) {
        Picks picks = subject.picks();
        Optional<Picks.Choice> choice = picks.choiceAt(at.x(), at.y());
        Optional<Picks.Offer> offer = picks.offerAt(at.x(), at.y());
        if (held != null) {
            if (count == 2) {
                choose(held.name(), List.of());
            }
        } else if (choice.isPresent()) {
            subject.setViewpoint(subject.viewpoint().toggled(choice.get()));
        } else if (offer.isPresent() && count == 1) {
            subject.accept(offer.get());
        } else if (count == 2) {
            picks.plotAt(at.x(), at.y()).ifPresent(this::reset);
        } else if (dragged != null && dragged.kind() == Picks.Kind.TIME) {
            moveCursor(dragged, at);
        } else {
            Optional<Mark> mark = picks.markAt(at.x(), at.y());
            if (!intercepts.test(mark.isPresent())) {
                subject.select(mark.orElse(null));
            }
        }
    }

    private void choose(String name, List<Double> values) {
        subject.setViewpoint(subject.viewpoint().withChoice(name, values));
    }

    private void moveCursor(Picks.Plot plot, Point at) {
        subject.moveCursor((int) Math.rint(plot.horizontalValueAt(at.x())));
    }

    /** A factor above 1 zooms in. */
    public void zoom(Point at, double factor) {
        if (factor > 0 && factor != 1) {
            subject.picks()
                    .plotAt(at.x(), at.y())
                    .ifPresent(plot -> subject.setViewpoint(subject.viewpoint().zoomed(plot, at.x(), at.y(), factor)));
        }
    }

    /** By a key: in for 1, and out for −1. */
    public void zoomAll(int direction) {
        double factor = direction > 0 ? KEY_ZOOM : 1 / KEY_ZOOM;
        eachPlot(plot -> subject.setViewpoint(subject.viewpoint()
                .zoomed(plot, plot.area().centreX(), plot.area().centreY(), factor)));
    }

    public void resetAll() {
        eachPlot(this::reset);
    }

    private void reset(Picks.Plot plot) {
        subject.setViewpoint(subject.viewpoint().reset(plot));
    }

    /** Small multiples share a name, and must not be moved once for each. */
    private void eachPlot(Consumer<Picks.Plot> action) {
        Set<String> names = new HashSet<>();
        subject.picks().plots().stream().filter(plot -> names.add(plot.name())).forEach(action);
    }

    /** By so many keys' strides. A handle, if it is wanted and there is one, moves in place of the plots. */
    public void nudge(int right, int up, boolean handleWanted) {
        List<Picks.Handle> handles = subject.picks().handles();
        if (handleWanted && !handles.isEmpty()) {
            Picks.Handle handle = handles.get(0);
            choose(
                    handle.name(),
                    handle.valuesAt().apply(handle.x() + right * KEY_DRAG / 2, handle.y() - up * KEY_DRAG / 2));
        } else {
            eachPlot(plot -> subject.setViewpoint(subject.viewpoint().dragged(plot, -right * KEY_DRAG, up * KEY_DRAG)));
        }
    }

    /** Steps through the solutions from left to right, or else through what can be clicked. Returns a solution that it selects. */
    public Optional<Picks.Target> step(int direction) {
        Set<Mark.Key> seen = new HashSet<>();
        List<Picks.Target> targets = subject.picks().targets().stream()
                .sorted(Comparator.<Picks.Target>comparingDouble(target -> target.xs()[0])
                        .thenComparingDouble(target -> target.ys()[0]))
                .filter(target -> seen.add(target.mark().key()))
                .toList();
        if (!targets.isEmpty()) {
            int current = IntStream.range(0, targets.size())
                    .filter(i -> targets.get(i).mark().isSameAs(subject.selected()))
                    .findFirst()
                    .orElse(direction > 0 ? -1 : 0);
            Picks.Target next = targets.get(Math.floorMod(current + direction, targets.size()));
            subject.select(next.mark());
            return Optional.of(next);
        }

        if (subject.picks().offers().isEmpty()) {
            chooseNeighbour(direction);
        } else {
            acceptNeighbour(direction);
        }
        return Optional.empty();
    }

    /** Steps through the seeds or the values on offer. Each run's row of a strip offers the same seeds. */
    private void acceptNeighbour(int direction) {
        Set<Picks.Wish> seen = new HashSet<>();
        List<Picks.Offer> offers = subject.picks().offers().stream()
                .filter(offer -> seen.add(offer.wish()))
                .toList();
        int taken = IntStream.range(0, offers.size())
                .filter(i -> offers.get(i).isTaken())
                .findFirst()
                .orElse(-1);
        subject.accept(offers.get(Math.floorMod(taken + direction, offers.size())));
    }

    /** Steps through what can be clicked, with a stop at nothing between the last and the first. */
    private void chooseNeighbour(int direction) {
        Set<List<Double>> seen = new HashSet<>();
        List<Picks.Choice> choices = subject.picks().choices().stream()
                .filter(choice -> seen.add(choice.values()))
                .toList();
        int current = IntStream.range(0, choices.size())
                .filter(i -> subject.viewpoint()
                        .choice(choices.get(i).name())
                        .equals(choices.get(i).values()))
                .findFirst()
                .orElse(choices.size());
        int next = Math.floorMod(current + direction, choices.size() + 1);
        if (next != current) {
            Picks.Choice choice = choices.get(next < choices.size() ? next : current);
            subject.setViewpoint(subject.viewpoint().toggled(choice));
        }
    }
}
