package clustertakt.analysis.internal;

import clustertakt.engine.result.ConditionRule;
import java.util.List;

/** The paper's conditions (19)–(24) for a reader who has not read it. */
public final class ConditionWords {
    private ConditionWords() {}

    /** The number with a short name: "(19) Robot reserve". */
    public static String title(ConditionRule rule) {
        return "(" + rule.number() + ") "
                + switch (rule) {
                    case ROBOT_RESERVE -> "Robot reserve";
                    case FIRST_STEP_RESIDENCY -> "Step 1 limit";
                    case SECOND_STEP_ELSEWHERE -> "Step 2, others";
                    case SECOND_STEP_HERE -> "Step 2, cleaned";
                    case BUFFER_RETURN -> "Buffer, back";
                    case BUFFER_OUTGOING -> "Buffer, onward";
                };
    }

    /** What each symbol of the rule's formula stands for, a line each. */
    public static String symbols(ConditionRule rule) {
        String stay = "τ, α: a wafer's stay, and its process time";
        String delay = "Δ: one delay of the robots";
        String cluster = "i: the cluster";
        return String.join(
                "\n",
                switch (rule) {
                    case ROBOT_RESERVE ->
                        List.of(
                                "ω: the robot's steady wait before its last step, n",
                                delay,
                                "H: the number of delays",
                                cluster);
                    case FIRST_STEP_RESIDENCY ->
                        List.of(stay, "δ: its residency limit", delay, "x: the delays that the wafer meets", cluster);
                    case SECOND_STEP_ELSEWHERE -> List.of(stay, delay, cluster);
                    case SECOND_STEP_HERE -> List.of(stay, delay, "p: the cluster of the cleaning");
                    case BUFFER_RETURN, BUFFER_OUTGOING ->
                        List.of(
                                "σ: the change of a robot's wait before a step",
                                "Σ: its sum over these steps",
                                "i: the cluster behind the buffer",
                                "b, n: the buffer's step, and the last step");
                });
    }
}
