package clustertakt.ui.preview;

import atlantafx.base.theme.Styles;
import clustertakt.io.internal.Spelling;
import clustertakt.io.internal.table.Cell;
import clustertakt.io.internal.table.Corrections.Role;
import clustertakt.io.internal.table.Grid;
import clustertakt.io.internal.table.Reading;
import clustertakt.io.internal.table.TableFault;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;

/** The cells as the file has them, with a button on each row and column that says what it is taken for. */
final class SheetTable extends TableView<Grid.Row> {
    private static final double ROW_HEIGHT = 26;
    private static final double LETTER = 7.4;
    private static final double NARROWEST = 104;
    private static final double WIDEST = 170;

    private final PreviewViewModel model;
    private final List<ColumnHead> heads = new ArrayList<>();
    private final Set<Shown> cells = Collections.newSetFromMap(new WeakHashMap<>());

    SheetTable(PreviewViewModel model) {
        this.model = model;
        setId("preview-cells");
        setAccessibleText("The table in the file");
        getStyleClass().addAll("sheet", Styles.DENSE, Styles.BORDERED);
        setFixedCellSize(ROW_HEIGHT);
        setSelectionModel(null);
        build();
        model.readingProperty().addListener((reading, before, now) -> {
            if (before.sheet() != now.sheet()
                    || before.grid().turned() != now.grid().turned()) {
                build();
            }
            heads.forEach(ColumnHead::update);
            List.copyOf(cells).forEach(Shown::show);
        });
    }

    /** Scrolls to the fault, or else to the header, where that is far down. */
    void reveal() {
        int number = model.reading()
                .fault()
                .map(TableFault::row)
                .filter(row -> row > 0)
                .orElse(model.reading().headerRow());
        int position =
                (int) getItems().stream().filter(row -> row.number() < number).count();
        scrollTo(position > 5 ? position - 2 : 0);
    }

    private void build() {
        Grid grid = model.reading().grid();
        heads.clear();
        List<TableColumn<Grid.Row, ?>> columns =
                new ArrayList<>(List.of(column(44, RowNumber::new), column(132, RowRole::new)));
        columns.get(1).setText("Taken for");
        IntStream.range(0, grid.width())
                .filter(index ->
                        grid.rows().stream().anyMatch(row -> !row.cell(index).isEmpty()))
                .forEach(index -> {
                    int longest = grid.rows().stream()
                            .filter(row -> !row.cell(index).is(Cell.Mark.MERGED))
                            .mapToInt(row -> row.cell(index).text().length())
                            .max()
                            .orElse(0);
                    TableColumn<Grid.Row, ?> column = column(
                            Math.max(NARROWEST, Math.min(WIDEST, 20 + LETTER * longest)), () -> new Value(index));
                    ColumnHead head = new ColumnHead(model, index);
                    head.prefWidthProperty().bind(column.widthProperty());
                    column.setGraphic(head);
                    heads.add(head);
                    columns.add(column);
                });
        getColumns().setAll(columns);
        getItems().setAll(grid.rows());
        reveal();
    }

    private TableColumn<Grid.Row, ?> column(double width, Supplier<Shown> cell) {
        TableColumn<Grid.Row, Void> column = new TableColumn<>();
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(width);
        column.setCellFactory(unused -> {
            Shown made = cell.get();
            cells.add(made);
            return made;
        });
        return column;
    }

    private abstract class Shown extends TableCell<Grid.Row, Void> {
        abstract void show(Grid.Row row);

        @Override
        public void updateIndex(int index) {
            super.updateIndex(index);
            show();
        }

        Optional<Grid.Row> row() {
            List<Grid.Row> rows = model.reading().grid().rows();
            return getIndex() >= 0 && getIndex() < rows.size() ? Optional.of(rows.get(getIndex())) : Optional.empty();
        }

        void show() {
            setVisible(row().isPresent());
            row().ifPresent(row -> {
                mark("header", model.reading().role(row) == Role.HEADER);
                mark("left-out", model.reading().role(row) == Role.LEFT_OUT);
                show(row);
            });
        }

        void mark(String state, boolean on) {
            pseudoClassStateChanged(PseudoClass.getPseudoClass(state), on);
        }
    }

    private final class RowNumber extends Shown {
        @Override
        void show(Grid.Row row) {
            setText(model.reading().grid().rowLabel(row.number()));
            mark("unread", true);
        }
    }

    private final class RowRole extends Shown {
        private final MenuButton button = new MenuButton();
        private final Map<Role, MenuItem> items = new EnumMap<>(Role.class);

        RowRole() {
            getStyleClass().add("role");
            button.setMaxWidth(Double.MAX_VALUE);
            for (Role role : Role.values()) {
                MenuItem item = new MenuItem(PreviewViewModel.title(role));
                item.setOnAction(event -> row().ifPresent(row -> model.chooseRole(row, role)));
                button.getItems().add(item);
                items.put(role, item);
            }
            setGraphic(button);
        }

        @Override
        void show(Grid.Row row) {
            button.setId("role-" + row.number());
            button.setText(model.roleText(row));
            button.setAccessibleText("Row " + model.reading().grid().rowLabel(row.number()) + ": " + button.getText());
            items.forEach((role, item) -> item.setDisable(!model.allows(row, role)));
        }
    }

    private final class Value extends Shown {
        private final int index;

        Value(int index) {
            this.index = index;
        }

        @Override
        void show(Grid.Row row) {
            Reading reading = model.reading();
            Cell cell = row.cell(index);
            String text = Spelling.shortened(cell.text());
            setText(text);
            setTooltip(LETTER * text.length() > NARROWEST ? new Tooltip(text) : null);
            mark("struck", cell.is(Cell.Mark.STRUCK));
            mark(
                    "unread",
                    cell.is(Cell.Mark.MERGED)
                            || (reading.meaning(index).isEmpty()
                                    && reading.unitColumnOf(index).isEmpty()));
            mark(
                    "bad",
                    reading.fault()
                            .filter(fault -> fault.row() == row.number() && fault.index() == index)
                            .isPresent());
        }
    }
}
