package clustertakt.ui.shell;

import clustertakt.ui.conditions.ConditionStrip;
import clustertakt.ui.conditions.ConditionsView;
import clustertakt.ui.conditions.ConditionsViewModel;
import clustertakt.ui.inspector.InspectorView;
import clustertakt.ui.verdict.VerdictView;
import clustertakt.ui.workspace.Workspace;
import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The views of the document: two sets of tabs on the left, and the verdict with its details at the side. */
final class Panels extends SplitPane {
    private static final double SIDE_WIDTH = 390;

    Panels(Workspace workspace) {
        LazyTabs upper = new LazyTabs();
        upper.add("Layout", Pane::new);
        LazyTabs lower = new LazyTabs();
        lower.add("Gantt", Pane::new);
        SplitPane charts = new SplitPane(upper, lower);
        charts.setOrientation(Orientation.VERTICAL);

        ConditionsViewModel conditions = new ConditionsViewModel(workspace);
        LazyTabs details = new LazyTabs();
        details.add("Inspector", () -> new InspectorView(workspace));
        LazyTabs.Entry<ConditionsView> conditionsTab = details.add("Conditions", () -> new ConditionsView(conditions));
        LazyTabs.Entry<Pane> remedies = details.add("Remedies", Pane::new);
        VBox side = new VBox(
                new VerdictView(workspace, remedies::show),
                new ConditionStrip(conditions, conditionsTab::show),
                details);
        VBox.setVgrow(details, Priority.ALWAYS);
        side.getStyleClass().add("side-panel");
        side.setMinWidth(SIDE_WIDTH);
        SplitPane.setResizableWithParent(side, false);
        getItems().addAll(charts, side);
        setDividerPositions(1);
    }
}
