package clustertakt.ui.grid;

import atlantafx.base.theme.Styles;
import clustertakt.model.Limits;
import clustertakt.ui.fields.Parts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Spinner;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A sheet as a table under a bar of controls. The bar also says why a text was refused. */
public final class GridView extends BorderPane {
    private static final double ROW_HEIGHT = 26;

    private static final int MOST_REPEATS = Limits.LOTS;

    private final Sheet sheet;
    private final GridViewModel model;
    private final CellEditor editor;
    private final TableView<Integer> table = new TableView<>();
    private final List<TableColumn<Integer, ?>> columns = new ArrayList<>();
    private final ColumnWidths widths = new ColumnWidths(table, columns);
    private final Set<GridCell> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private final Label hint = Parts.label("", "note");
    private final GridGestures gestures;
    private List<Sheet.Heading> headings = List.of();
    private boolean following;
    private boolean selecting;

    public GridView(GridViewModel model, String name, Node... controls) {
        this.model = model;
        sheet = model.sheet();
        editor = new CellEditor(model, this::repaint);
        table.setId(name.toLowerCase(Locale.ROOT).replace(' ', '-'));
        table.setAccessibleText(name);
        table.getStyleClass().addAll("grid", Styles.DENSE, Styles.BORDERED);
        table.setFixedCellSize(ROW_HEIGHT);
        table.setPlaceholder(Parts.paragraph("", "grid-placeholder"));
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        gestures = new GridGestures(table, columns, sheet, model, editor, this::picked);
        setTop(bar(controls));
        setCenter(table);
        setMinSize(0, 0);
        Parts.whileShown(this, this::refresh, model.documentProperty(), model.resultsProperty());
        Parts.whileShown(this, this::followSelection, model.selectionProperty());
    }

    /** A line of advice in the bar, and what the table says while it has no rows. */
    public void describe(String advice, String whenEmpty) {
        hint.setText(advice);
        ((Label) table.getPlaceholder()).setText(whenEmpty);
    }

    /** Puts the commands' buttons at the start of the bar. */
    public void offer(List<RowCommand> commands) {
        table.getContextMenu().getItems().add(new SeparatorMenuItem());
        List<Node> buttons = new ArrayList<>();
        for (RowCommand command : commands) {
            buttons.add(RowControls.install(command, table, () -> gestures.run(command.action())));
        }
        ((HBox) getTop()).getChildren().addAll(0, buttons);
    }

    /** Puts a button and its count at the start of the bar. */
    public void offer(Repetition repetition) {
        Spinner<Integer> times = new Spinner<>(2, MOST_REPEATS, 2);
        times.setId(table.getId() + "-times");
        times.setAccessibleText("Times in all");
        times.setEditable(true);
        times.getEditor()
                .setTextFormatter(
                        new TextFormatter<>(change -> change.getControlNewText().matches("\\d{0,3}") ? change : null));
        Parts.selectOnClick(times.getEditor());
        Button button = Parts.button(
                "",
                () -> gestures.run(rows -> repetition.repeat(rows, Objects.requireNonNullElse(times.getValue(), 2))));
        button.setId(table.getId() + "-repeat");
        InvalidationListener retitle = cells -> button.setText(repetition.repeatTitle(gestures.selectedRows()));
        table.getSelectionModel().getSelectedCells().addListener(retitle);
        button.setText(repetition.repeatTitle(List.of()));
        HBox group = Parts.row(button, times, new Label("times in all"));
        group.setSpacing(4);
        group.setMinWidth(USE_PREF_SIZE);
        group.disableProperty().bind(Bindings.isEmpty(table.getItems()));
        ((HBox) getTop()).getChildren().add(0, group);
    }

