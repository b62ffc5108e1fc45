package clustertakt.analysis;

import clustertakt.model.Phrases;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The figure that a sweep's chart shows. */
public enum Metric {
    LOST_TIME("Lost time in this run", "s"),
    /** The tool's {@linkplain Figures#rate rate}. In steady production a triggered cleaning leaves it as it is. */
    THROUGHPUT("Throughput", "wafers/h"),
    RESIDENCY_MARGIN("Least residency margin", "s"),
    RUN_END("End of this run", "s"),
    /** From the run's start to its end, with every cleaning in it. */
    RUN_RATE("Rate of this run", "wafers/h");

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

    /** All ids, for a message. */
    public static String ids() {
        return Arrays.stream(values()).map(Metric::id).collect(Collectors.joining(", "));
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
            case THROUGHPUT -> figures.rate();
            case RESIDENCY_MARGIN -> figures.margin();
            case RUN_END -> figures.runEnd();
            case RUN_RATE -> figures.runWafersPerHour();
        };
    }

    public boolean lessIsBetter() {
        return this == LOST_TIME || this == RUN_END;
    }

    /** With its unit. */
    public String text(Figures figures) {
        return this == THROUGHPUT || this == RUN_RATE ? Phrases.rate(of(figures)) : Phrases.time(of(figures));
    }
}
