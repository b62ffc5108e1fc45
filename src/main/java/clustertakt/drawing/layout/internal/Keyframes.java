package clustertakt.drawing.layout.internal;

import clustertakt.analysis.RunIndex;
import clustertakt.drawing.Surface;
import java.util.List;
import java.util.function.Consumer;

/**
 * A run as drawings and keyframes, from which a player shows any moment by interpolation alone. In a track, lengths,
 * degrees and shares are thousandths. A wafer that has left keeps its number, so that the rows repeat.
 *
 * @param origin where the point (0, 0) of all that follows lies in the backdrop
 * @param lots by their first wafers; a run without lots is one
 */
public record Keyframes(
        Point origin,
        List<Lot> lots,
        Arm arm,
        List<GaugeStyle> gauges,
        List<Slot> chambers,
        List<Slot> slots,
        List<Lock> locks,
        List<Stack> stacks,
        List<Robot> robots) {
    /** All that moves over the backdrop in the run. */
    public static Keyframes of(Recordable backdrop, RunIndex index) {
        return backdrop.keyframes(index);
    }

    public record Point(double x, double y) {}

    /** A small drawing. */
    public record Sprite(Consumer<Surface> painter) {}

    /** How the wafers from this one on look, drawn about (0, 0). */
    public record Lot(int firstWafer, Sprite wafer) {}

    /** Two drawings that differ only in their numbers, which are interpolated. */
    public record Blend(Sprite from, Sprite to) {}

    /** An arm that points along the x axis, drawn at a reach of 0 and of {@code reach}. */
    public record Arm(double reach, Blend drawing) {}

    /**
     * How one kind of gauge looks.
     *
     * @param radius of its dial; 0 where it has none
     * @param tag its words, with "%s" for the clock
     * @param clockY how far below its middle it writes the clock by itself; 0 where it does not
     * @param emblem drawn about (0, 0)
     */
    public record GaugeStyle(double radius, String colour, String ink, String tag, double clockY, Sprite emblem) {}

    /**
     * Where a wafer, or a cleaning, is shown.
     *
     * @param track the wafer, 1 while it is there, the gauge's style, and its share and its clock at this row and just
     *     before the next
     */
    public record Slot(Point at, Point tagAt, KeyframeTrack.Packed track) {}

    /**
     * A load lock.
     *
     * @param states from vented to under vacuum, for each state
     * @param track the state, and the vacuum at this row and just before the next
     */
    public record Lock(List<Blend> states, KeyframeTrack.Packed track) {}

    /**
     * The wafers at one load port.
     *
     * @param track the wafer on top, and how many there are
     */
    public record Stack(Point at, Point countAt, String words, KeyframeTrack.Packed track) {}

    /**
     * A robot.
     *
     * @param poses the base's x and y, and each arm's angle and reach. It eases from each row to the next
     * @param hands for each arm, the wafer, and 1 while it is on the arm
     */
    public record Robot(Sprite base, KeyframeTrack.Packed poses, List<KeyframeTrack.Packed> hands) {}
}
