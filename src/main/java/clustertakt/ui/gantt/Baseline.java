package clustertakt.ui.gantt;

import java.util.List;

/** The run that the chart is compared with. */
enum Baseline {
    NONE("No overlay"),
    WITHOUT_CLEANING("The run without cleaning"),
    OTHER_METHOD("The other method");

    private final String title;

    Baseline(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    Baseline next() {
        List<Baseline> all = List.of(values());
        return all.get((all.indexOf(this) + 1) % all.size());
    }
}
