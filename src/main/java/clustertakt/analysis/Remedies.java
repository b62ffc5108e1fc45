package clustertakt.analysis;

import clustertakt.analysis.internal.Names;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.model.Cleaning;
import clustertakt.model.Limits;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import clustertakt.model.internal.Itinerary;
import clustertakt.model.internal.Workload;
import clustertakt.model.internal.field.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntFunction;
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
                Limits.SECONDS,
                2
                        * Limits.CHAMBERS
                        * (longest + Workload.ofRobot(new Itinerary(tool), 1).least()));
    }

    /** Those about the places in conflict come first, since they are the likeliest to help. */
    List<Supplier<Optional<Advice>>> searches() {
        searches.add(() -> Advice.ofMethod(tool, tool.method().other()));
        Set<Parameter> given = Set.copyOf(Parameter.all(tool));
        Parameter.possible(tool).stream()
                .filter(it -> given.contains(it) || it.whole())
                .sorted(Comparator.comparing(it -> !problem.places().contains(it.place(tool))))
                .forEachOrdered(this::addSearches);
        if (tool.method() != Method.FREE_ORDER && aboutCleanings()) {
            searches.add(() -> Advice.ofMethod(tool, Method.FREE_ORDER));
        }
        return searches;
    }

    private boolean aboutCleanings() {
        return problem.kind() != Problem.Kind.NO_STEADY_STATE && problem.kind() != Problem.Kind.BUFFER_CLASH;
    }

    private void addSearches(Parameter parameter) {
        double now = parameter.valueIn(tool);
        Field field = parameter.field();
        switch (field.sort()) {
            case WAFERS -> {
                if (field == Field.CLEANING_PERIOD && aboutCleanings()) {
                    addSignalSearches(parameter);
                }
            }
            case CLEANING -> {
                if (field == Field.CLEANING_DURATION && aboutCleanings()) {
                    add(Advice.Kind.SHORTER_CLEANING, parameter, 0);
                }
            }
            case LIMIT -> {
                if (now < reach) {
                    add(
                            field == Field.HOLD_LIMIT ? Advice.Kind.HOLD_LIMIT : Advice.Kind.RESIDENCY_LIMIT,
                            parameter,
                            reach);
                }
            }
            case PROCESS, STAY -> {
                add(Advice.Kind.PROCESS_TIME, parameter, 0);
                add(Advice.Kind.PROCESS_TIME, parameter, reach);
            }
            case HANDLING -> add(Advice.Kind.FASTER_ROBOT, parameter, Math.min(now, 0.1));
            case PRESSURE -> add(Advice.Kind.FASTER_LOCK, parameter, Math.min(now, 0.1));
            case ALLOWANCE ->
                add(field == Field.MARGIN ? Advice.Kind.SMALLER_MARGIN : Advice.Kind.SMALLER_SPREAD, parameter, 0);
            case HARDWARE -> addHardwareSearches(parameter);
            case MOMENT -> {}
        }
    }

    private void addHardwareSearches(Parameter count) {
        switch (count.field()) {
            case ARMS -> add(Advice.Kind.SECOND_ARM, count, Limits.ARMS);
            case MODULES -> add(Advice.Kind.ADDED_MODULE, count, Limits.MODULES);
            case SLOTS -> add(Advice.Kind.SECOND_SLOT, count, Limits.SLOTS);
            case DOWN -> add(Advice.Kind.CHAMBER_COUNT, count, 0);
            default -> {
                add(Advice.Kind.CHAMBER_COUNT, count, 1);
                add(Advice.Kind.CHAMBER_COUNT, count, Limits.CHAMBERS);
            }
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
                                "Signal · " + Names.of(tool, cleaning.chamber()),
                                period.text((double) by) + " earlier, for the same cleaning",
                                Optional.of(cleaning.chamber()),
                                Optional.of(offer))))
                .flatMap(Optional::stream)
                .findAny());
    }

    /** A time takes a hundred tries, too many for free order, so fixed order judges it. */
    private void add(Advice.Kind kind, Parameter parameter, double bound) {
        Lever lever = new Lever(parameter.whole() ? tool : Lever.quick(tool), parameter, bound);
        searches.add(() -> {
            // A limit can only help more the further it is eased, so the far end says whether to look at all.
            if (kind == Advice.Kind.RESIDENCY_LIMIT
                    && problem.kind() == Problem.Kind.NO_STEADY_STATE
                    && !Lever.probe(lever.after(lever.steps())).feasible()) {
                return Optional.empty();
            }
            OptionalLong steps = Edge.first(lever.steps(), by -> Lever.feasible(lever.after(by)));
            return steps.isEmpty()
                    ? Optional.empty()
                    : Advice.Offer.of(lever.after(steps.getAsLong()).withMethod(tool.method()))
                            .map(offer -> Advice.ofChange(kind, tool, parameter, offer));
        });
    }
}
