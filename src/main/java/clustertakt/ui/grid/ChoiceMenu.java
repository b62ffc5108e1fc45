package clustertakt.ui.grid;

import javafx.geometry.Side;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TableView;
import javafx.scene.input.MouseEvent;

/** The menu that drops from a cell with {@linkplain Sheet#choices choices} on a plain click, or on Enter. */
final class ChoiceMenu {
    private final TableView<Integer> table;
    private final GridViewModel model;
    private final ContextMenu menu = new ContextMenu();

    ChoiceMenu(TableView<Integer> table, GridViewModel model) {
        this.table = table;
        this.model = model;
        table.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
        model.documentProperty().addListener((document, before, now) -> menu.hide());
    }

    /** False where the cell has no choices. */
    boolean open(Spot spot) {
        if (!model.sheet().hasChoices(spot.row(), spot.column())) {
            return false;
        }
        menu.getItems().clear();
        for (Sheet.Choice choice : model.sheet().choices(spot.row(), spot.column())) {
            MenuItem item = new MenuItem(choice.text());
            item.setMnemonicParsing(false);
            item.setOnAction(event -> model.choose(choice, spot));
            if (choice.command().isPresent()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            menu.getItems().add(item);
        }
        table.lookupAll(".table-cell").stream()
                .filter(node -> node instanceof GridCell cell
                        && cell.spot().equals(spot)
                        && cell.getTableRow().isVisible()
                        && cell.getTableRow().getParent().isVisible())
                .findFirst()
                .ifPresent(cell -> menu.show(cell, Side.BOTTOM, 0, 0));
        return true;
    }
}
