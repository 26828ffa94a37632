package paretoscope.desktop.words;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javafx.animation.PauseTransition;
import javafx.event.EventHandler;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.core.Names;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.ErrorLabel;
import paretoscope.desktop.studio.Studio;
import paretoscope.view.text.LiveValues;
import paretoscope.view.text.Prose;

/**
 * A field for the chosen scene's Markdown, with a menu of what can be put in it, a preview, and its faults. What is
 * typed is kept after a pause, faulty or not.
 */
public final class WordsField extends VBox {
    private static final double PREVIEW_SIZE = 13;
    private static final int MOST_FAULTS = 3;

    /** What the field holds. */
    enum Form {
        PLAIN,
        MARKDOWN,
        /** Markdown in which Enter begins a line. */
        LINES,
        FORMULA
    }

    private final Studio studio;
    private final Consumer<String> keep;
    private final TextArea area = new TextArea();
    private final Button insert;
    private final VBox buttons = new VBox(2);
    private final WordsImage preview;
    private final ErrorLabel error;
    private final PauseTransition pause = new PauseTransition(Duration.seconds(0.6));
    private List<Supplier<MenuItem>> offers = List.of();
    private Form form = Form.MARKDOWN;
    private Runnable onTab = this::focusNext;
    private @Nullable Object owner;

    /** The text as the lesson has it. */
    private String kept = "";

    /** The consumer keeps what has been typed. */
    public WordsField(Studio studio, String id, String name, int rows, Consumer<String> keep) {
        super(3);
        this.studio = studio;
        this.keep = keep;
        area.setId(id);
        area.setAccessibleText(name);
        area.setPromptText(name);
        area.setPrefColumnCount(1);
        area.setWrapText(true);
        // A fault turns only its border red.
        area.setStyle("-fx-text-fill: -color-fg-default;");
        area.setPrefRowCount(rows);
        area.setMinHeight(USE_PREF_SIZE);
        error = new ErrorLabel(id + "-error");
        preview = new WordsImage(studio, outcome -> showFaults(outcome.faults()));
        preview.setId(id + "-preview");
        insert = Controls.menuButton(
                id + "-insert", Feather.PLUS, "Insert emphasis, a formula or a live value", this::insertions);
        addButton(insert);
        // The buttons come first, so that Tab goes from the words straight on to the next field.
        BorderPane row = new BorderPane();
        row.setRight(buttons);
        row.setCenter(area);
        BorderPane.setMargin(buttons, new Insets(0, 0, 0, 3));
        getChildren().addAll(row, preview, error);
        pause.setOnFinished(event -> commit());
        area.textProperty().subscribe((before, after) -> {
            pause.playFromStart();
            refresh();
        });
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        // A lesson that played on would put another scene's words under the typist's hands.
        area.addEventFilter(KeyEvent.KEY_TYPED, event -> studio.lesson().pause());
        commitOnLeaving();
        SceneValues.follow(studio, this, this::refresh);
    }

    /** A click elsewhere may choose another scene without taking the focus. */
    private void commitOnLeaving() {
        EventHandler<MouseEvent> click = event -> commit();
        area.focusedProperty().subscribe((before, after) -> commit());
        sceneProperty().subscribe((before, after) -> {
            if (before != null) {
                before.removeEventFilter(MouseEvent.MOUSE_PRESSED, click);
            }
            if (after != null) {
                after.addEventFilter(MouseEvent.MOUSE_PRESSED, click);
            }
        });
    }

    /** Words have no use for tabs, nor most of them for line breaks, so those keys leave the field as they leave any. */
    private void press(KeyEvent event) {
        boolean hasLines = form == Form.LINES || form == Form.FORMULA;
        if (event.getCode() == KeyCode.TAB && !event.isShiftDown() && !event.isControlDown()) {
            event.consume();
            onTab.run();
        } else if (!hasLines && (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE)) {
            event.consume();
            requestFocus();
        } else if (event.isShortcutDown() || event.getCode().isFunctionKey()) {
            // It may be about to save the lesson.
            commit();
        }
    }

