package clustertakt.analysis;

import clustertakt.model.Seconds;

/** The figure that a sweep's chart shows. */
public enum Metric {
    LOST_TIME("Lost time", "s"),
    THROUGHPUT("Net throughput", "wafers/h"),
    RESIDENCY_MARGIN("Least residency margin", "s");

    private final String title;
    private final String unit;

    Metric(String title, String unit) {
        this.title = title;
        this.unit = unit;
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
            case THROUGHPUT -> figures.throughput();
            case RESIDENCY_MARGIN -> figures.residencyMargin();
        };
    }

    /** With its unit. */
    public String text(Figures figures) {
        return Double.isInfinite(of(figures)) ? "no limit" : Seconds.number(of(figures)) + " " + unit;
    }
}
