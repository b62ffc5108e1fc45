package clustertakt.analysis.internal;

import clustertakt.engine.result.ConditionRule;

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

    /** What each symbol of the rule's formula stands for. */
    public static String symbols(ConditionRule rule) {
        String stay = "τ: a wafer's stay. α: its process time. ";
        String delay = "Δ: one delay of the robots. ";
        String recovery =
                "σ: the change of a robot's wait before a step, in recovery. Σ: its sum over those steps. i: the cluster behind the buffer. b: the buffer's step. n: the last step.";
        return switch (rule) {
            case ROBOT_RESERVE ->
                "ω: the robot's steady wait before its last step, n. " + delay
                        + "H: the number of delays. i: the cluster.";
            case FIRST_STEP_RESIDENCY ->
                stay + "δ: its residency limit. " + delay + "x: the delays that the wafer meets. i: the cluster.";
            case SECOND_STEP_ELSEWHERE -> stay + delay + "i: the cluster.";
            case SECOND_STEP_HERE -> stay + delay + "p: the cluster of the cleaning.";
            case BUFFER_RETURN, BUFFER_OUTGOING -> recovery;
        };
    }
}
