package clustertakt.ui.recipe;

import clustertakt.io.internal.table.Column;
import clustertakt.io.internal.table.RecipeWriter;
import clustertakt.model.Tool;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The optional columns of the recipe table, in the groups in which they are shown and hidden. */
enum Equipment {
    SPREAD("Process spread", Column.SPREAD, Column.SPREAD),
    HANDLING("A step's own place and pick times", Column.STEP_LOAD, Column.STEP_UNLOAD),
    DOWN("Chambers down", Column.DOWN, Column.DOWN),
    BETWEEN_LOTS("Seasoning and cleaning between lots", Column.CLEAN_BEFORE_LOT, Column.CLEAN_ON_CHANGE),
    ROBOT("Robot: pick time, arms, swap, hold limit", Column.UNLOAD, Column.HOLD_LIMIT),
    BUFFER("Buffer: modules and slots", Column.MODULES, Column.SLOTS),
    LOCK("Load lock: pump and vent", Column.PUMP, Column.VENT),
    OUT("Buffer: the stay on the way in", Column.OUT_PROCESS, Column.OUT_UNLOAD),
    BACK("Buffer: the stay on the way back", Column.BACK_PROCESS, Column.BACK_UNLOAD),
    PORT("Load port: place and pick times", Column.PORT_LOAD, Column.PORT_UNLOAD),
    RUN("Safety margin, one lot", Column.MARGIN, Column.LOT);

    private final String title;
    private final Column first;
    private final Column last;

    Equipment(String title, Column first, Column last) {
        this.title = title;
        this.first = first;
        this.last = last;
    }

    /** The optional columns that hold a value for this tool. */
    static List<Column> usedBy(Tool tool) {
        return RecipeWriter.columns(tool).stream().filter(Column::isEquipment).toList();
    }

    String title() {
        return title;
    }

    Set<Column> columns() {
        return EnumSet.range(first, last);
    }
}
