package clustertakt.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.analysis.Results;
import clustertakt.engine.result.Plan;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.junit.jupiter.api.Test;

class LivePlanningTest {
    private static final Tool FREE = Tools.example1().withMethod(Method.FREE_ORDER);

    private final Queue<Runnable> background = new ArrayDeque<>();
    private final Queue<Runnable> foreground = new ConcurrentLinkedQueue<>();
    private final LivePlanning planning = new LivePlanning(background::add, foreground::add);

    /** Does the next piece of background work and takes its reports. */
    private void step() {
        background.remove().run();
        while (!foreground.isEmpty()) {
            foreground.remove().run();
        }
    }

    private Plan shown() {
        return planning.resultsProperty().get().orElseThrow().chosen();
    }

    @Test
    void anotherMethodNeitherWaitsForTheSearchNorIsShownAgainAfterIt() {
        planning.compareAllMethods();
        planning.request(FREE.withMethod(Method.OPTIMAL));
        step();
        Optional<Results> first = planning.resultsProperty().get();
        assertThat(planning.busyProperty().get()).isFalse();
        assertThat(planning.searchingProperty().get()).isTrue();
        step();
        assertThat(planning.resultsProperty().get()).isSameAs(first);
        assertThat(planning.comparedProperty().get().orElseThrow().freeOrder()).isPresent();
        assertThat(planning.searchingProperty().get()).isFalse();
    }

    @Test
    void aSearchThatOnlyComparesWaitsUntilTheWindowIsBuilt() {
        planning.compareAllMethods();
        planning.setStarting(true);
        planning.request(FREE.withMethod(Method.OPTIMAL));
        step();
        assertThat(background).isEmpty();
        planning.setStarting(false);
        step();
        assertThat(planning.comparedProperty().get().orElseThrow().freeOrder()).isPresent();
    }

    @Test
    void theToolsOwnSearchDoesNotWaitForTheWindow() {
        planning.setStarting(true);
        planning.request(FREE);
        step();
        step();
        assertThat(shown().method()).isEqualTo(Method.FREE_ORDER);
    }

    @Test
    void nothingIsSearchedDuringADrag() {
        planning.setDragging(true);
        planning.request(FREE);
        step();
        assertThat(background).isEmpty();
        assertThat(shown().method()).isEqualTo(Method.OPTIMAL);
        planning.setDragging(false);
        assertThat(planning.busyProperty().get()).isTrue();
        step();
        assertThat(shown().method()).isEqualTo(Method.FREE_ORDER);
        assertThat(planning.busyProperty().get()).isFalse();
    }

    @Test
    void anEditDropsTheSearchForTheOlderTool() {
        planning.request(FREE);
        step();
        planning.request(FREE.withWafers(30));
        while (!background.isEmpty()) {
            step();
            assertThat(shown().method() == Method.OPTIMAL || shown().tool().wafers() == 30)
                    .isTrue();
        }
        assertThat(shown().method()).isEqualTo(Method.FREE_ORDER);
    }

    @Test
    void aStoppedSearchLeavesTheFixedOrderPlan() {
        planning.request(FREE);
        step();
        planning.cancel();
        step();
        assertThat(shown().method()).isEqualTo(Method.OPTIMAL);
        assertThat(List.of(
                        planning.busyProperty().get(),
                        planning.searchingProperty().get()))
                .containsOnly(false);
    }
}
