package clustertakt.ui.gantt;

import clustertakt.drawing.gantt.Bar;
import clustertakt.drawing.gantt.Chart;
import clustertakt.drawing.gantt.Frame;
import clustertakt.model.Chamber;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseEvent;

/** The context menu of the chart, for the bar under the pointer or, from the keyboard, the selected one. */
final class BarMenu {
    private final GanttViewModel model;
    private final ContextMenu menu = new ContextMenu();

    private BarMenu(GanttViewModel model) {
        this.model = model;
    }

    static void install(GanttViewModel model, Node canvas) {
        BarMenu barMenu = new BarMenu(model);
        canvas.setOnContextMenuRequested(event -> {
            model.viewport().frame().ifPresent(frame -> barMenu.show(canvas, frame, event));
            event.consume();
        });
        canvas.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> barMenu.menu.hide());
    }

    private void show(Node canvas, Frame frame, ContextMenuEvent event) {
        Optional<Bar> target =
                event.isKeyboardTrigger() ? model.marks().marks().picked() : frame.barAt(event.getX(), event.getY());
        double time = target.filter(bar -> event.isKeyboardTrigger())
                .map(Bar::start)
                .orElse(frame.rounded(frame.timeAt(Math.max(Frame.LABEL_WIDTH, event.getX()))));
        menu.getItems().clear();
        target.ifPresent(bar -> addFor(frame.chart(), bar));
        // At its right end, a row's label is that of its own chamber.
        if (model.cleanings().hasPlayhead()
                && !event.isKeyboardTrigger()
                && frame.labelAt(Frame.LABEL_WIDTH - 1, event.getY()).orElse(null) instanceof Chamber chamber) {
            add(
                    "Raise this chamber's signal at the playhead…",
                    () -> model.cleanings().signalAtPlayhead(chamber));
        }
        add("Move the playhead here", () -> model.seek(time));
        add(Command.WHOLE_RUN.title(), model.viewport()::showWholeRun);
        menu.show(canvas, event.getScreenX(), event.getScreenY());
    }

    private void addFor(Chart chart, Bar bar) {
        if (CleaningEditsViewModel.canCleanAfter(bar)) {
            add("Raise a signal with this wafer…", () -> {
                model.marks().pick(bar);
                model.cleanings().signalWith(bar);
            });
            add("Clean after this wafer", () -> model.cleanings().cleanAfter(bar));
        }
        if (bar.trigger().isPresent()) {
            add(Command.REMOVE_CLEANING.title(), () -> model.cleanings().removeCleaning(bar));
        }
        bar.wafer().ifPresent(wafer -> add("Follow wafer " + wafer, () -> model.findWafer(Integer.toString(wafer))));
        add("Zoom to this", () -> model.viewport().show(chart.around(bar)));
        menu.getItems().add(new SeparatorMenuItem());
    }

    private void add(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        menu.getItems().add(item);
    }
}
