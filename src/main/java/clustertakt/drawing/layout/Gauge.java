package clustertakt.drawing.layout;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Palette;
import clustertakt.model.Chamber;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * What a chamber or a slot shows about its wafer or its cleaning at one moment.
 *
 * @param share how much of the dial is filled
 * @param seconds what the clock shows, where the kind has one
 */
record Gauge(Kind kind, double share, double seconds) {
    static final Gauge NONE = new Gauge(Kind.NONE, 0, 0);
    static final Gauge VIRTUAL = new Gauge(Kind.VIRTUAL, 0, 0);

    /** A dial fills while a process runs, and then empties as the residency limit is used up. */
    enum Kind {
        NONE(0, "", Palette::process),
        PROCESSING(Sizes.DIAL, "", Palette::process),
        COOLING(Sizes.DIAL, "", Palette::good),
        WAITING(Sizes.DIAL, "%s left", Palette::waiting),
        DONE(Sizes.DIAL, "done", Palette::waiting),
        OVERDUE(Sizes.DIAL, "%s over", Palette::danger),
        CLEANING(Sizes.CHAMBER + 4, "", Palette::cleaning),
        SEASONING(Sizes.CHAMBER + 4, "", Palette::cleaning),
        VIRTUAL(0, "", Palette::cleaning);

        private final double radius;
        private final String tag;

        @SuppressWarnings("ImmutableEnumChecker")
        private final Function<Palette, Colour> colour;

        Kind(double radius, String tag, Function<Palette, Colour> colour) {
            this.radius = radius;
            this.tag = tag;
            this.colour = colour;
        }

        /** Of the dial; 0 where there is none. */
        double radius() {
            return radius;
        }

        /** The words beside the dial, with "%s" for the clock; empty where there are none. */
        String tag() {
            return tag;
        }

        /** Whether it covers its chamber and has its word and its clock inside, where no neighbour's can overlap them. */
        boolean fillsChamber() {
            return this == CLEANING || this == SEASONING;
        }

        Colour colour(Palette palette) {
            return colour.apply(palette);
        }
    }

    /** Of the wafer that this transfer has brought. Its clock stops when its unload starts. */
    static Gauge of(Tool tool, Transfer brought, Stay stay, double moment) {
        double time = Math.max(stay.start(), Math.min(moment, stay.unloadAt()));
        if (Seconds.less(time, stay.doneAt())) {
            Kind kind = cools(tool, brought) ? Kind.COOLING : Kind.PROCESSING;
            return new Gauge(kind, (time - stay.start()) / (stay.doneAt() - stay.start()), 0);
        } else if (Seconds.less(stay.deadline(), time)) {
            return new Gauge(Kind.OVERDUE, 1, time - stay.deadline());
        } else if (Double.isFinite(stay.deadline())) {
            double limit = stay.deadline() - stay.doneAt();
            return new Gauge(Kind.WAITING, limit > 0 ? (stay.deadline() - time) / limit : 0, stay.deadline() - time);
        }
        return stay.station() instanceof Chamber ? new Gauge(Kind.DONE, 1, 0) : NONE;
    }

    /** What a chamber shows apart from its wafers: a cleaning, a seasoning, a virtual wafer, or nothing. */
    static Gauge ofVacant(RunIndex index, Chamber chamber, double time) {
        return cleaningAt(index, chamber, time)
                .map(span -> new Gauge(
                        span.isSeasoning() ? Kind.SEASONING : Kind.CLEANING,
                        (time - span.start()) / (span.end() - span.start()),
                        span.end() - time))
                .or(() -> latest(index.virtualStays(chamber), Timeline.VirtualStay::start, time)
                        .filter(stay -> time < stay.end())
                        .map(stay -> VIRTUAL))
                .orElse(NONE);
    }

    /** The cleanings of several signals may overlap in one gap between wafers; the one that ends last is shown. */
    private static Optional<Timeline.CleaningSpan> cleaningAt(RunIndex index, Chamber chamber, double time) {
        List<Timeline.CleaningSpan> spans = index.cleanings(chamber);
        double emptied = latest(index.stays(chamber), Stay::loadAt, time)
                .map(Stay::loadAt)
                .orElse(Double.NEGATIVE_INFINITY);
        int begun = RunIndex.countUpTo(spans, Timeline.CleaningSpan::start, time);
        int earlier = RunIndex.countUpTo(spans, Timeline.CleaningSpan::start, emptied);
        // One span from before the last wafer counts too: an infeasible run may load the chamber during it.
        return spans.subList(Math.max(0, earlier - 1), begun).stream()
                .filter(span -> time < span.end())
                .max(Comparator.comparingDouble(Timeline.CleaningSpan::end));
    }

    private static <T> Optional<T> latest(List<T> sorted, ToDoubleFunction<T> start, double time) {
        int begun = RunIndex.countUpTo(sorted, start, time);
        return begun == 0 ? Optional.empty() : Optional.of(sorted.get(begun - 1));
    }

    /** A stay in a buffer on the way back is for cooling, and so is a step whose name says so. */
    private static boolean cools(Tool tool, Transfer brought) {
        return brought.to() instanceof Chamber chamber
                ? tool.step(chamber.ofStep()).name().toLowerCase(Locale.ROOT).contains("cool")
                : brought.to() instanceof Station.Buffer buffer && buffer.cluster() != brought.robot();
    }
}
