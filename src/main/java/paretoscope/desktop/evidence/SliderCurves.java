package paretoscope.desktop.evidence;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import paretoscope.api.Parameter;
import paretoscope.desktop.model.EvidenceState;
import paretoscope.desktop.model.Tweaks;
import paretoscope.desktop.model.ViewLayout;
import paretoscope.view.draw.Theme;

/** Gives the parameter that is touched its response curve, and takes it from the one before. */
public final class SliderCurves {

    private final SeedService service;
    private final EvidenceState evidence;
    private final ViewLayout layout;
    private final Tweaks tweaks;
    private final ObservableValue<Theme> theme;

    /** The last is that of the parameter in hand. */
    private final List<SliderCurve> curves = new ArrayList<>();

    public SliderCurves(
            SeedService service,
            EvidenceState evidence,
            ViewLayout layout,
            Tweaks tweaks,
            ObservableValue<Theme> theme) {
        this.service = service;
        this.evidence = evidence;
        this.layout = layout;
        this.tweaks = tweaks;
        this.theme = theme;
        service.report().subscribe(report -> update());
        theme.subscribe(now -> update());
        evidence.inHand().subscribe(key -> update());
        tweaks.inGesture().subscribe(active -> update());
    }

    /** The slider lies at the row's left edge or in a line that does. A choice has none on show. */
    public void attach(VBox row, Parameter parameter, Slider slider) {
        Runnable take = () -> {
            if (curves.isEmpty() || !row.equals(curves.get(curves.size() - 1).getParent())) {
                curves.add(new SliderCurve(parameter, slider, service, evidence, layout, theme));
                row.getChildren().add(curves.get(curves.size() - 1));
            }
            evidence.takeInHand(parameter.key());
            update();
        };
        if (parameter.kind() != Parameter.Kind.PER_OBJECTIVE) {
            // After the slider's own filters, which begin the gesture.
            slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> take.run());
            slider.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
                if (event.getCode().isNavigationKey()) {
                    take.run();
                }
            });
            row.addEventFilter(ActionEvent.ACTION, event -> {
                if (event.getTarget() instanceof Control control
                        && !(control instanceof Hyperlink)
                        && control.isFocused()) {
                    take.run();
                }
            });
        }
    }

    private void update() {
        boolean hasCurve = !evidence.inHand().get().isEmpty()
                && evidence.get().response().equals(List.of(evidence.inHand().get()));
        // An earlier curve keeps its room during a drag, or the slider would move from under the pointer.
        while (!tweaks.inGesture().get() && curves.size() > (hasCurve ? 1 : 0)) {
            SliderCurve gone = curves.remove(0);
            if (gone.getParent() instanceof VBox row) {
                row.getChildren().remove(gone);
            }
        }
        curves.forEach(curve -> curve.show(service.report().getValue()));
    }
}
