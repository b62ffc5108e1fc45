package clustertakt.ui.grid;

import java.util.Arrays;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;

/**
 * Keeps each column wide enough for its heading and for the texts that it has shown, and shares out spare width. Columns
 * do not shrink again, so the table holds still during a drag.
 */
final class ColumnWidths {

    private static final double CELL_LETTER = 7.4;
    private static final double PADDING = 16;
    private static final double NARROWEST = 44;
    private static final double WIDEST = 260;
    private static final double SCROLL_BAR = 12;
    private static final double MOST_STRETCH = 1.6;

    private final TableView<?> table;
    private final List<? extends TableColumn<?, ?>> columns;
    private double[] needs = new double[0];
    private boolean due;

    ColumnWidths(TableView<?> table, List<? extends TableColumn<?, ?>> columns) {
        this.table = table;
        this.columns = columns;
        table.widthProperty().addListener((width, before, now) -> shareLater());
    }

    /** Starts anew from the headings. */
    void reset() {
        needs = columns.stream()
                .mapToDouble(column -> Math.max(NARROWEST, PADDING + headingWidth(column.getText())))
                .toArray();
        share();
    }

    void fit(int column, String text) {
        double letters = text.chars().mapToDouble(ColumnWidths::letters).sum();
        double need = Math.min(WIDEST, PADDING + CELL_LETTER * letters);
        if (column < needs.length && need > needs[column]) {
            needs[column] = need;
            shareLater();
        }
    }

    private static double headingWidth(String heading) {
        Text text = new Text(heading);
        text.setFont(Font.font("Inter", FontWeight.BOLD, 12));
        return text.getLayoutBounds().getWidth();
    }

    /** An estimate, as measuring every cell's text would cost more than drawing it. */
    private static double letters(int character) {
        if (Character.isIdeographic(character)) {
            return 1.8;
        } else if (" .,:()-il".indexOf(character) >= 0) {
            return 0.65;
        }
        return Character.isLowerCase(character) ? 1 : 1.2;
    }

    /** Cells are filled during layout, when a change of width would be missed. */
    private void shareLater() {
        if (!due) {
            due = true;
            Platform.runLater(this::share);
        }
    }

    private void share() {
        due = false;
        double stretch = Math.max(
                1,
                Math.min(
                        MOST_STRETCH,
                        (table.getWidth() - SCROLL_BAR) / Arrays.stream(needs).sum()));
        for (int column = 0; column < needs.length; column++) {
            columns.get(column).setPrefWidth(Math.floor(stretch * needs[column]));
        }
    }
}
