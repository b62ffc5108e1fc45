package clustertakt.ui.grid;

import clustertakt.ui.fields.FieldView;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.TableCell;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows the entry of the row that it is given. */
final class GridCell extends TableCell<Integer, Integer> {
    private static final PseudoClass TYPING = PseudoClass.getPseudoClass("typing");
    private static final PseudoClass MARKED = PseudoClass.getPseudoClass("marked");
    private static final Map<Entry.Tone, PseudoClass> TONES = Stream.of(Entry.Tone.values())
            .collect(Collectors.toMap(
                    tone -> tone, tone -> PseudoClass.getPseudoClass(tone.name().toLowerCase(Locale.ROOT))));

    private static final String ROOM_FOR_ARROW = "VV";

    private final Sheet sheet;
    private final CellEditor editor;
    private final ColumnWidths widths;
    private final int column;

    GridCell(Sheet sheet, CellEditor editor, ColumnWidths widths, int column) {
        this.sheet = sheet;
        this.editor = editor;
        this.widths = widths;
        this.column = column;
    }

    /** The cell that holds this node, if it shows a row. */
    static Optional<GridCell> around(@Nullable Node node) {
        Node at = node;
        while (at != null && !(at instanceof GridCell)) {
            at = at.getParent();
        }
        return Optional.ofNullable((GridCell) at).filter(GridCell::filled);
    }

    Spot spot() {
        return new Spot(getIndex(), column);
    }

    @Override
    public void updateIndex(int index) {
        super.updateIndex(index);
        show();
    }

    void show() {
        Entry entry = filled() ? sheet.entry(getIndex(), column) : Entry.result("", Entry.Tone.PLAIN);
        Optional<FieldView> field = editor.fieldAt(spot());
        setText(field.isPresent() ? null : entry.text());
        boolean menu = field.isEmpty() && filled() && sheet.hasChoices(getIndex(), column);
        widths.fit(column, entry.text() + (menu ? ROOM_FOR_ARROW : ""));
        setGraphic(menu ? new FontIcon(Feather.CHEVRON_DOWN) : field.orElse(null));
        setContentDisplay(menu ? ContentDisplay.RIGHT : ContentDisplay.LEFT);
        pseudoClassStateChanged(TYPING, field.isPresent());
        pseudoClassStateChanged(MARKED, filled() && sheet.marked(getIndex()));
        TONES.forEach((tone, style) -> pseudoClassStateChanged(style, tone == entry.tone()));
    }

    private boolean filled() {
        return getIndex() >= 0
                && getIndex() < sheet.rowCount()
                && column < sheet.headings().size();
    }
}
