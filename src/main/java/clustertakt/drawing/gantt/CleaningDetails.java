package clustertakt.drawing.gantt;

import static clustertakt.drawing.gantt.Details.between;
import static clustertakt.drawing.gantt.Details.time;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.analysis.internal.Names;
import clustertakt.analysis.internal.run.RunWords;
import clustertakt.analysis.internal.run.Signal;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline.Cause;
import clustertakt.model.Tool;
import java.util.List;
import java.util.stream.Collectors;

/** Says of a cleaning, a seasoning or a signal why it is there. */
final class CleaningDetails {
    private CleaningDetails() {}

    static Details of(RunIndex index, Bar.OfCleaning bar) {
        String kind = bar.causes().contains(Cause.BEFORE_LOT)
                ? "Seasoning"
                : bar.causes().equals(List.of(Cause.EVERY)) ? "Periodic cleaning" : "Cleaning";
        String note = bar.trigger().isPresent()
                ? Names.note(index.plan(), bar.trigger().getAsInt())
                : "";
        Details details = new Details(kind + " of " + index.tool().nameOf(bar.place()), List.of(), note)
                .and(
                        "Why",
                        bar.causes().stream()
                                .map(cause -> why(index, bar, cause))
                                .collect(Collectors.joining("; ")))
                .and("From – to", between(bar.start(), bar.end()))
                .and("Duration", duration(index, bar));
        return withSignal(details, index, bar);
    }

    /** A triggered cleaning is lengthened where it can then stand for another too. */
    private static String duration(RunIndex index, Bar.OfCleaning bar) {
        double length = bar.end() - bar.start();
        double asked = bar.trigger().isPresent()
                ? index.tool().cleanings().get(bar.trigger().getAsInt()).duration()
                : length;
        return time(length)
                + (Seconds.less(asked, length)
                        ? ", not " + time(asked) + ", so that it serves a longer cleaning too"
                        : "");
    }

    static Details of(RunIndex index, Bar.OfSignal bar) {
        String note = Names.note(index.plan(), bar.trigger().orElseThrow());
        return withSignal(
                new Details("Cleaning signal of " + index.tool().nameOf(bar.place()), List.of(), note), index, bar);
    }

    private static String why(RunIndex index, Bar.OfCleaning bar, Cause cause) {
        Tool tool = index.tool();
        List<Stay> stays = index.stays(bar.place());
        int before = RunIndex.countUpTo(stays, Stay::end, bar.start() + Seconds.TOLERANCE);
        if (cause == Cause.EVERY) {
            return tool.step(bar.place().ofStep())
                    .cleanEvery()
                    .map(rule -> "due every " + Phrases.count(rule.wafers(), "wafer"))
                    .orElse(RunWords.why(cause));
        } else if (cause == Cause.AFTER_LOT && before > 0) {
            return "after " + tool.lotName(index.lotOf(stays.get(before - 1).wafer()));
        } else if (cause == Cause.BEFORE_LOT && before < stays.size()) {
            return "before " + tool.lotName(index.lotOf(stays.get(before).wafer()));
        } else if (cause == Cause.CHANGE && before > 0 && before < stays.size()) {
            return "recipe change, " + recipe(index, stays.get(before - 1)) + " → " + recipe(index, stays.get(before));
        }
        return RunWords.why(cause);
    }

    private static String recipe(RunIndex index, Stay stay) {
        return index.tool()
                .recipeOf(index.tool().lots().get(index.lotOf(stay.wafer())))
                .name();
    }

    private static Details withSignal(Details details, RunIndex index, Bar bar) {
        return bar.trigger().stream()
                .boxed()
                .flatMap(cleaning -> Signal.of(index, cleaning).stream())
                .map(signal -> {
                    int allowed = signal.asked().period() - 1;
                    int taken = signal.span().isPresent() ? signal.stillTakenAfter(signal.at()) : allowed;
                    return details.and("Signal at", time(signal.at()))
                            .and("With", signal.wafer())
                            .and(
                                    "May then take",
                                    RunWords.moreWafers(allowed)
                                            + (taken < allowed ? ", and takes " + (taken == 0 ? "none" : taken) : ""));
                })
                .findFirst()
                .orElse(details);
    }
}
