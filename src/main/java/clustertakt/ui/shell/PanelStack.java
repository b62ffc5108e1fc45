package clustertakt.ui.shell;

import atlantafx.base.theme.Styles;
import clustertakt.ui.fields.Parts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.SplitPaneSkin;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Two panels, one above the other, either of which can take the room of both. */
final class PanelStack extends SplitPane {
    private static final double FIRST_SHARE = 0.5;

    private final Map<LazyTabs, Node> frames = new LinkedHashMap<>();
    private final List<FontIcon> icons = new ArrayList<>();
    private double share = FIRST_SHARE;

    PanelStack(LazyTabs upper, LazyTabs lower) {
        setOrientation(Orientation.VERTICAL);
        frames.put(upper, frame(upper, "upper", "F7"));
        frames.put(lower, frame(lower, "lower", "F8"));
        restore();
        setSkin(new SplitPaneSkin(this));
    }

    void toggle(LazyTabs panel) {
        if (getItems().size() > 1) {
            share = getDividerPositions()[0];
        } else if (getItems().contains(frames.get(panel))) {
            restore();
            return;
        }
        getItems().setAll(frames.get(panel));
        icons.forEach(icon -> icon.setIconCode(Feather.MINIMIZE_2));
    }

    void reveal(LazyTabs panel) {
        if (!getItems().contains(frames.get(panel))) {
            restore();
        }
    }

    private void restore() {
        getItems().setAll(frames.values());
        setDividerPositions(share);
        icons.forEach(icon -> icon.setIconCode(Feather.MAXIMIZE_2));
    }

    private Node frame(LazyTabs panel, String name, String key) {
        FontIcon icon = new FontIcon();
        icons.add(icon);
        Button enlarge = Parts.button("", () -> toggle(panel), Styles.FLAT, "enlarge");
        enlarge.setId("enlarge-" + name);
        enlarge.setGraphic(icon);
        enlarge.setAccessibleText("Enlarge or restore the " + name + " panel");
        enlarge.setTooltip(new Tooltip(enlarge.getAccessibleText() + " (" + key + ")"));
        StackPane frame = new StackPane(panel, enlarge);
        StackPane.setAlignment(enlarge, Pos.TOP_RIGHT);
        return frame;
    }
}
