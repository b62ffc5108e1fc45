package clustertakt.engine.internal.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.engine.internal.kernel.DifferenceSystem;
import org.junit.jupiter.api.Test;

/**
 * One wafer leaves the port (1), is loaded (2), processed for 10 s, unloaded (3) and loaded again (4), with 2 s from each
 * unload to its load. The last load cannot come before 100 s.
 */
class PolishTest {
    private final DifferenceSystem system = new DifferenceSystem(5, 0, 5);

    PolishTest() {
        double[] lags = {0, 2, 10, 2};
        for (int node = 0; node < lags.length; node++) {
            system.require(node, system.addNode(), lags[node], Rule.ROBOT.at(0));
        }
        system.require(0, 4, 100, Rule.CLEANING.at(2));
        system.require(3, 2, -30, Rule.RESIDENCY.at(1));
    }

    private Polish polish(double margin) {
        double[] earliest = ((DifferenceSystem.Solution) system.earliest()).values();
        return new Polish(
                system,
                earliest,
                4,
                visitor -> {
                    visitor.visit(0, 1, 2, 2);
                    visitor.visit(1, 3, 4, 2);
                },
                margin);
    }

    private void releaseNoLaterThan(double time) {
        system.require(1, 0, -time, Rule.BOUND.at(0));
    }

    @Test
    void aWaferThatCanWaitInThePortIsNotHeld() {
        assertThat(polish(0).finish()).containsExactly(0, 66, 68, 98, 100);
    }

    @Test
    void theMarginIsKeptWhereItIsFree() {
        assertThat(polish(15).finish()).containsExactly(0, 81, 83, 98, 100);
    }

    @Test
    void aHoldThatCannotBeAvoidedIsSharedAndComesBeforeTheMargin() {
        releaseNoLaterThan(0);
        assertThat(polish(15).finish()).containsExactly(new double[] {0, 0, 35, 65, 100}, within(1e-9));
    }

    @Test
    void operationsApproachTheirTargetsAndCanThenBePostponed() {
        Polish polish = polish(0);
        polish.approach(new double[] {0, 70, 0, 0, 500}, new double[] {0, 999, 999, 999, 999});
        assertThat(polish.values()).containsExactly(0, 70, 72, 98, 100);
        polish.postpone(new double[] {0, 999, 999, 999, 999});
        assertThat(polish.finish()).containsExactly(0, 86, 88, 98, 100);
    }
}
