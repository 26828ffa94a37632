package paretoscope.desktop;

import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A card over the window, for the gallery and for the choices before an export. Esc or a click beside it closes it. */
final class Sheet extends StackPane {

    Sheet() {
        setId("sheet");
        setVisible(false);
        setOnMouseClicked(event -> {
            if (event.getTarget() == this) {
                close();
            }
        });
    }

    void open(String title, Node content) {
        VBox card = new VBox(
                10,
                Controls.row(
                        Controls.label(title, "sheet-title"),
                        Controls.spacer(),
                        Controls.iconButton("sheet-close", Feather.X, "Close (Esc)", this::close)),
                content);
        card.getStyleClass().add("card-over");
        card.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        getChildren().setAll(card);
        setVisible(true);
        card.requestFocus();
    }

    void close() {
        setVisible(false);
        getChildren().clear();
    }
}
