package clustertakt.analysis.internal.summary;

import clustertakt.analysis.Figures;
import clustertakt.analysis.internal.Amounts;
import clustertakt.analysis.internal.Names;
import clustertakt.engine.Planner;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Plan;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * What each kind of cleaning, and the chambers that are down, cost a feasible plan. A cost is the difference from the same
 * tool without that one thing, planned in the same way.
 *
 * @param parts of the time that this run loses to cleaning; they add up to {@link Figures#lostTime}
 * @param others costs that are no part of that time
 */
public record Costs(List<Cost> parts, List<Cost> others) {
    /** More triggered cleanings than this share one line. */
    private static final int MOST_TRIGGERED = 4;

    /** In seconds of this run, or in wafers an hour of the long run. It is below 0 where the search did better with it than without. */
    public record Cost(String label, double amount, boolean perHour) {
        public String unit() {
            return perHour ? "wafers/h" : "s";
        }

        public String text() {
            return perHour ? Amounts.rate(amount) : Phrases.time(amount);
        }
    }

    /** A kind of cleaning that a step may have, and the step without it. */
    private record Kind(String label, UnaryOperator<ProcessStep> removal) {
        Tool without(Tool tool) {
            return everyStep(tool, removal);
        }
    }

    private static final Kind PERIODIC = new Kind("Periodic cleaning", step -> step.withCleanEvery(Optional.empty()));
    private static final List<Kind> KINDS_WITH_LOTS = List.of(
            PERIODIC,
            new Kind(
                    "Seasoning before lots",
                    step -> step.withLotCleanings(step.lotCleanings().withBeforeLot(0))),
            new Kind(
                    "Cleaning at recipe changes",
                    step -> step.withLotCleanings(step.lotCleanings().withOnChange(0))),
            new Kind(
                    "Cleaning after lots",
                    step -> step.withLotCleanings(step.lotCleanings().withAfterLot(0))));

    /**
     * Plans the tool again for its chambers that are down, and for each kind of cleaning where it has several.
     *
     * @throws CancellationException on an interrupt
     */
    public static Costs of(Plan plan, Figures figures) {
        Tool tool = plan.tool().withMethod(plan.method());
        List<Cost> parts = new ArrayList<>(triggered(plan));
        List<Kind> kinds = (tool.hasLots() ? KINDS_WITH_LOTS : List.of(PERIODIC))
                .stream().filter(kind -> !kind.without(tool).equals(tool)).toList();
        if (kinds.size() > 1) {
            kinds.forEach(kind -> planned(kind.without(tool))
                    .ifPresent(it -> parts.add(new Cost(kind.label(), figures.runEnd() - it.runEnd(), false))));
        }
        double rest =
                figures.lostTime() - parts.stream().mapToDouble(Cost::amount).sum();
        if (kinds.size() == 1) {
            parts.add(new Cost(kinds.get(0).label() + (figures.oneRun() ? "" : ", in this run"), rest, false));
        } else if (!Seconds.same(rest, 0)) {
            parts.add(new Cost(rest > 0 ? "Added by their coming together" : "Less their overlap", rest, false));
        }
        List<Cost> others = new ArrayList<>();
        if (!figures.oneRun() && tool.hasPeriodicRules()) {
            others.add(new Cost("Periodic cleaning, in the long run", figures.lostWafersPerHour(), true));
        }
        down(tool, figures).ifPresent(others::add);
        return new Costs(parts, others);
    }

    /** The parts, their sum where there are several, and the other costs. */
    public List<Cost> lines() {
        List<Cost> lines = new ArrayList<>(parts);
        if (parts.size() > 1) {
            lines.add(new Cost(
                    "All cleaning in this run",
                    parts.stream().mapToDouble(Cost::amount).sum(),
                    false));
        }
        lines.addAll(others);
        return lines;
    }

    private static List<Cost> triggered(Plan plan) {
        Tool tool = plan.tool();
        List<CleaningOutcome> outcomes = plan.run().orElseThrow().outcomes();
        if (outcomes.size() > MOST_TRIGGERED) {
            return List.of(new Cost(
                    Phrases.count(outcomes.size(), "triggered cleaning"),
                    outcomes.stream().mapToDouble(CleaningOutcome::lostTime).sum(),
                    false));
        }
        return IntStream.range(0, outcomes.size())
                .mapToObj(index -> new Cost(
                        "Triggered cleaning of "
                                + Names.of(tool, tool.cleanings().get(index).chamber()),
                        outcomes.get(index).lostTime(),
                        false))
                .toList();
    }

    private static Optional<Cost> down(Tool tool, Figures figures) {
        List<String> names = Names.ofChambersDown(tool);
        if (names.isEmpty()) {
            return Optional.empty();
        }
        String label = Phrases.list(names) + " down";
        return planned(everyStep(tool, step -> step.withDown(List.of())))
                .map(up -> figures.oneRun()
                        ? new Cost(label, figures.runEnd() - up.runEnd(), false)
                        : new Cost(label, Amounts.rateGain(figures.rate(), up.rate()), true));
    }

    private static Optional<Figures> planned(Tool tool) {
        return Figures.of(Planner.plan(tool));
    }

    private static Tool everyStep(Tool tool, UnaryOperator<ProcessStep> change) {
        Tool changed = tool;
        for (Place.OfStep place : tool.processSteps()) {
            changed = changed.withStep(place, change);
        }
        return changed;
    }
}
