package paretoscope.view.draw;

import java.util.Locale;
import paretoscope.core.PortableMath;

/** The colours of a picture. Those of the runs follow Okabe and Ito's colour-blind-safe palette. */
public enum Theme {
    LIGHT(0xFFFFFF, 0xF1F3F6, 0x1F2328, 0x57606A, 0xC4262E, "0072B2 D55E00 009E73 B8569A C98A00 3C9FD6 6B6B00 444444"),
    DARK(0x12171F, 0x080B10, 0xE6EDF3, 0x9BA6B2, 0xFF7B72, "56B4E9 F59B3A 35C99F E68FC0 F0E442 6F8CFF FF7450 CCCCCC"),
    /** For paper: no tinted backdrop, and darker type and lines. */
    PRINT(0xFFFFFF, 0xFFFFFF, 0x000000, 0x333333, 0xB00018, "0072B2 D55E00 009E73 B8569A C98A00 3C9FD6 6B6B00 444444");

    /** Points along the viridis colour map of van der Walt and Smith, without its darkest end. */
    private static final int[] RAMP = {0x46327E, 0x365C8D, 0x277F8E, 0x1FA187, 0x4AC16D, 0xA0DA39, 0xFDE725};

    private final int paper;
    private final int backdrop;
    private final int ink;
    private final int muted;
    private final int alert;
    private final String runs;

    Theme(int paper, int backdrop, int ink, int muted, int alert, String runs) {
        this.paper = paper;
        this.backdrop = backdrop;
        this.ink = ink;
        this.muted = muted;
        this.alert = alert;
        this.runs = runs;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Behind a view. */
    public Colour paper() {
        return Colour.of(paper);
    }

    /** Between views. */
    public Colour backdrop() {
        return Colour.of(backdrop);
    }

    public Colour ink() {
        return Colour.of(ink);
    }

    public Colour muted() {
        return Colour.of(muted);
    }

    /** For limits, and for what breaks them. */
    public Colour alert() {
        return Colour.of(alert);
    }

    /** For what the user has marked or asked about. */
    public Colour accent() {
        return Colour.of(this == DARK ? 0xB18CF2 : 0x7A4FC9);
    }

    /** For marks of a second kind beside those in the accent. */
    public Colour secondAccent() {
        return Colour.of(this == DARK ? 0x7EE787 : 0x116329);
    }

    public Colour grid() {
        return tint(muted(), 0.15);
    }

    public Colour axis() {
        return tint(muted(), 0.55);
    }

    public Colour trueFront() {
        return tint(muted(), 0.6);
    }

    public Colour run(int index) {
        int start = index * 7 % (runs.length() + 1);
        return Colour.of(Integer.parseInt(runs, start, start + 6, 16));
    }

    /** Of the run, branch or file's set at a place among those on show. Once the colours start over, they are nearer the ink. */
    public Colour onShow(int place) {
        return mix(run(place), ink(), place / Marker.values().length % 2 * 0.45);
    }

    /** An opaque colour between the paper, at 0, and the given one, at 1. */
    public Colour tint(Colour colour, double strength) {
        return mix(paper(), colour, strength);
    }

    /** A sequential scale from 0 (dark) to 1 (bright). Thin yellow lines would vanish on white, so there it stops at green. */
    public Colour ramp(double share, boolean forLines) {
        double darkest = this == DARK ? 0.18 : 0;
        double brightest = this != DARK && forLines ? 0.76 : 1;
        double place = (darkest + (brightest - darkest) * PortableMath.clamp(share, 0, 1)) * (RAMP.length - 1);
        int below = Math.min(RAMP.length - 2, (int) place);
        return mix(Colour.of(RAMP[below]), Colour.of(RAMP[below + 1]), place - below);
    }

    public static Colour mix(Colour from, Colour to, double share) {
        return Colour.of(mix(from.red(), to.red(), share) << 16
                | mix(from.green(), to.green(), share) << 8
                | mix(from.blue(), to.blue(), share));
    }

    private static int mix(int from, int to, double share) {
        return (int) PortableMath.clamp(from + share * (to - from) + 0.5, 0, 255);
    }

    public static Colour translucent(Colour colour, double opacity) {
        int alpha = (int) Math.round(colour.alpha() * PortableMath.clamp(opacity, 0, 1));
        return new Colour(alpha << 24 | (colour.argb() & 0xFFFFFF));
    }
}
