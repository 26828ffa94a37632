package paretoscope.desktop.plots;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.model.ViewLayout;
import paretoscope.preset.LayerId;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.view.Layers;
import paretoscope.view.plot.Layer;

/** The items of a view's menu that switch its layers on and off. */
final class LayerMenu {
    private LayerMenu() {}

    static List<MenuItem> itemsFor(ViewId view, Setup setup, ViewLayout layout, Runnable repaint) {
        return Layers.offeredIn(view, setup).stream()
                .map(layer -> layer.request(setup)
                        .filter(request -> layer.obstacle(setup).isEmpty())
                        .map(request -> question(layer.id(), request, layout, repaint))
                        .orElseGet(() -> item(layer.id(), view, setup, layout)))
                .toList();
    }

    /** A costly layer names its cost, and has the answers in a menu of its own. */
    private static MenuItem question(LayerId layer, Layer.Request request, ViewLayout layout, Runnable repaint) {
        Consumer<Boolean> turn = on -> {
            if (layout.layers().contains(layer) != on) {
                layout.toggleLayer(layer);
            }
        };
        MenuItem agree = Controls.item("Agree, and draw it", () -> {
            request.agree().run();
            turn.accept(true);
            // A file may have switched it on already.
            repaint.run();
        });
        agree.setId("agree-" + layer.id());
        Menu menu = new Menu(
                layer.title() + ": " + request.cost(),
                null,
                agree,
                Controls.item("Leave it off", () -> turn.accept(false)));
        menu.setId("layer-" + layer.id());
        return menu;
    }

    /** One that is on can always be switched off. */
    private static MenuItem item(LayerId layer, ViewId view, Setup setup, ViewLayout layout) {
        Optional<String> obstacle = Layers.obstacle(layer, setup, List.of(view));
        CheckMenuItem item = new CheckMenuItem(layer.title() + ": " + obstacle.orElse(layer.summary()));
        item.setId("layer-" + layer.id());
        item.setMnemonicParsing(false);
        item.setSelected(layout.layers().contains(layer));
        item.setDisable(obstacle.isPresent() && !item.isSelected());
        item.setOnAction(event -> layout.toggleLayer(layer));
        return item;
    }
}
