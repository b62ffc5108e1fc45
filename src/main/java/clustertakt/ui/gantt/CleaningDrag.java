package clustertakt.ui.gantt;

import clustertakt.drawing.gantt.Bar;
import clustertakt.drawing.gantt.Frame;
import clustertakt.model.CleaningRule;
import clustertakt.model.Limits;
import clustertakt.model.ProcessStep;
import clustertakt.model.Timeline.Cause;
import clustertakt.model.Tool;
import clustertakt.ui.workspace.Workspace;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;

/**
 * Changes a cleaning's duration by its end, or its period by its body. Every position is planned as a preview, and the
 * whole drag is one undo step. For a periodic cleaning it is the step's rule that changes. One between lots has a duration only.
 */
final class CleaningDrag implements Drag {
    /** Narrower periodic cleanings lie so close together that a drag over them is meant to measure. */
    private static final double LEAST_PERIODIC_WIDTH = 8;

    private final Workspace workspace;
    private final Frame start;
    private final Bar.OfCleaning bar;
    private final double fromX;
    private final boolean byEnd;

    CleaningDrag(Workspace workspace, Frame start, Bar.OfCleaning bar, double fromX) {
        this.workspace = workspace;
        this.start = start;
        this.bar = bar;
        this.fromX = fromX;
        byEnd = start.isAtEnd(bar, fromX);
    }

    /** The cleaning that a drag from this point would change. */
    static Optional<Bar.OfCleaning> targetAt(Frame frame, double x, double y) {
        return frame.barAt(x, y)
                .filter(Bar.OfCleaning.class::isInstance)
                .map(Bar.OfCleaning.class::cast)
                .filter(bar -> bar.trigger().isPresent() || frame.boxOf(bar).width() >= LEAST_PERIODIC_WIDTH)
                .filter(bar ->
                        bar.trigger().isPresent() || bar.causes().contains(Cause.EVERY) || frame.isAtEnd(bar, x));
    }

    @Override
    public void moveTo(double x, double y) {
        double seconds = (x - fromX) * start.secondsPerPixel();
        // An undo in the middle of the drag may have taken the cleaning away.
        workspace.preview(tool -> tool.equals(start.chart().tool()) ? changed(tool, seconds) : tool);
    }

    private Tool changed(Tool tool, double seconds) {
        if (bar.trigger().isPresent()) {
            int wafersOfChamber = start.chart().index().stays(bar.place()).size();
            return tool.withCleaning(
                    bar.trigger().getAsInt(),
                    it -> byEnd
                            ? it.withDuration(duration(it.duration(), seconds))
                            : it.withPeriod(period(it.period(), seconds, wafersOfChamber - it.signalWafer() + 1)));
        }
        return tool.withStep(
                bar.place().ofStep(), step -> byEnd ? lengthened(step, seconds) : postponed(step, seconds));
    }

    /** A cleaning that serves several causes is as long as the longest, so that one is changed. */
    private ProcessStep lengthened(ProcessStep step, double seconds) {
        Cause longest = Collections.max(bar.causes(), Comparator.comparingDouble(cause -> lengthOf(cause, step)));
        double length = duration(lengthOf(longest, step), seconds);
        return switch (longest) {
            case TRIGGERED, EVERY ->
                step.withCleanEvery(step.cleanEvery().map(rule -> new CleaningRule(rule.wafers(), length)));
            case CHANGE -> step.withLotCleanings(step.lotCleanings().withOnChange(length));
            case AFTER_LOT -> step.withLotCleanings(step.lotCleanings().withAfterLot(length));
            case BEFORE_LOT -> step.withLotCleanings(step.lotCleanings().withBeforeLot(length));
        };
    }

    private static double lengthOf(Cause cause, ProcessStep step) {
        return switch (cause) {
            case TRIGGERED, EVERY ->
                step.cleanEvery().map(CleaningRule::duration).orElse(0.0);
            case CHANGE -> step.lotCleanings().onChange();
            case AFTER_LOT -> step.lotCleanings().afterLot();
            case BEFORE_LOT -> step.lotCleanings().beforeLot();
        };
    }

    private ProcessStep postponed(ProcessStep step, double seconds) {
        return step.withCleanEvery(step.cleanEvery()
                .map(rule -> new CleaningRule(period(rule.wafers(), seconds, Limits.WAFERS), rule.duration())));
    }

    private double duration(double before, double seconds) {
        return seconds == 0 ? before : Math.max(1, Math.min(Limits.SECONDS, start.rounded(before + seconds)));
    }

    /** The cleaning steps from one gap between the chamber's wafers to the next. */
    private int period(int before, double seconds, int greatest) {
        double turn = start.chart().index().pace()
                * start.chart().tool().step(bar.place().ofStep()).chambersUp().size();
        return (int) Math.max(1, Math.min(Math.max(before, greatest), before + Math.rint(seconds / turn)));
    }

    @Override
    public void finish() {
        workspace.commitPreview("Change cleaning " + (byEnd ? "duration" : "warning") + " of "
                + bar.place().id());
    }

    @Override
    public void cancel() {
        workspace.cancelPreview();
    }
}
