package clustertakt.drawing.layout;

import clustertakt.model.BufferStep;
import clustertakt.model.Tool;

/**
 * The measures of a buffer. Its modules stand in a column across the line. The two slots of a module lie side by side,
 * but those of a lone pass-through lie one above the other, on the way out and the way back.
 */
record BufferShape(BufferStep step) {
    static final BufferShape PLAIN = new BufferShape(new BufferStep());
    /** Half the height of two load locks, the tallest buffer that a round hub reaches into. */
    static final double PAIR_OF_LOCKS = 58.5;
    /** The height of the strip in which a load lock says its state. */
    static final double STRIP = 15;

    private static final double SLOT_PITCH = 40;
    private static final double MODULE_GAP = 5;

    /** The buffer after a cluster. Either end of the line takes the room of a plain one. */
    static BufferShape after(Tool tool, int cluster) {
        return cluster >= 1 && cluster < tool.clusterCount() ? new BufferShape(tool.buffer(cluster)) : PLAIN;
    }

    boolean isLock() {
        return step.lock().isPresent();
    }

    /** Whether there is more to say about it than its id. */
    boolean hasCard() {
        return isLock()
                || step.modules() > 1
                || step.slots() > 1
                || step.out().process() > 0
                || step.back().process() > 0;
    }

    private boolean slotsAcross() {
        return step.slots() > 1 && step.modules() == 1 && !isLock();
    }

    double width() {
        return side() + (isLock() ? SLOT_PITCH + 4 : slotsAcross() ? 0 : slotSpan());
    }

    double moduleHeight() {
        return side() + (isLock() ? STRIP - 3 : 0) + (slotsAcross() ? slotSpan() : 0);
    }

    /** Of a module with one slot; larger where a wafer may need room for a dial. */
    private double side() {
        return 2 * Sizes.SLOT + (hasCard() ? 6 : 0);
    }

    private double slotSpan() {
        return (step.slots() - 1) * SLOT_PITCH;
    }

    double halfHeight() {
        return moduleY(step.modules()) + moduleHeight() / 2;
    }

    /** The middle of a module, counted from 1 at the top. */
    double moduleY(int module) {
        return (module - (step.modules() + 1) / 2.0) * (moduleHeight() + MODULE_GAP);
    }

    /** −1 where a module's strip is at its top and 1 where it is at its bottom: away from the middle of the line. */
    int stripSide(int module) {
        return moduleY(module) < 0 ? -1 : 1;
    }

    /** From the middle of the column. */
    double slotX(boolean out) {
        return slotsAcross() ? 0 : (out ? -0.5 : 0.5) * slotSpan();
    }

    double slotY(int module, boolean out) {
        return moduleY(module)
                - (isLock() ? stripSide(module) * (STRIP - 2) / 2 : 0)
                + (slotsAcross() ? (out ? -0.5 : 0.5) * slotSpan() : 0);
    }

    /** Half the width of the tunnel through which a robot reaches every slot. */
    double tunnel() {
        return Math.max(-slotY(1, true), slotY(step.modules(), false)) + 12;
    }

    /** From the middle of the column to the end of a vacuum robot's rail. */
    double reach() {
        return hasCard() ? Math.max(116, 82 + width() / 2) : 98;
    }
}
