package clustertakt.ui.shell;

import clustertakt.drawing.Picture;
import clustertakt.model.Place;
import clustertakt.model.WhatIf;
import clustertakt.ui.cleanings.CleaningsView;
import clustertakt.ui.conditions.ConditionStrip;
import clustertakt.ui.conditions.ConditionsView;
import clustertakt.ui.conditions.ConditionsViewModel;
import clustertakt.ui.gantt.GanttView;
import clustertakt.ui.help.Topic;
import clustertakt.ui.inspector.InspectorView;
import clustertakt.ui.layout.LayoutView;
import clustertakt.ui.lots.LotsView;
import clustertakt.ui.recipe.RecipeView;
import clustertakt.ui.remedies.RemediesView;
import clustertakt.ui.routes.RecipesView;
import clustertakt.ui.verdict.DetailsView;
import clustertakt.ui.verdict.VerdictView;
import clustertakt.ui.waits.WaitsView;
import clustertakt.ui.whatif.WhatIfView;
import clustertakt.ui.workload.WorkloadView;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.SplitPane;
import javafx.scene.control.skin.SplitPaneSkin;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The views of the document: two sets of tabs on the left, and the verdict with its details at the side. */
final class Panels extends SplitPane {
    private static final double SIDE_WIDTH = 390;

    private final PanelsViewModel model;
    private final LazyTabs upper = new LazyTabs();
    private final LazyTabs lower = new LazyTabs();
    private final LazyTabs details = new LazyTabs();
    private final PanelStack stack;
    private final LazyTabs.Entry<LayoutView> layout;
    private final LazyTabs.Entry<WhatIfView> whatIf;
    private final LazyTabs.Entry<GanttView> gantt;
    private final LazyTabs.Entry<LotsView> lots;
    private final LazyTabs.Entry<RecipesView> recipes;
    private final LazyTabs.Entry<InspectorView> inspector;
    private final LazyTabs.Entry<ConditionsView> conditionsTab;

    Panels(MainViewModel main, Commands commands) {
        model = main.newPanels();
        layout = upper.add("Layout", () -> new LayoutView(model.newLayout(), model.newTopView()));
        upper.add("Recipe table", () -> new RecipeView(model.newRecipe()));
        upper.add("Workload", () -> new WorkloadView(model.newWorkload()));
        whatIf = upper.add(
                "What-if", () -> new WhatIfView(model.newWhatIf(), new ExportMenus(main, commands, this).whatIf()));
        gantt = lower.add("Gantt", () -> new GanttView(model.newGantt()));
        lower.add("Robot waits", () -> new WaitsView(model.newWaits()));
        lower.add("Cleanings", () -> new CleaningsView(model.newCleanings(), main::triggerCleaning));
        lots = lower.add("Lots", () -> new LotsView(model.newLots(this::showRecipes)));
        recipes = lower.addUnoffered("Recipes", () -> new RecipesView(model.newRecipes()));
        model.followHasWork(recipes::setOffered);
        stack = new PanelStack(upper, lower);

        ConditionsViewModel conditions = model.newConditions();
        inspector = details.add("Inspector", () -> new InspectorView(model.newInspector()));
        conditionsTab = details.add("Conditions", () -> new ConditionsView(conditions));
        LazyTabs.Entry<RemediesView> remedies = details.add("Remedies", () -> new RemediesView(model.newRemedies()));
        LazyTabs.Entry<DetailsView> detailsTab = details.add("Details", () -> new DetailsView(model.newDetails()));
        // The strip's height follows the plan, so it stands below the fields, which must not move.
        VBox side = new VBox(
                new VerdictView(model.newVerdict(remedies::show), detailsTab::show, () -> commands.help(Topic.VERDICT)),
                details,
                new ConditionStrip(conditions, conditionsTab::show));
        VBox.setVgrow(details, Priority.ALWAYS);

        side.setMinWidth(SIDE_WIDTH);
        SplitPane.setResizableWithParent(side, false);
        getItems().addAll(stack, side);
        setDividerPositions(1);
        setSkin(new SplitPaneSkin(this));
        model.onHowOften(step -> askHowOften(Optional.of(step)));
        model.onInspectorWanted(conditionsTab::isShown, inspector::show);
    }

    void fillIn() {
        List.of(upper, lower, details).forEach(LazyTabs::fillIn);
    }

    /** Those that have a number as their key. */
    List<LazyTabs.Entry<?>> tabs() {
        return Stream.of(upper, lower, details)
                .flatMap(tabs -> tabs.entries().stream())
                .filter(tab -> !tab.equals(lots) && !tab.equals(recipes))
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

    void showLots() {
        reveal(lots);
    }

    void showRecipes() {
        reveal(recipes);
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
        return gantt.content().getScene() != null ? gantt.content().picture() : model.ganttPicture();
    }

    /** Brings up the tab, as a hidden one computes nothing. */
    Optional<Picture> whatIfPicture() {
        if (whatIf.content().getScene() == null) {
            reveal(whatIf);
            return Optional.empty();
        }
        return whatIf.content().picture();
    }

    void askHowOften(Optional<Place.OfStep> step) {
        whatIf.content().askHowOften(step);
        reveal(whatIf);
    }

    /** A report and a workbook take in the what-if chart that is on the screen. */
    WhatIf whatIfAsShown(WhatIf chosen) {
        return whatIf.isShown() ? whatIf.content().asShown(chosen) : chosen;
    }

    void enlargeUpper() {
        stack.toggle(upper);
    }

    void enlargeLower() {
        stack.toggle(lower);
    }
}
