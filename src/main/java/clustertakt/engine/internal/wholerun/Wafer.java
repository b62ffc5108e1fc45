package clustertakt.engine.internal.wholerun;

import clustertakt.model.internal.Operations;

/**
 * How far one wafer has come.
 *
 * @param stops its route
 * @param operation its next load or unload
 * @param holder the slot or arm that it is in, as an index of {@link Times}; {@link Move#NONE} in the load port
 */
@SuppressWarnings("ArrayRecordComponent") // The route is shared, and never changed or compared.
record Wafer(int id, int lot, Stop[] stops, int operation, int holder) {
    boolean isOnArm() {
        return Operations.isLoad(operation);
    }

    /** Where its next operation takes place. */
    Stop stop() {
        return stops[Operations.visitOf(operation)];
    }

    /** Where the transfer that it is in, or makes next, ends. */
    Stop nextStop() {
        return stops[Operations.legOf(operation) + 1];
    }

    /** The cluster of the robot that does its next operation. */
    int robot() {
        return stops[Operations.legOf(operation)].unloadedBy;
    }

    /** From the start of its last operation to that of its next, at least. */
    double lag() {
        Stop from = stops[Operations.legOf(operation)];
        return isOnArm() ? from.carry : from.stay;
    }

    /** The same at most. */
    double limit() {
        Stop from = stops[Operations.legOf(operation)];
        return isOnArm() ? from.longestCarry : from.longestStay;
    }

    Wafer movedTo(int next) {
        return new Wafer(id, lot, stops, operation + 1, next);
    }
}