    private void focusNext() {
        area.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
    }

    /** What is being typed stays, unless the text belongs to another owner than before, such as another scene. */
    public void show(String text, Object newOwner) {
        boolean same = newOwner.equals(owner);
        owner = newOwner;
        if (!same || !text.equals(kept)) {
            kept = text;
            area.setText(text);
        }
        refresh();
    }

    public void startTyping() {
        area.requestFocus();
    }

    void commit() {
        String text = typed();
        if (!text.equals(kept.strip())) {
            kept = text;
            keep.accept(text);
        }
    }

    String typed() {
        return area.getText().strip();
    }

    TextArea area() {
        return area;
    }

    void setOnTab(Runnable action) {
        onTab = action;
    }

    /** Above any that it has. */
    void addButton(ButtonBase button) {
        button.setStyle("-fx-padding: 4;");
        buttons.getChildren().add(0, button);
    }

    /** One more item of its menu, which plain words then have too. */
    void offer(Supplier<MenuItem> item) {
        offers = List.of(item);
    }

    void setForm(Form other) {
        form = other;
        Controls.setShown(insert, form != Form.PLAIN || !offers.isEmpty());
        refresh();
    }

    /** For a field whose words are seen elsewhere. Its faults are still shown. */
    void hidePreview() {
        Controls.setShown(preview, false);
        widthProperty().subscribe(width -> preview.resize(width.doubleValue(), 0));
    }

    private void refresh() {
        String text = typed();
        Form shown = form;
        if (shown == Form.PLAIN || text.isEmpty()) {
            preview.clear();
            showFaults(List.of());
            return;
        }
        Supplier<LiveValues> values = SceneValues.chosen(studio);
        preview.show(
                () -> switch (shown) {
                    case FORMULA -> Prose.formula(text, values.get());
                    case LINES -> Prose.body(text, values.get());
                    default -> Prose.of(text, true, values.get());
                },
                PREVIEW_SIZE);
    }

    private void showFaults(List<String> faults) {
        error.show(faults.stream().limit(MOST_FAULTS).map(Names::capitalised).reduce((one, next) -> one + "\n" + next));
        area.pseudoClassStateChanged(Styles.STATE_DANGER, !faults.isEmpty());
    }

    private List<MenuItem> insertions() {
        List<MenuItem> items = new ArrayList<>();
        offers.forEach(offer -> items.add(offer.get()));
        if (form == Form.PLAIN) {
            return items;
        }
        if (form != Form.FORMULA) {
            items.add(Controls.item("**Bold**", () -> enclose("**", "bold")));
            items.add(Controls.item("*Italic*", () -> enclose("*", "italic")));
            items.add(Controls.item("$Formula$", () -> enclose("$", "x^2")));
            items.add(new SeparatorMenuItem());
        }
        items.addAll(ValuesMenu.items(SceneValues.chosen(studio).get(), this::quote));
        return items;
    }

    /** Around what is selected, less the spaces at its ends, or else around an example that can be typed over. */
    private void enclose(String sign, String example) {
        String selected = area.getSelectedText();
        String words = selected.isBlank() ? example : selected.strip();
        int start = area.getSelection().getStart() + Math.max(0, selected.indexOf(words));
        area.replaceText(start, start + selected.strip().length(), sign + words + sign);
        area.requestFocus();
        area.selectRange(start + sign.length(), start + sign.length() + words.length());
    }

    private void quote(String name) {
        String before = area.getText(0, area.getSelection().getStart());
        boolean inFormula = form == Form.FORMULA
                || (Pattern.compile("(?<!\\\\)\\$+").matcher(before).results().count() % 2 == 1
                        && area.getText().indexOf('$', before.length()) >= 0);
        area.replaceSelection((inFormula ? "\\value{" : "{") + name + "}");
        area.requestFocus();
    }
}
