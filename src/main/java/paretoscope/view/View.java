package paretoscope.view;

import paretoscope.view.draw.Rect;

/** Draws one aspect of a moment into an area. */
@FunctionalInterface
interface View {
    void draw(Drawing drawing, Rect area);
}
