package clustertakt.io.export;

import java.util.List;
import java.util.Locale;

/** What an export shows. */
public enum Subject {
    REPORT("Report"),
    GANTT("Gantt chart"),
    LAYOUT("Layout"),
    WORKLOAD("Workload chart"),
    /** The figures, every table of the run, the recipe and the what-if figures in one workbook. */
    TABLES("All tables"),
    SCHEDULE("Schedule"),
    WAITS("Robot waits"),
    SOJOURNS("Sojourns"),
    RECIPE("Recipe table"),
    TRACE("Timeline trace"),
    /** Every pick, place, pump, vent and cleaning, in time order. */
    OPERATIONS("Operations in time order");

    private final String title;

    Subject(String title) {
        this.title = title;
    }

    /** The name on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    /** The formats that can hold it, the usual one first. */
    public List<Format> formats() {
        return switch (this) {
            case REPORT -> List.of(Format.PDF, Format.HTML);
            case GANTT, LAYOUT, WORKLOAD -> List.of(Format.PNG, Format.SVG, Format.PDF);
            case TABLES -> List.of(Format.XLSX);
            case SCHEDULE, WAITS, SOJOURNS, RECIPE, OPERATIONS -> List.of(Format.CSV, Format.XLSX);
            case TRACE -> List.of(Format.JSON);
        };
    }

    /** Whether it exists only where the plan has a run, which a tool with no steady state has not. */
    public boolean needsRun() {
        return switch (this) {
            case REPORT, LAYOUT, WORKLOAD, RECIPE -> false;
            case GANTT, TABLES, SCHEDULE, WAITS, SOJOURNS, TRACE, OPERATIONS -> true;
        };
    }
}
