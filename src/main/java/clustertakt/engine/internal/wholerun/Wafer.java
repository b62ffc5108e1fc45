package clustertakt.engine.internal.wholerun;

import clustertakt.model.internal.Operations;

/**
 * How far one wafer has come.
 *
 * @param stops its route
 * @param operation its next load or unload
 * @param holder the slot or arm that it is in, as an index of {@link Times}; {@link Move#NONE} in the load port
 * @param robot the cluster of the robot that does its next operation
 * @param lag from the start of its last operation to that of its next, at least
 * @param limit the same at most
 */
@SuppressWarnings("ArrayRecordComponent") // The route is shared, and never changed or compared.
record Wafer(int id, int lot, Stop[] stops, int operation, int holder, int robot, double lag, double limit) {
    /** Looks up once what the search asks of a wafer many times. */
    static Wafer of(int id, int lot, Stop[] stops, int operation, int holder) {
        Stop from = stops[Operations.legOf(operation)];
        boolean isOnArm = Operations.isLoad(operation);
        double lag = isOnArm ? from.carry : from.stay;
        double limit = isOnArm ? from.longestCarry : from.longestStay;
        return new Wafer(id, lot, stops, operation, holder, from.unloadedBy, lag, limit);
    }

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

    Wafer movedTo(int next) {
        return of(id, lot, stops, operation + 1, next);
    }
}
