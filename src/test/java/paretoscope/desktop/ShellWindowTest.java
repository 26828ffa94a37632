package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuBar;
import org.junit.jupiter.api.Test;
import paretoscope.preset.ViewId;

class ShellWindowTest extends WindowTest {
    @Test
    void theSidebarStaysAwayWhileTheCourseLeads() {
        await(() -> robot.lookup("#course-start").query().isVisible());
        robot.interact(() -> robot.lookup("#course-start").queryButton().fire());
        await(() -> model.lesson().scene().isPresent());
        assertThat(isShown(".sidebar")).isFalse();
        robot.interact(() -> model.lesson().move(1));
        assertThat(isShown(".sidebar")).isFalse();
        robot.interact(model.lesson()::leave);
        assertThat(isShown(".sidebar")).isTrue();
        robot.interact(() -> model.lesson().show(0));
        assertThat(isShown(".sidebar")).isTrue();
    }

    @Test
    void theLastViewKeepsItsTick() {
        robot.interact(() -> model.layout().setViews(List.of(ViewId.FRONT)));
        CheckMenuItem item = (CheckMenuItem) robot.lookup(".menu-bar")
                .queryAs(MenuBar.class)
                .getMenus()
                .get(3)
                .getItems()
                .get(0);
        assertThat(item.getText()).isEqualTo(ViewId.FRONT.title());
        robot.interact(() -> {
            item.setSelected(false);
            item.fire();
        });
        assertThat(onFxThread(item::isSelected)).isTrue();
    }
}
