package clustertakt.engine.result;

/** The feasibility conditions of Zhu et al. 2023. In a formula, {@code _x} and {@code _{x,y}} are subscripts. */
public enum ConditionRule {
    ROBOT_RESERVE(19, "Each robot has enough wait in reserve to make up the delay", "ω_{i,n} ≥ H·Δ"),
    FIRST_STEP_RESIDENCY(
            20, "Wafers in step 1 can stay longer within their residency limit", "α_{i,1} + δ_{i,1} − τ_{i,1} ≥ x·Δ"),
    SECOND_STEP_ELSEWHERE(21, "Wafers in step 2 of the other clusters can leave earlier", "τ_{i,2} − α_{i,2} ≥ Δ"),
    SECOND_STEP_HERE(22, "Wafers in step 2 of the cleaned cluster can leave earlier", "τ_{p,2} − α_{p,2} ≥ Δ"),
    BUFFER_RETURN(
            23,
            "In recovery, a returning wafer is in the buffer when it is fetched",
            "Σσ_{i−1,1…b−2} (cycle before) + Σσ_{i−1,b…n} ≥ σ_{i,n}"),
    BUFFER_OUTGOING(
            24, "In recovery, an outgoing wafer is in the buffer when it is fetched", "Σσ_{i,1…n−1} ≥ σ_{i−1,b−1}");

    private final int number;
    private final String meaning;
    private final String formula;

    ConditionRule(int number, String meaning, String formula) {
        this.number = number;
        this.meaning = meaning;
        this.formula = formula;
    }

    /** The paper's equation number. */
    public int number() {
        return number;
    }

    public String meaning() {
        return meaning;
    }

    public String formula() {
        return formula;
    }
}
