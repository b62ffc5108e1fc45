package clustertakt.drawing.gantt;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.analysis.internal.run.RunWords;
import clustertakt.engine.result.Plan;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the chart says about a bar, a wafer, a lot, a range or an overlay.
 *
 * @param note a sentence, or empty
 */
public record Details(String title, List<Details.Fact> facts, String note) {
    /** More would not fit over a low chart. */
    private static final int MOST_ROBOTS = 4;

    /** A figure and its name. */
    public record Fact(String name, String value) {}

    public Details {
        facts = List.copyOf(facts);
    }

    /** All of it as lines of plain text. */
    public String text() {
        return Stream.of(Stream.of(title), facts.stream().map(fact -> fact.name + ": " + fact.value), Stream.of(note))
                .flatMap(lines -> lines)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    public static Details ofBar(Chart chart, Bar bar, Optional<Overlay> overlay) {
        Details details = BarDetails.of(chart, bar);
        return overlay.filter(it -> bar.wafer().isPresent())
                .map(it -> details.and("Moved by", it.shiftOf(chart, bar).text()))
                .orElse(details);
    }

    public static Details ofWafer(Chart chart, int wafer, Optional<Overlay> overlay) {
        TimeWindow journey = chart.journey(wafer);
        double margin = chart.route(wafer).stream()
                .mapToDouble(
                        bar -> bar instanceof Bar.OfStay it ? it.stay().residencyMargin() : Double.POSITIVE_INFINITY)
                .min()
                .orElseThrow();
        Details details = new Details("Wafer " + wafer, List.of(), "")
                .andLotOf(chart, wafer)
                .and("Leaves " + chart.tool().nameOf(Station.LOAD_LOCK).toLowerCase(Locale.ROOT), time(journey.from()))
                .and("Is back", time(journey.to()))
                .and("Time in the tool", time(journey.length()))
                .and("Least margin", Double.isFinite(margin) ? time(margin) : "no limit");
        return overlay.map(it -> details.and("Return moved by", Overlay.signed(it.delayOf(chart, wafer)) + " s"))
                .orElse(details);
    }

    /** Of the lot at this index of {@code Tool.lots()}. */
    public static Details ofLot(Chart chart, int lot) {
        Plan.LotTimes times = chart.landmarks().lots.times(lot);
        Details details = new Details(chart.tool().lotName(lot), List.of(), "")
                .and("Recipe", chart.tool().recipeOf(times.lot()).name())
                .and(
                        "Wafers",
                        times.firstWafer() + " to "
                                + (times.firstWafer() + times.lot().wafers() - 1));
        return (times.lot().arrives() > 0
                        ? details.and("Arrives", time(times.lot().arrives()))
                        : details)
                .and("From – to", between(times.start(), times.end()))
                .and("Rate", Phrases.rate(times.wafersPerHour()));
    }

    /** The length of the range, the wafers that are finished in it, and the utilisation of the busiest robots. */
    public static Details ofRange(Chart chart, TimeWindow range) {
        Tool tool = chart.tool();
        List<Transfer> returns = chart.index().returns();
        int finished = RunIndex.countUpTo(returns, Transfer::loadedAt, range.to())
                - RunIndex.countUpTo(returns, Transfer::loadedAt, range.from());
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("From – to", between(range.from(), range.to())));
        if (!tool.hasLots()) {
            facts.add(new Fact("Cycles", Seconds.number(range.length() / chart.cycleTime())));
        }
        facts.add(new Fact("Wafers finished", Integer.toString(finished)));
        ToDoubleFunction<Place> share = robot -> chart.utilisation(robot, range);
        IntStream.rangeClosed(1, tool.clusterCount())
                .mapToObj(Place.OfRobot::new)
                .sorted(Comparator.comparingDouble(share).reversed())
                .limit(MOST_ROBOTS)
                .sorted(Comparator.comparingInt(Place.OfRobot::cluster))
                .forEach(robot ->
                        facts.add(new Fact(tool.nameOf(robot) + " works", percent(share.applyAsDouble(robot)))));
        return new Details(
                "Range of " + time(range.length()),
                facts,
                "Each row's label shows its share of the range spent working, processing, occupied, or pumping and venting.");
    }

    /** Takes time in proportion to the number of wafers. */
    public static Details ofOverlay(Chart chart, Overlay overlay) {
        int wafers = chart.tool().wafers();
        long moved = IntStream.rangeClosed(1, wafers)
                .filter(wafer -> !Seconds.same(overlay.delayOf(chart, wafer), 0))
                .count();
        double later =
                chart.index().run().makespan() - overlay.other().index().run().makespan();
        return new Details(
                "Against " + overlay.name(),
                List.of(
                        new Fact("End moved by", Overlay.signed(later) + " s"),
                        new Fact("Returns moved", moved + " of " + wafers)),
                "A line under a bar shows where it lies in that run"
                        + (overlay.other().index().plan().feasible() ? "." : ", which is infeasible."));
    }

    Details and(String name, String value) {
        return new Details(
                title,
                Stream.concat(facts.stream(), Stream.of(new Fact(name, value))).toList(),
                note);
    }

    Details andLotOf(Chart chart, int wafer) {
        return chart.tool().hasLots()
                ? and("Lot", RunWords.lot(chart.tool(), chart.index().lotOf(wafer)))
                : this;
    }

    /** "then waits 8 s of 20 s". */
    static String waitOf(Stay stay) {
        return "then waits " + time(Math.max(0, stay.unloadAt() - stay.doneAt()))
                + (Double.isFinite(stay.deadline()) ? " of " + time(stay.deadline() - stay.doneAt()) : "");
    }

    /** A difference of two times, without the rounding error that would print as a tiny amount. */
    static String time(double seconds) {
        return Seconds.text(Seconds.same(seconds, 0) ? 0 : seconds);
    }

    static String between(double from, double to) {
        return Seconds.number(from) + " – " + Seconds.text(to);
    }

    static String percent(double share) {
        return Math.round(100 * share) + " %";
    }
}
