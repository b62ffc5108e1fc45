package clustertakt.drawing.gantt;

import clustertakt.analysis.Stay;
import clustertakt.engine.result.Violation;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Robot;
import clustertakt.model.Timeline.Cause;
import clustertakt.model.Transfer;
import java.util.List;
import java.util.OptionalInt;

/** Something in a row of the chart that can be pointed at. */
public sealed interface Bar
        permits Bar.OfStay, Bar.OfTransfer, Bar.OfCleaning, Bar.OfSignal, Bar.OfVirtual, Bar.OfViolation, PressureBar {
    /** The robot or module in whose row it lies. */
    Place place();

    double start();

    double end();

    /** The real wafer that it is about. */
    default OptionalInt wafer() {
        return OptionalInt.empty();
    }

    /** The index in {@code Tool.cleanings()} of the cleaning that it is about. */
    default OptionalInt trigger() {
        return OptionalInt.empty();
    }

    /** A wafer in a module, from the start of its load to the end of its unload. */
    record OfStay(Stay stay) implements Bar {
        @Override
        public Place place() {
            return stay.station();
        }

        @Override
        public double start() {
            return Math.min(stay.loadAt(), stay.unloadAt());
        }

        @Override
        public double end() {
            return Math.max(stay.start(), stay.end());
        }

        @Override
        public OptionalInt wafer() {
            return OptionalInt.of(stay.wafer());
        }
    }

    /**
     * A robot's move to a wafer, its wait, and the transfer.
     *
     * @param freeAt when the robot ends the operation before, with either arm
     */
    record OfTransfer(Transfer transfer, Robot robot, double freeAt) implements Bar {
        @Override
        public Place place() {
            return new Place.OfRobot(transfer.robot());
        }

        @Override
        public double start() {
            return Math.min(freeAt, transfer.unloadAt());
        }

        @Override
        public double end() {
            return transfer.loadedAt();
        }

        @Override
        public OptionalInt wafer() {
            return OptionalInt.of(transfer.wafer());
        }
    }

    /**
     * A cleaning or a seasoning.
     *
     * @param trigger empty where no signal asks for it
     * @param planned if not, the bar lies where the cleaning is due, and the run goes on without it
     */
    record OfCleaning(Chamber place, double start, double end, OptionalInt trigger, boolean planned, List<Cause> causes)
            implements Bar {
        public OfCleaning {
            causes = List.copyOf(causes);
        }

        /** For a signal or, with none, for the step's periodic rule. */
        public OfCleaning(Chamber place, double start, double end, OptionalInt trigger, boolean planned) {
            this(place, start, end, trigger, planned, List.of(trigger.isPresent() ? Cause.TRIGGERED : Cause.EVERY));
        }
    }

    /** The moment at which a cleaning is asked for. */
    record OfSignal(Chamber place, double start, OptionalInt trigger) implements Bar {
        @Override
        public double end() {
            return start;
        }
    }

    /** The turn of a virtual wafer. */
    record OfVirtual(Chamber place, double start, double end) implements Bar {}

    /** The moment at which a rule is broken. */
    record OfViolation(Violation violation) implements Bar {
        @Override
        public Place place() {
            return violation.place();
        }

        @Override
        public double start() {
            return violation.time();
        }

        @Override
        public double end() {
            return violation.time();
        }
    }
}
