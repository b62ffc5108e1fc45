package clustertakt.engine.internal.reason;

import clustertakt.engine.result.ClosedFormReport;
import clustertakt.engine.result.Condition;
import clustertakt.engine.result.Problem;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.internal.Equipment;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The sentences for the reasons that only the closed form has. */
final class ClosedFormWording {
    private ClosedFormWording() {}

    static Problem problem(Tool tool, Reason reason) {
        if (reason instanceof Reason.Overload it) {
            return overload(tool, it);
        } else if (reason instanceof Reason.BufferClash it) {
            return clash(it.check());
        } else if (reason instanceof Reason.ConditionsFail it) {
            return conditions(tool, it.failed());
        } else if (reason instanceof Reason.OtherEquipment it) {
            return outside(
                    "The closed form covers only the paper's equipment, and this tool has "
                            + Phrases.list(equipment(tool, it.pieces())) + ".",
                    it.pieces().stream().map(Equipment::place).distinct().toList());
        } else if (reason instanceof Reason.PeriodicRules it) {
            return outside(
                    "The periodic cleaning of " + tool.namesOf(it.steps()) + " is outside the closed-form method.",
                    it.steps());
        } else if (reason instanceof Reason.OverlappingRecovery it) {
            return outside(
                    "The cleaning of " + tool.nameOf(it.chamber())
                            + " overlaps the recovery from an earlier one, which is outside the closed-form method.",
                    List.of(it.chamber()));
        } else if (reason instanceof Reason.CannotStretch it) {
            return outside(
                    "This case is outside the closed-form method: the cleaning of " + tool.nameOf(it.chamber())
                            + " is longer than the " + Seconds.text(it.gainedTime())
                            + " that one virtual wafer gains, and cycles cannot be stretched, as " + it.shape() + ".",
                    List.of(it.chamber()));
        }
        return late(tool, (Reason.LateForClosedForm) reason);
    }

    private static Problem outside(String sentence, List<Place> places) {
        return new Problem(Problem.Kind.OUTSIDE_METHOD, sentence, places);
    }

    /** One phrase for each kind, with all its places. */
    private static List<String> equipment(Tool tool, List<Equipment> pieces) {
        Map<Equipment.Kind, List<Place>> places = new EnumMap<>(Equipment.Kind.class);
        pieces.forEach(piece ->
                places.computeIfAbsent(piece.kind(), kind -> new ArrayList<>()).add(piece.place()));
        return places.entrySet().stream()
                .map(entry -> {
                    String what = switch (entry.getKey()) {
                        case SECOND_ARM -> "two arms";
                        case UNLOAD_TIME -> "an unload time of its own";
                        case HOLD_LIMIT -> "a hold limit";
                        case HANDLING_TIMES -> "handling times of their own";
                        case LOAD_LOCK -> "pumping and venting";
                        case MODULES -> "parallel modules";
                        case SECOND_SLOT -> "two slots";
                        case TIMED_STAY -> "a timed stay";
                    };
                    return what + " (" + tool.namesOf(entry.getValue()) + ")";
                })
                .toList();
    }

    private static Problem overload(Tool tool, Reason.Overload reason) {
        String sentence = "Robot " + reason.robot() + " must wait " + Seconds.text(reason.forced())
                + " a cycle to meet the residency "
                + (reason.steps().size() == 1 ? "limit" : "limits") + " of " + tool.namesOf(reason.steps())
                + ", and has only "
                + Phrases.time(reason.spare()) + " to spare at the cycle time of " + Seconds.text(reason.cycleTime())
                + " set by "
                + tool.namesOf(reason.bottleneck()) + ".";
        List<Place> places = new ArrayList<>(reason.steps());
        places.add(new Place.OfRobot(reason.robot()));
        return new Problem(Problem.Kind.NO_STEADY_STATE, sentence, places).by(reason.forced() - reason.spare());
    }

    private static Problem clash(ClosedFormReport.BufferCheck check) {
        int cluster = check.cluster();
        return new Problem(
                        Problem.Kind.BUFFER_CLASH,
                        "With the waits of Algorithms 1–3, robots " + cluster + " and " + (cluster + 1)
                                + " clash at buffer B" + cluster + ": they need it for " + Seconds.text(check.right())
                                + " in a cycle of " + Seconds.text(check.left()) + ".",
                        List.of(
                                new Station.Buffer(cluster),
                                new Place.OfRobot(cluster),
                                new Place.OfRobot(cluster + 1)))
                .by(check.right() - check.left());
    }

    private static Problem late(Tool tool, Reason.LateForClosedForm reason) {
        return new Problem(
                Problem.Kind.LATE_SIGNAL,
                "The signal from " + tool.nameOf(reason.chamber()) + " comes " + Seconds.text(reason.delay())
                        + " too late for the virtual wafer and the waits that the closed form needs. It is in time"
                        + " from a period of " + Phrases.count(reason.shortestPeriod(), "wafer") + ".",
                List.of(reason.chamber()),
                OptionalDouble.of(reason.delay()),
                OptionalInt.empty(),
                OptionalInt.of(reason.shortestPeriod()));
    }

    /** Names every condition that fails, and spells out the first. */
    private static Problem conditions(Tool tool, List<Condition> failed) {
        List<String> numbers = failed.stream()
                .map(row -> "(" + row.rule().number() + ")")
                .distinct()
                .toList();
        Condition first = failed.get(0);
        String name = tool.nameOf(first.place());
        String has = Seconds.text(Seconds.same(first.left(), 0) ? 0 : first.left());
        String needs = Seconds.text(first.right());
        String detail = switch (first.rule()) {
            case ROBOT_RESERVE -> name + " needs " + needs + " of wait in reserve and has " + has;
            case FIRST_STEP_RESIDENCY ->
                "wafers would stay " + needs + " longer in " + name + ", whose residency limit leaves " + has;
            case SECOND_STEP_ELSEWHERE, SECOND_STEP_HERE ->
                "wafers would leave " + name + " " + needs + " earlier, and have " + has + " to spare there";
            case BUFFER_RETURN, BUFFER_OUTGOING ->
                "the robots miss each other at " + name + " by " + Seconds.text(-first.slack()) + " in the recovery";
        };
        String sentence = (numbers.size() == 1 ? "Condition " : "Conditions ") + Phrases.list(numbers)
                + (numbers.size() == 1 ? " fails: " : " fail: ") + detail + ".";
        List<Place> places = failed.stream().map(Condition::place).distinct().toList();
        return new Problem(Problem.Kind.CONDITION_FAILS, sentence, places).by(-first.slack());
    }
}
