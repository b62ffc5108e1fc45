package clustertakt.analysis;

import clustertakt.model.Phrases;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The figure that a sweep's chart shows. */
public enum Metric {
    LOST_TIME("Lost time in this run", "s"),
    /** The long-run rate, which a triggered cleaning leaves as it is. */
    THROUGHPUT("Throughput", "wafers/h"),
    /** Under periodic rules, that of the long run. */
    RESIDENCY_MARGIN("Least residency margin", "s");

    private final String title;
    private final String unit;

    Metric(String title, String unit) {
        this.title = title;
        this.unit = unit;
    }

    /** The name on the command line and in a tool file. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The figure with this id, in any letter case. */
    public static Optional<Metric> named(String id) {
        return Arrays.stream(values())
                .filter(it -> it.id().equalsIgnoreCase(id))
                .findFirst();
    }

    public String title() {
        return title;
    }

    public String unit() {
        return unit;
    }

    public double of(Figures figures) {
        return switch (this) {
            case LOST_TIME -> figures.lostTime();
            case THROUGHPUT -> figures.wafersPerHour();
            case RESIDENCY_MARGIN -> figures.longRunMargin();
        };
    }

    /** With its unit. */
    public String text(Figures figures) {
        return this == THROUGHPUT ? Phrases.rate(of(figures)) : Phrases.time(of(figures));
    }
}
