package clustertakt.ui.playback;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.analysis.internal.Names;
import clustertakt.analysis.internal.run.RunWords;
import clustertakt.engine.Planner;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Run;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Limits;
import clustertakt.model.Method;
import clustertakt.model.Phrases;
import clustertakt.model.Seconds;
import clustertakt.model.Timeline;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * What would come of a cleaning signal raised at a moment of the run.
 *
 * @param cleaning present where it can be planned, and leaves all that has been played as it was
 * @param sentence what would happen, or why it cannot
 */
record SignalOffer(Optional<Cleaning> cleaning, String sentence) {
    /** The chamber's next wafer after a time, counted among its own from 1; empty where it takes no more. */
    static OptionalInt nextWafer(RunIndex run, Chamber chamber, double time) {
        int taken = RunIndex.countUpTo(run.stays(chamber), Stay::start, time);
        return taken < run.stays(chamber).size() ? OptionalInt.of(taken + 1) : OptionalInt.empty();
    }

    /** Plans, perhaps many times. With no period given, it takes the shortest that works. */
    static SignalOffer of(RunIndex run, double time, Chamber chamber, double duration, OptionalInt period) {
        OptionalInt wafer = nextWafer(run, chamber, time);
        Tool tool = run.tool();
        if (tool.step(chamber.ofStep()).down().contains(chamber.number())) {
            return refusal("This chamber is down, so it takes no wafers.");
        } else if (wafer.isEmpty()) {
            return refusal("This chamber takes no more wafers in this run.");
        } else if (!run.plan().feasible()) {
            return refusal("The tool has no feasible plan as it is. Mend that first.");
        } else if (tool.cleanings().size() == Limits.CLEANINGS) {
            return refusal("A tool can have at most 1,000 cleanings.");
        }
        Cleaning asked = new Cleaning(chamber, wafer.getAsInt(), 1, duration);
        int index = tool.cleanings().size();
        OptionalInt chosen = period.isPresent() ? period : Planner.shortestPeriod(with(tool, asked), index);
        if (chosen.isEmpty()) {
            return refusal(noPeriod(tool));
        }
        Cleaning cleaning = asked.withPeriod(chosen.getAsInt());
        Plan plan = Planner.plan(with(tool, cleaning));
        if (plan.problem().isPresent()) {
            return refusal(plan.problem().get().sentence());
        }
        Run changed = plan.run().orElseThrow();
        CleaningOutcome outcome = changed.outcomes().get(index);
        if (outcome.status() == CleaningOutcome.Status.NOT_DUE) {
            return refusal(period.isPresent() ? Names.note(plan, index) : noPeriod(tool));
        } else if (!samePast(run.run().timeline(), changed.timeline(), time)) {
            return refusal(
                    "This cleaning would change the run before its signal. Use \"Trigger cleaning\" to plan it anyway.");
        }
        String cost = outcome.status() == CleaningOutcome.Status.FREE
                ? "No wafer follows into the chamber, so it costs nothing."
                : "It costs "
                        + Seconds.text(
                                Math.max(0, changed.lostTime() - run.run().lostTime())) + ".";
        String found = period.isPresent()
                ? "This warning is enough: "
                : "The shortest warning " + (tool.method() == Method.FREE_ORDER ? "found" : "that works") + " is "
                        + Phrases.count(cleaning.period(), "wafer") + ": ";
        String more = "after this one the chamber may take " + RunWords.moreWafers(cleaning.period() - 1) + ". ";
        return new SignalOffer(Optional.of(cleaning), found + more + cost);
    }

    static SignalOffer refusal(String sentence) {
        return new SignalOffer(Optional.empty(), sentence);
    }

    private static String noPeriod(Tool tool) {
        return tool.method() == Method.FREE_ORDER
                ? "No plan was found for any warning before the run ends. Try a shorter cleaning."
                : "No warning works before the run ends. Try a shorter cleaning, or " + Method.FREE_ORDER.title() + ".";
    }

    private static Tool with(Tool tool, Cleaning cleaning) {
        return tool.withCleanings(
                Stream.concat(tool.cleanings().stream(), Stream.of(cleaning)).toList());
    }

    private static boolean samePast(Timeline before, Timeline after, double time) {
        for (int index = 0; index < before.transfers().size(); index++) {
            Transfer old = before.transfers().get(index);
            Transfer now = after.transfers().get(index);

            if (!Seconds.same(Math.min(time, old.unloadAt()), Math.min(time, now.unloadAt()))
                    || !Seconds.same(Math.min(time, old.loadAt()), Math.min(time, now.loadAt()))
                    || (old.loadAt() < time && !old.to().equals(now.to()))) {
                return false;
            }
        }
        return true;
    }
}
