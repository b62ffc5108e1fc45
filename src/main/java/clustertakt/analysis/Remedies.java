package clustertakt.analysis;

import clustertakt.engine.Planner;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.model.Cleaning;
import clustertakt.model.Limits;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import java.util.function.Supplier;

/** The smallest single changes that make an infeasible tool feasible, one search for each input and direction. */
final class Remedies {
    private final Tool tool;
    private final Problem problem;
    /** No stay and no change of one is worth trying beyond this. */
    private final double reach;

    private final List<Supplier<Optional<Advice>>> searches = new ArrayList<>();

    Remedies(Plan plan) {
        tool = plan.tool();
        problem = plan.problem().orElseThrow();
        double longest = Parameter.all(tool).stream()
                .filter(it -> !it.whole())
                .mapToDouble(it -> it.valueIn(tool))
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
        reach = Math.min(
                Limits.SECONDS, 2 * Limits.CHAMBERS * (longest + tool.cluster(1).robotWork()));
    }

    /** Those about the places in conflict come first, since they are the likeliest to help. */
    List<Supplier<Optional<Advice>>> searches() {
        searches.add(() -> Advice.Offer.of(tool.withMethod(tool.method().other()))
                .map(offer -> new Advice(
                        Advice.Kind.OTHER_METHOD,
                        "Method",
                        tool.method().title() + " → " + tool.method().other().title(),
                        Optional.empty(),
                        Optional.of(offer))));
        Parameter.all(tool).stream()
                .sorted(Comparator.comparing(it -> !problem.places().contains(it.place(tool))))
                .forEachOrdered(this::addSearches);
        return searches;
    }

    private void addSearches(Parameter parameter) {
        double now = parameter.valueIn(tool);
        boolean aboutCleanings =
                problem.kind() != Problem.Kind.NO_STEADY_STATE && problem.kind() != Problem.Kind.BUFFER_CLASH;
        switch (parameter.kind()) {
            case CLEANING_PERIOD -> {
                if (aboutCleanings) {
                    addSignalSearches(parameter);
                }
            }
            case CLEANING_DURATION -> add(Advice.Kind.SHORTER_CLEANING, parameter, aboutCleanings ? 0 : now);
            case RESIDENCY -> {
                if (now < reach) {
                    add(Advice.Kind.RESIDENCY_LIMIT, parameter, reach);
                }
            }
            case PROCESS -> {
                add(Advice.Kind.PROCESS_TIME, parameter, Math.min(now, 0.1));
                add(Advice.Kind.PROCESS_TIME, parameter, reach);
            }
            case CHAMBERS -> {
                add(Advice.Kind.CHAMBER_COUNT, parameter, 1);
                add(Advice.Kind.CHAMBER_COUNT, parameter, Limits.CHAMBERS);
            }
            case LOAD, MOVE -> add(Advice.Kind.FASTER_ROBOT, parameter, Math.min(now, 0.1));
            case RULE_PERIOD, RULE_DURATION -> {}
        }
    }

    /** A period so long that the run ends first is no remedy. */
    private void addSignalSearches(Parameter period) {
        int index = period.cleaning().orElseThrow();
        Cleaning cleaning = tool.cleanings().get(index);
        int uses = (tool.wafers() - cleaning.chamber().number())
                        / tool.step(cleaning.chamber().ofStep()).chambers()
                + 1;
        add(Advice.Kind.LONGER_PERIOD, period, Math.max(cleaning.period(), uses - cleaning.signalWafer()));
        IntFunction<Tool> earlier = by -> tool.withCleaning(
                index, it -> it.withSignalWafer(it.signalWafer() - by).withPeriod(it.period() + by));
        int most = Math.min(cleaning.signalWafer() - 1, Limits.WAFERS - cleaning.period());
        searches.add(() -> Edge.first(most, by -> Lever.feasible(earlier.apply((int) by))).stream()
                .mapToObj(by -> Advice.Offer.of(earlier.apply((int) by))
                        .map(offer -> new Advice(
                                Advice.Kind.EARLIER_SIGNAL,
                                "Signal · " + tool.nameOf(cleaning.chamber()),
                                period.text((double) by) + " earlier, for the same cleaning",
                                Optional.of(cleaning.chamber()),
                                Optional.of(offer))))
                .flatMap(Optional::stream)
                .findAny());
    }

    private void add(Advice.Kind kind, Parameter parameter, double bound) {
        Lever lever = new Lever(tool, parameter, bound);
        searches.add(() -> {
            LongPredicate works = steps -> Lever.feasible(lever.after(steps));
            // A limit can only help more the further it is eased, so the far end says whether to look at all.
            if (kind == Advice.Kind.RESIDENCY_LIMIT
                    && problem.kind() == Problem.Kind.NO_STEADY_STATE
                    && Planner.plan(lever.after(lever.steps()).withoutCleaning().withWafers(1))
                            .rhythm()
                            .isEmpty()) {
                return Optional.empty();
            }
            OptionalLong steps = Edge.first(lever.steps(), works);
            if (steps.isEmpty()) {
                return Optional.empty();
            }
            String finding = parameter.text(parameter.valueIn(tool)) + " → "
                    + parameter.text(lever.valueAfter(steps.getAsLong()));
            return Advice.Offer.of(lever.after(steps.getAsLong()))
                    .map(offer -> new Advice(
                            kind,
                            parameter.title(tool),
                            finding,
                            Optional.of(parameter.place(tool)),
                            Optional.of(offer)));
        });
    }
}
