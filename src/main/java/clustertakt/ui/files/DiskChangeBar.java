package clustertakt.ui.files;

import atlantafx.base.theme.Styles;
import clustertakt.ui.fields.Parts;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A line across the window that appears when the file has changed on the disk. It leaves the keyboard where it is. */
public final class DiskChangeBar extends HBox {
    public DiskChangeBar(DiskChangeViewModel model) {
        setId("disk-change");
        getStyleClass().add("notice-bar");
        model.noticeProperty().subscribe(notice -> {
            Parts.show(this, !notice.isEmpty());
            getChildren().clear();
            if (!notice.isEmpty()) {
                getChildren()
                        .addAll(
                                new Label(notice, new FontIcon(Feather.ALERT_TRIANGLE)),
                                Parts.button("Reload", model::reload, Styles.SMALL, Styles.ACCENT),
                                Parts.button("Keep mine", model::dismiss, Styles.SMALL));
            }
        });
    }
}
