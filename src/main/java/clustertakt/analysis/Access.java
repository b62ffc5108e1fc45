package clustertakt.analysis;

import clustertakt.analysis.Parameter.Kind;
import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Handling;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Tool;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * How a {@link Parameter} is read from a tool and written to it.
 *
 * @param given false where the tool leaves an input of real equipment at its default
 */
record Access(double value, boolean given, DoubleFunction<Tool> setter) {
    static Access toCleaning(Tool tool, int index, Kind kind) {
        Cleaning cleaning = tool.cleanings().get(index);
        return kind == Kind.CLEANING_PERIOD
                ? always(cleaning.period(), to -> tool.withCleaning(index, it -> it.withPeriod(count(to))))
                : always(cleaning.duration(), to -> tool.withCleaning(index, it -> it.withDuration(to)));
    }

    static Access toStep(Tool tool, Place.OfStep place, Kind kind) {
        ProcessStep step = tool.step(place);
        Robot robot = tool.cluster(place.cluster()).robot();
        Function<ProcessStep, Tool> put = changed -> tool.withStep(place, old -> changed);
        return switch (kind) {
            case RULE_PERIOD, RULE_DURATION ->
                toRule(
                        step.cleanEvery().orElseThrow(),
                        kind,
                        rule -> put.apply(step.withCleanEvery(Optional.of(rule))));
            case PROCESS -> always(step.process(), to -> put.apply(step.withProcess(to)));
            case RESIDENCY -> always(step.residencyLimit(), to -> put.apply(step.withResidencyLimit(to)));
            case CHAMBERS -> always(step.chambers(), to -> withChambers(tool, place, count(to)));
            case SPREAD -> unless(0, step.spread(), to -> put.apply(step.withSpread(to)));
            case STEP_LOAD -> load(step.handling(), robot, put.compose(step::withHandling));
            case STEP_UNLOAD -> unload(step.handling(), robot, put.compose(step::withHandling));
            default -> throw new IllegalArgumentException(kind + " is not of a step");
        };
    }

    private static Access toRule(CleaningRule rule, Kind kind, Function<CleaningRule, Tool> put) {
        return kind == Kind.RULE_PERIOD
                ? always(rule.wafers(), to -> put.apply(new CleaningRule(count(to), rule.duration())))
                : always(rule.duration(), to -> put.apply(new CleaningRule(rule.wafers(), to)));
    }

    static Access toRobot(Tool tool, int cluster, Kind kind) {
        Robot robot = tool.cluster(cluster).robot();
        Function<Robot, Tool> put = changed -> tool.withCluster(cluster, old -> old.withRobot(changed));
        return switch (kind) {
            case LOAD -> always(robot.load(), to -> put.apply(robot.withLoad(to)));
            case MOVE -> always(robot.move(), to -> put.apply(robot.withMove(to)));
            case ARMS -> unless(1, robot.arms(), to -> put.apply(robot.withArms(count(to))));
            case SWAP -> own(robot.ownSwap(), robot.move(), put.compose(robot::withSwap));
            case UNLOAD -> own(robot.ownUnload(), robot.load(), put.compose(robot::withUnload));
            case HOLD_LIMIT ->
                unless(ProcessStep.NO_LIMIT, robot.holdLimit(), to -> put.apply(robot.withHoldLimit(to)));
            default -> throw new IllegalArgumentException(kind + " is not of a robot");
        };
    }

    static Access toBuffer(Tool tool, int cluster, Kind kind) {
        BufferStep buffer = tool.buffer(cluster);
        Robot outer = tool.cluster(cluster).robot();
        Robot inner = tool.cluster(cluster + 1).robot();
        Function<BufferStep, Tool> put = changed -> tool.withBuffer(cluster, old -> changed);
        return switch (kind) {
            case MODULES -> unless(1, buffer.modules(), to -> put.apply(buffer.withModules(count(to))));
            case SLOTS -> unless(1, buffer.slots(), to -> put.apply(buffer.withSlots(count(to))));
            case PUMP, VENT ->
                toLock(buffer.lock().orElseThrow(), kind, lock -> put.apply(buffer.withLock(Optional.of(lock))));
            case OUT_PROCESS, OUT_RESIDENCY, OUT_LOAD, OUT_UNLOAD ->
                toPassage(buffer.out(), outer, inner, kind, put.compose(buffer::withOut));
            default -> toPassage(buffer.back(), inner, outer, kind, put.compose(buffer::withBack));
        };
    }

    private static Access toLock(BufferStep.Lock lock, Kind kind, Function<BufferStep.Lock, Tool> put) {
        return kind == Kind.PUMP
                ? always(lock.pump(), to -> put.apply(new BufferStep.Lock(to, lock.vent())))
                : always(lock.vent(), to -> put.apply(new BufferStep.Lock(lock.pump(), to)));
    }

    private static Access toPassage(
            BufferStep.Passage passage,
            Robot bringing,
            Robot taking,
            Kind kind,
            Function<BufferStep.Passage, Tool> put) {
        return switch (kind) {
            case OUT_PROCESS, BACK_PROCESS -> unless(0, passage.process(), to -> put.apply(passage.withProcess(to)));
            case OUT_RESIDENCY, BACK_RESIDENCY ->
                unless(ProcessStep.NO_LIMIT, passage.residencyLimit(), to -> put.apply(passage.withResidencyLimit(to)));
            case OUT_LOAD, BACK_LOAD -> load(passage.handling(), bringing, put.compose(passage::withHandling));
            case OUT_UNLOAD, BACK_UNLOAD -> unload(passage.handling(), taking, put.compose(passage::withHandling));
            default -> throw new IllegalArgumentException(kind + " is not of a buffer");
        };
    }

    static Access toTool(Tool tool, Kind kind) {
        return switch (kind) {
            case PORT_LOAD -> load(tool.port(), tool.cluster(1).robot(), tool::withPort);
            case PORT_UNLOAD -> unload(tool.port(), tool.cluster(1).robot(), tool::withPort);
            case MARGIN -> unless(0, tool.margin(), tool::withMargin);
            default -> throw new IllegalArgumentException(kind + " is not of the whole tool");
        };
    }

    private static Access load(Handling handling, Robot robot, Function<Handling, Tool> put) {
        return own(handling.load(), robot.load(), put.compose(handling::withLoad));
    }

    private static Access unload(Handling handling, Robot robot, Function<Handling, Tool> put) {
        return own(handling.unload(), robot.unload(), put.compose(handling::withUnload));
    }

    private static Access always(double value, DoubleFunction<Tool> setter) {
        return new Access(value, true, setter);
    }

    private static Access unless(double usual, double value, DoubleFunction<Tool> setter) {
        return new Access(value, value != usual, setter);
    }

    private static Access own(OptionalDouble value, double inherited, Function<OptionalDouble, Tool> put) {
        return new Access(value.orElse(inherited), value.isPresent(), to -> put.apply(OptionalDouble.of(to)));
    }

    private static int count(double value) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, Math.round(value)));
    }

    private static Tool withChambers(Tool tool, Place.OfStep place, int count) {
        Tool changed = tool.withStep(place, it -> it.withChambers(count));
        return changed.withCleanings(tool.cleanings().stream()
                .map(it -> changed.has(it.chamber())
                        ? it
                        : it.withChamber(new Chamber(place.cluster(), place.step(), count)))
                .toList());
    }
}
