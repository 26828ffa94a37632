package paretoscope.view.walkthrough;

import paretoscope.view.draw.Colour;
import paretoscope.view.draw.Theme;
import paretoscope.view.explanation.Role;

/**
 * How a member looks in each role, in an explanation and in the sandbox. None is hollow, which means dominated.
 *
 * @param kept the colour of the run
 */
public record RoleLooks(Theme theme, Colour kept) {

    public Colour colourOf(Role role) {
        return switch (role) {
            case KEPT -> kept;
            case PENALISED -> theme.alert();
            case DROPPED -> theme.tint(theme.muted(), 0.33);
            case UNDECIDED, ABSENT -> theme.muted();
        };
    }

    /** As a share of a kept member's radius, so that the roles differ by more than their colours. */
    public double sizeOf(Role role) {
        return switch (role) {
            case KEPT -> 1;
            case PENALISED, DROPPED -> 0.85;
            case UNDECIDED -> 0.72;
            case ABSENT -> 0.35;
        };
    }

    /** Around the members in play. */
    public Colour halo() {
        return theme.tint(Colour.of(0xF2C230), theme == Theme.DARK ? 0.4 : 0.55);
    }
}
