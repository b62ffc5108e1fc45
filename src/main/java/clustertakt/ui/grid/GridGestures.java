package clustertakt.ui.grid;

import clustertakt.ui.fields.Desktop;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** The keys and the mouse of a spreadsheet. */
final class GridGestures {
    private static final KeyCombination COPY = KeyCombination.valueOf("Shortcut+C");
    private static final KeyCombination PASTE = KeyCombination.valueOf("Shortcut+V");

    private final TableView<Integer> table;
    private final List<TableColumn<Integer, ?>> columns;
    private final Sheet sheet;
    private final GridViewModel model;
    private final CellEditor editor;
    private final Consumer<Spot> picked;
    private final ChoiceMenu choices;
    private Optional<Spot> dragStart = Optional.empty();

    GridGestures(
            TableView<Integer> table,
            List<TableColumn<Integer, ?>> columns,
            Sheet sheet,
            GridViewModel model,
            CellEditor editor,
            Consumer<Spot> picked) {
        this.table = table;
        this.columns = columns;
        this.sheet = sheet;
        this.model = model;
        this.editor = editor;
        this.picked = picked;
        choices = new ChoiceMenu(table, model);
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (editor.isOpen() ? pressedWhileTyping(event) : pressed(event)) {
                event.consume();
            }
        });
        table.addEventFilter(KeyEvent.KEY_TYPED, this::typed);
        table.addEventFilter(MouseEvent.MOUSE_PRESSED, this::mousePressed);
        table.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::dragged);
        table.setOnMouseClicked(event -> {
            if (event.getButton() != MouseButton.PRIMARY || editor.isOpen()) {
                return;
            } else if (event.getClickCount() == 2) {
                cellAt(event).ifPresent(spot -> edit(spot, Optional.empty()));
            } else if (event.isStillSincePress()) {
                dragStart.ifPresent(choices::open);
            }
        });
        table.getFocusModel()
                .focusedCellProperty()
                .addListener((cell, before, now) -> focused().ifPresent(picked));
        table.setContextMenu(menu());
    }

    /** The cell at the cursor. */
    Optional<Spot> focused() {
        return Optional.<TablePosition<?, ?>>ofNullable(table.getFocusModel().getFocusedCell())
                .map(GridGestures::spot)
                .filter(this::exists);
    }

    void paste() {
        if (editor.commit()) {
            model.paste(
                    Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""), selected());
        }
    }

    void delete() {
        model.delete(selected());
    }

    void run(RowCommand.Action action) {
        if (editor.commit()) {
            model.run(action, selected());
            table.requestFocus();
        }
    }

    /** Scrolls only where the row is out of view. */
    void reveal(int row) {
        if (table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && flow.getFirstVisibleCell() != null
                && flow.getLastVisibleCell() != null
                && row >= flow.getFirstVisibleCell().getIndex()
                && row < flow.getLastVisibleCell().getIndex()) {
            return;
        }
        table.scrollTo(Math.max(0, row - 1));
    }

    private void copy() {
        if (!selected().isEmpty()) {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, model.copy(selected())));
        }
    }

    private ContextMenu menu() {
        MenuItem copy = new MenuItem("Copy");
        copy.setOnAction(event -> copy());
        MenuItem paste = new MenuItem("Paste");
        paste.setOnAction(event -> paste());
        MenuItem all = new MenuItem("Select all");
        all.setOnAction(event -> table.getSelectionModel().selectAll());
        return new ContextMenu(copy, paste, all);
    }

    private boolean pressed(KeyEvent event) {
        if (COPY.match(event)) {
            copy();
        } else if (PASTE.match(event)) {
            paste();
        } else if (event.isShortcutDown()) {
            return false;
        } else if (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE) {
            delete();
        } else if (event.getCode() == KeyCode.F2 || event.getCode() == KeyCode.ENTER) {
            focused().ifPresent(spot -> edit(spot, Optional.empty()));
        } else {
            return false;
        }
        return true;
    }

    private boolean pressedWhileTyping(KeyEvent event) {
        int by = event.isShiftDown() ? -1 : 1;
        switch (event.getCode()) {
            case ESCAPE -> editor.close();
            case ENTER -> commitAndMove(by, 0);
            case TAB -> commitAndMove(0, by);
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Goes on to the next cell that can be typed in, if there is one that way. */
    private void commitAndMove(int down, int right) {
        Optional<Spot> from = focused();
        if (editor.commit()) {
            from.flatMap(start -> Stream.iterate(
                                    start, this::exists, at -> new Spot(at.row() + down, at.column() + right))
                            .skip(1)
                            .filter(at -> sheet.entry(at.row(), at.column()).editable())
                            .findFirst())
                    .ifPresent(next -> {
                        table.getSelectionModel().clearAndSelect(next.row(), columns.get(next.column()));
                        reveal(next.row());
                        table.scrollToColumn(columns.get(next.column()));
                    });
        }
    }

    private void typed(KeyEvent event) {
        String text = event.getCharacter();

        if (!editor.isOpen()
                && Desktop.current().isText(event)
                && !text.isBlank()
                && !Character.isISOControl(text.charAt(0))) {
            focused().ifPresent(spot -> edit(spot, Optional.of(text)));
            event.consume();
        }
    }

    private void edit(Spot spot, Optional<String> typed) {
        Entry entry = sheet.entry(spot.row(), spot.column());
        if (entry.editable() && (typed.isPresent() || !choices.open(spot))) {
            reveal(spot.row());
            table.layout();
            editor.open(spot, entry.input().orElseThrow(), typed);
        }
    }

    /** A refused text keeps the cursor, until it is mended or given up with Escape. */
    private void mousePressed(MouseEvent event) {
        Optional<Spot> spot = cellAt(event);
        dragStart = Optional.empty();
        if (spot.isEmpty() || editor.fieldAt(spot.get()).isPresent()) {
            return;
        } else if (!editor.commit()) {
            event.consume();
            return;
        }
        dragStart = spot.filter(it -> event.isPrimaryButtonDown() && !event.isShiftDown() && !event.isShortcutDown());
        spot.filter(this::exists).ifPresent(picked);
    }

    private void dragged(MouseEvent event) {
        dragStart.ifPresent(from -> cellAt(event).ifPresent(to -> {
            table.getSelectionModel().clearSelection();
            table.getSelectionModel()
                    .selectRange(from.row(), columns.get(from.column()), to.row(), columns.get(to.column()));
        }));
    }

    private Optional<Spot> cellAt(MouseEvent event) {
        return GridCell.around(event.getPickResult().getIntersectedNode())
                .filter(cell -> table.equals(cell.getTableView()))
                .map(GridCell::spot);
    }

    private List<Spot> selected() {
        return table.getSelectionModel().getSelectedCells().stream()
                .map(position -> spot((TablePosition<?, ?>) position))
                .filter(this::exists)
                .toList();
    }

    List<Integer> selectedRows() {
        return selected().stream().map(Spot::row).distinct().sorted().toList();
    }

    private boolean exists(Spot spot) {
        return spot.row() >= 0 && spot.row() < sheet.rowCount() && spot.column() >= 0 && spot.column() < columns.size();
    }

    private static Spot spot(TablePosition<?, ?> position) {
        return new Spot(position.getRow(), position.getColumn());
    }
}