    /** Shows the sheet as it is now. Edits and new results call this of their own accord. */
    public void refresh() {
        following = true;
        if (!headings.equals(sheet.headings())) {
            makeColumns();
        }
        List<Integer> rows = table.getItems();
        if (rows.size() > sheet.rowCount()) {
            table.getItems().remove(sheet.rowCount(), rows.size());
        } else if (rows.size() < sheet.rowCount()) {
            rows.addAll(IntStream.range(rows.size(), sheet.rowCount()).boxed().toList());
        }
        following = false;
        if (!editor.isOpen()) {
            model.errorProperty().set("");
        }
        repaint();
    }

    /** Scrolls sideways until the column is in view. */
    public void revealColumn(int column) {
        table.applyCss();
        table.layout();
        // By then the columns have been fitted to their texts.
        Platform.runLater(() -> table.scrollToColumnIndex(column));
    }

    public void paste() {
        gestures.paste();
    }

    public void delete() {
        gestures.delete();
    }

    private Node bar(Node... controls) {
        Label error = Parts.paragraph("", "field-error");
        error.setId("grid-error");
        error.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        model.errorProperty().subscribe(text -> {
            error.setText(text);
            Parts.show(error, !text.isEmpty());
            Parts.show(hint, text.isEmpty());
        });
        HBox bar = Parts.row(controls);
        bar.getChildren().forEach(control -> ((Region) control).setMinWidth(USE_PREF_SIZE));
        bar.getChildren().addAll(hint, error);
        bar.getStyleClass().add("table-bar");
        return bar;
    }

    private void makeColumns() {
        Optional<Spot> cursor =
                gestures.focused().filter(spot -> !table.getSelectionModel().isEmpty());
        Optional<Sheet.Heading> under = cursor.map(spot -> headings.get(spot.column()));
        headings = sheet.headings();
        columns.clear();
        // A cell of an old column would take the editor's field from the new one.
        cells.clear();
        List<TableColumn<Integer, ?>> top = new ArrayList<>();
        String group = "";
        for (Sheet.Heading heading : headings) {
            int index = columns.size();
            TableColumn<Integer, Integer> column = column(heading.title());

            column.getStyleClass().add(heading.number() ? "number" : "words");
            column.setCellFactory(unused -> {
                GridCell cell = new GridCell(sheet, editor, widths, index);
                cells.add(cell);
                return cell;
            });
            columns.add(column);
            if (!heading.group().isEmpty() && !heading.group().equals(group)) {
                top.add(column(heading.group()));
            }
            group = heading.group();
            (group.isEmpty() ? top : top.get(top.size() - 1).getColumns()).add(column);
        }
        widths.reset();
        table.getSelectionModel().clearSelection();
        table.getColumns().setAll(top);
        under.filter(headings::contains)
                .ifPresent(heading -> table.getSelectionModel()
                        .select(cursor.orElseThrow().row(), columns.get(headings.indexOf(heading))));
    }

    private static TableColumn<Integer, Integer> column(String title) {
        TableColumn<Integer, Integer> column = new TableColumn<>(title);
        column.setSortable(false);
        column.setReorderable(false);
        return column;
    }

    /** Far quicker than the table's own refresh, which makes every cell anew. */
    private void repaint() {
        List.copyOf(cells).forEach(GridCell::show);
    }

    private void picked(Spot spot) {
        if (!following) {
            selecting = true;
            model.select(spot);
            selecting = false;
        }
    }

    private void followSelection() {
        repaint();
        // A table puts its cursor on its first row without selecting it.
        if (selecting
                || gestures.focused()
                        .filter(spot -> sheet.marked(spot.row())
                                && gestures.selectedRows().contains(spot.row()))
                        .isPresent()) {
            return;
        }
        following = true;
        int column = gestures.focused().map(Spot::column).orElse(0);
        table.getSelectionModel().clearSelection();
        IntStream.range(0, table.getItems().size())
                .filter(sheet::marked)
                .findFirst()
                .ifPresent(row -> {
                    table.getSelectionModel().select(row, columns.get(column));
                    gestures.reveal(row);
                });
        following = false;
    }
}
