package clustertakt.engine.internal.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clustertakt.RealTools;
import clustertakt.Tools;
import clustertakt.model.ProcessStep;
import clustertakt.model.internal.Itinerary;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OrderSearchTest {
    /** The worked example of the manual: in the backward order no wafer could keep the limit of step 2. */
    private static final RhythmProblem SMALL = RhythmProblem.of(new Itinerary(
            Tools.line(Tools.cluster(2, 3, Tools.step(1, 43, ProcessStep.NO_LIMIT), Tools.step(2, 50, 20)))));

    @Test
    void itFindsAnOrderThatLeavesAChamberEmptyAndProvesItFastest() {
        FastestOrder fastest = FastestOrder.of(SMALL, OrderSearch.ALLOWANCE);
        assertThat(fastest.order().sequence().isBackward()).isFalse();
        assertThat(fastest.order().cycleTime()).isEqualTo(67).isEqualTo(fastest.bound());
    }

    @Test
    void nothingIsFoundBelowTheLeastCycleTime() {
        assertThat(new OrderSearch(SMALL, OrderSearch.ALLOWANCE).below(67))
                .isEqualTo(new OrderSearch.Result(Optional.empty(), 67));
        assertThat(new OrderSearch(SMALL, OrderSearch.ALLOWANCE).diveAt(60)).isEmpty();
    }

    @Property(tries = 25, seed = "5")
    void withoutAnAllowanceItStillHasAnOrderAndClaimsNoMoreThanItHasShown(@ForAll long seed) {
        RhythmProblem problem = RhythmProblem.of(new Itinerary(RealTools.random(new Random(seed))));
        double least = FastestOrder.of(problem, OrderSearch.ALLOWANCE).order().cycleTime();
        FastestOrder hurried = FastestOrder.of(problem, 1);
        assertThat(least).isBetween(hurried.bound() - 1e-6, hurried.order().cycleTime() + 1e-6);
    }

    @Test
    void anInterruptStopsTheSearch() {
        OrderSearch search = new OrderSearch(SMALL, OrderSearch.ALLOWANCE);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> search.below(1_000)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
