package clustertakt.analysis;

import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Place;
import clustertakt.model.Robot;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One number of a tool that a sweep varies, a remedy changes or a comparison lists. */
public final class Parameter {
    /** What the number is. Later versions may add more. */
    public enum Kind {
        CLEANING_PERIOD("period", "Cleaning period", "wafers"),
        CLEANING_DURATION("duration", "Cleaning time", "s"),
        RULE_PERIOD("cleanEvery", "Clean every", "wafers"),
        RULE_DURATION("cleanTime", "Periodic cleaning time", "s"),
        PROCESS("process", "Process time", "s"),
        RESIDENCY("residency", "Residency limit", "s"),
        CHAMBERS("chambers", "Chambers", "chambers"),
        LOAD("load", "Load time", "s"),
        MOVE("move", "Move time", "s");

        private final String field;
        private final String title;
        private final String unit;

        Kind(String field, String title, String unit) {
            this.field = field;
            this.title = title;
            this.unit = unit;
        }
    }

    private final Kind kind;
    /** The cleaning's number, from 1, or the cluster's. */
    private final int owner;

    private final int step;

    private Parameter(Kind kind, int owner, int step) {
        this.kind = kind;
        this.owner = owner;
        this.step = step;
    }

    /** Cleanings first, then the steps, then the robots. */
    public static List<Parameter> all(Tool tool) {
        List<Parameter> all = new ArrayList<>();
        for (int index = 0; index < tool.cleanings().size(); index++) {
            all.add(ofCleaning(Kind.CLEANING_PERIOD, index));
            all.add(ofCleaning(Kind.CLEANING_DURATION, index));
        }
        for (Place.OfStep place : tool.processSteps()) {
            if (tool.step(place).cleanEvery().isPresent()) {
                all.add(ofStep(Kind.RULE_PERIOD, place));
                all.add(ofStep(Kind.RULE_DURATION, place));
            }
        }
        for (Place.OfStep place : tool.processSteps()) {
            Stream.of(Kind.PROCESS, Kind.RESIDENCY, Kind.CHAMBERS).forEach(kind -> all.add(ofStep(kind, place)));
        }
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            all.add(new Parameter(Kind.LOAD, cluster, 0));
            all.add(new Parameter(Kind.MOVE, cluster, 0));
        }
        return all;
    }

    static Parameter ofCleaning(Kind kind, int index) {
        return new Parameter(kind, index + 1, 0);
    }

    static Parameter ofStep(Kind kind, Place.OfStep place) {
        return new Parameter(kind, place.cluster(), place.step());
    }

    public Kind kind() {
        return kind;
    }

    /** The name on the command line: {@code cleaning1.period}, {@code C2.S1.process}, {@code C1.move}. */
    public String id() {
        return (cleaning().isPresent() ? "cleaning" : "C") + owner + (step == 0 ? "" : ".S" + step) + "." + kind.field;
    }

    /** The index in {@link Tool#cleanings()}, where it belongs to a triggered cleaning. */
    public OptionalInt cleaning() {
        return kind == Kind.CLEANING_PERIOD || kind == Kind.CLEANING_DURATION
                ? OptionalInt.of(owner - 1)
                : OptionalInt.empty();
    }

    /** The chamber, step or robot that it belongs to. */
    public Place place(Tool tool) {
        if (cleaning().isPresent()) {
            return cleaningIn(tool).chamber();
        }
        return step == 0 ? new Place.OfRobot(owner) : stepPlace();
    }

    /** "Process time · Etch". */
    public String title(Tool tool) {
        boolean numbered = cleaning().isPresent() && tool.cleanings().size() > 1;
        return kind.title + " · " + (numbered ? "no. " + owner + ", " : "") + tool.nameOf(place(tool));
    }

    public String unit() {
        return kind.unit;
    }

    /** Whether it is a count. */
    public boolean whole() {
        return !kind.unit.equals("s");
    }

    /** "66 s", "1 wafer", "no limit". */
    public String text(double value) {
        if (Double.isInfinite(value)) {
            return "no limit";
        }
        return Seconds.exact(value) + " "
                + (whole() && value == 1 ? kind.unit.substring(0, kind.unit.length() - 1) : kind.unit);
    }

    /** Infinite for a residency limit that is not set. */
    public double valueIn(Tool tool) {
        return switch (kind) {
            case CLEANING_PERIOD -> cleaningIn(tool).period();
            case CLEANING_DURATION -> cleaningIn(tool).duration();
            case RULE_PERIOD -> ruleIn(tool).wafers();
            case RULE_DURATION -> ruleIn(tool).duration();
            case PROCESS -> tool.step(stepPlace()).process();
            case RESIDENCY -> tool.step(stepPlace()).residencyLimit();
            case CHAMBERS -> tool.step(stepPlace()).chambers();
            case LOAD -> tool.cluster(owner).robot().load();
            case MOVE -> tool.cluster(owner).robot().move();
        };
    }

    /**
     * The tool with this value. A cleaning whose chamber is taken away moves to the last one left, so that fewer
     * chambers never look good for having lost it.
     *
     * @throws InvalidToolException where no tool can have the value
     */
    public Tool set(Tool tool, double value) {
        int count = (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, Math.round(value)));
        return switch (kind) {
            case CLEANING_PERIOD -> tool.withCleaning(owner - 1, it -> it.withPeriod(count));
            case CLEANING_DURATION -> tool.withCleaning(owner - 1, it -> it.withDuration(value));
            case RULE_PERIOD ->
                withRule(tool, new CleaningRule(count, ruleIn(tool).duration()));
            case RULE_DURATION -> withRule(tool, new CleaningRule(ruleIn(tool).wafers(), value));
            case PROCESS -> tool.withStep(stepPlace(), it -> it.withProcess(value));
            case RESIDENCY -> tool.withStep(stepPlace(), it -> it.withResidencyLimit(value));
            case CHAMBERS -> withChambers(tool, count);
            case LOAD ->
                tool.withCluster(
                        owner, it -> it.withRobot(it.robot().withLoad(value)));
            case MOVE ->
                tool.withCluster(owner, it -> it.withRobot(it.robot().withMove(value)));
        };
    }

    private Tool withChambers(Tool tool, int count) {
        Tool changed = tool.withStep(stepPlace(), it -> it.withChambers(count));
        return changed.withCleanings(tool.cleanings().stream()
                .map(it -> changed.has(it.chamber()) ? it : it.withChamber(new Chamber(owner, step, count)))
                .toList());
    }

    private Tool withRule(Tool tool, CleaningRule rule) {
        return tool.withStep(stepPlace(), it -> it.withCleanEvery(Optional.of(rule)));
    }

    private Place.OfStep stepPlace() {
        return new Place.OfStep(owner, step);
    }

    private Cleaning cleaningIn(Tool tool) {
        return tool.cleanings().get(owner - 1);
    }

    private CleaningRule ruleIn(Tool tool) {
        return tool.step(stepPlace()).cleanEvery().orElseThrow();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameter it && kind == it.kind && owner == it.owner && step == it.step;
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, owner, step);
    }

    @Override
    public String toString() {
        return id();
    }
}
