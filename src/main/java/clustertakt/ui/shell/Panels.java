package clustertakt.ui.shell;

import clustertakt.analysis.Results;
import clustertakt.drawing.Picture;
import clustertakt.drawing.gantt.GanttPictures;
import clustertakt.model.Tool;
import clustertakt.ui.cleanings.CleaningsView;
import clustertakt.ui.conditions.ConditionStrip;
import clustertakt.ui.conditions.ConditionsView;
import clustertakt.ui.conditions.ConditionsViewModel;
import clustertakt.ui.gantt.GanttView;
import clustertakt.ui.help.Topic;
import clustertakt.ui.inspector.InspectorView;
import clustertakt.ui.layout.LayoutView;
import clustertakt.ui.recipe.RecipeView;
import clustertakt.ui.remedies.RemediesView;
import clustertakt.ui.verdict.VerdictView;
import clustertakt.ui.waits.WaitsView;
import clustertakt.ui.whatif.WhatIfView;
import clustertakt.ui.workload.WorkloadView;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.SplitPane;
import javafx.scene.control.skin.SplitPaneSkin;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The views of the document: two sets of tabs on the left, and the verdict with its details at the side. */
final class Panels extends SplitPane {
    private static final double SIDE_WIDTH = 390;

    private final Workspace workspace;
    private final LazyTabs upper = new LazyTabs();
    private final LazyTabs lower = new LazyTabs();
    private final LazyTabs details = new LazyTabs();
    private final Stack stack;
    private final LazyTabs.Entry<LayoutView> layout;
    private final LazyTabs.Entry<WhatIfView> whatIf;
    private final LazyTabs.Entry<GanttView> gantt;
    private final LazyTabs.Entry<InspectorView> inspector;
    private final LazyTabs.Entry<ConditionsView> conditionsTab;
    private boolean justEdited;
    private boolean justTriggered;

    Panels(Desk desk, Commands commands) {
        workspace = desk.workspace();
        layout = upper.add("Layout", () -> new LayoutView(workspace, desk.playback()));
        upper.add("Recipe table", () -> new RecipeView(workspace));
        upper.add("Workload", () -> new WorkloadView(workspace));
        whatIf = upper.add("What-if", () -> new WhatIfView(workspace));
        gantt = lower.add("Gantt", () -> new GanttView(workspace));
        lower.add("Robot waits", () -> new WaitsView(workspace));
        lower.add("Cleanings", () -> new CleaningsView(workspace, desk::triggerCleaning));
        stack = new Stack(upper, lower);

        ConditionsViewModel conditions = new ConditionsViewModel(workspace);
        inspector = details.add("Inspector", () -> new InspectorView(workspace));
        conditionsTab = details.add("Conditions", () -> new ConditionsView(conditions));
        LazyTabs.Entry<RemediesView> remedies = details.add("Remedies", () -> new RemediesView(workspace));
        VBox side = new VBox(
                new VerdictView(workspace, remedies::show, () -> commands.help(Topic.VERDICT)),
                new ConditionStrip(conditions, conditionsTab::show),
                details);
        VBox.setVgrow(details, Priority.ALWAYS);

        side.setMinWidth(SIDE_WIDTH);
        SplitPane.setResizableWithParent(side, false);
        getItems().addAll(stack, side);
        setDividerPositions(1);
        setSkin(new SplitPaneSkin(this));
        workspace.documentProperty().addListener((document, before, now) -> edited(before.tool(), now.tool()));
        workspace.selectionProperty().addListener((selection, before, now) -> selected(now));
    }

    List<LazyTabs.Entry<?>> tabs() {
        return Stream.of(upper, lower, details)
                .flatMap(tabs -> tabs.entries().stream())
                .toList();
    }

    /** Shows the tab, also where the other panel is enlarged, and gives it the keyboard. */
    void reveal(LazyTabs.Entry<?> tab) {
        Stream.of(upper, lower).filter(tabs -> tabs.entries().contains(tab)).forEach(stack::reveal);
        tab.show();
        tab.focus();
    }

    void showLayout() {
        reveal(layout);
    }

    void showInspector() {
        reveal(inspector);
    }

    GanttView showGantt() {
        reveal(gantt);
        return gantt.content();
    }

    /** As it is zoomed, or around the cleaning while its tab is hidden and it does not follow the plan. */
    Optional<Picture> ganttPicture() {
        return gantt.content().getScene() != null
                ? gantt.content().picture()
                : workspace
                        .results()
                        .flatMap(Results::index)
                        .map(index -> GanttPictures.aroundCleaning(
                                index, workspace.paletteProperty().get()));
    }

    /** Brings up the tab, as a hidden one computes nothing. */
    Optional<Picture> whatIfPicture() {
        if (whatIf.content().getScene() == null) {
            reveal(whatIf);
            return Optional.empty();
        }
        return whatIf.content().picture();
    }

    void enlargeUpper() {
        stack.toggle(upper);
    }

    void enlargeLower() {
        stack.toggle(lower);
    }

    private void edited(Tool before, Tool now) {
        justEdited = true;
        justTriggered = now.cleanings().size() > before.cleanings().size();
        Platform.runLater(() -> justEdited = false);
    }

    /**
     * Picking a part or triggering a cleaning brings up the inspector. Undo does not, and neither does picking a
     * cleaning while the conditions, which follow it, are shown.
     */
    private void selected(Selection selection) {
        boolean wanted = justEdited
                ? justTriggered && selection instanceof Selection.OfCleaning
                : selection instanceof Selection.OfPlace
                        || selection instanceof Selection.OfWafer
                        || (selection instanceof Selection.OfCleaning && !conditionsTab.isShown());
        if (wanted) {
            inspector.show();
        }
    }
}
