package paretoscope.view.plot;

import java.util.ArrayList;
import java.util.List;
import paretoscope.preset.DesignFilters;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.Pen;
import paretoscope.view.model.Cloud;
import paretoscope.view.model.Track;

/** What the layers that are switched on add to one plot. */
public interface Overlay {
    Overlay NONE = new Overlay() {};

    /** The entries must not change with the pointer, since the plot would move under it. */
    default void explain(Legend legend) {}

    /** A few words with a value each, such as "Hypervolume 0.87". Their number must not change with the pointer. */
    default List<String> readings() {
        return List.of();
    }

    /** Points of the objective space that the axes should reach, unless they lie far out. */
    default List<double[]> landmarks() {
        return List.of();
    }

    /** Draws between the plot's background and its points. A plane clips it. */
    default void drawUnder(Pen pen, Space space) {}

    default void drawOver(Pen pen, Space space) {}

    /** The colour of a cloud's member, given the one that it would have. */
    default Colour colourOf(Cloud owner, int member, Colour usual) {
        return usual;
    }

    /** The ensemble, and all the layers that are on and draw in such a space. One that cannot apply says why. Their clouds join the moment's, so this comes before a plot's legend and axes. */
    static Overlay of(Drawing drawing, Space.Kind space, List<Track> group) {
        if (Space.Kind.OBJECTIVES.contains(space)) {
            drawing.moment()
                    .showAlso(drawing.layers().stream()
                            .flatMap(layer -> layer.cloud(drawing).stream())
                            .toList());
        }
        List<Overlay> parts = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        if (!drawing.shortlist().filters().equals(DesignFilters.NONE)) {
            parts.add(new FiltersLegend(drawing));
        }
        if (Space.Kind.OBJECTIVES.contains(space)
                && !group.isEmpty()
                && Bands.evidenceOf(drawing).hasEnsemble()) {
            parts.add(new SeedsOverlay(drawing, space, group));
        }
        for (Layer layer : drawing.layers()) {
            if (layer.spaces().contains(space)) {
                layer.obstacle(drawing.setup())
                        .ifPresentOrElse(
                                reason -> notes.add("the layer '" + layer.id().id() + "' " + reason),
                                () -> parts.add(layer.overlay(drawing, space, group)));
            }
        }
        return new Stack(parts, notes);
    }

    /** Several overlays, from back to front, and notes for the legend. */
    record Stack(List<Overlay> parts, List<String> notes) implements Overlay {
        @Override
        public void explain(Legend legend) {
            parts.forEach(part -> part.explain(legend));
            notes.forEach(legend::note);
        }

        @Override
        public List<String> readings() {
            return parts.stream().flatMap(part -> part.readings().stream()).toList();
        }

        @Override
        public List<double[]> landmarks() {
            return parts.stream().flatMap(part -> part.landmarks().stream()).toList();
        }

        @Override
        public void drawUnder(Pen pen, Space space) {
            parts.forEach(part -> part.drawUnder(pen, space));
        }

        @Override
        public void drawOver(Pen pen, Space space) {
            parts.forEach(part -> part.drawOver(pen, space));
        }

        @Override
        public Colour colourOf(Cloud owner, int member, Colour usual) {
            Colour colour = usual;
            for (Overlay part : parts) {
                colour = part.colourOf(owner, member, colour);
            }
            return colour;
        }
    }
}
