package clustertakt.drawing.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.analysis.Figures;
import clustertakt.analysis.Metric;
import clustertakt.analysis.Sweep;
import clustertakt.drawing.Palette;
import clustertakt.drawing.gantt.Recording;
import clustertakt.engine.Planner;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SweepChartTest {
    private static final Sweep SWEEP = Sweep.of(Tools.example1());

    private static Recording painted(Optional<Sweep.Point> first) {
        List<Optional<Sweep.Point>> points = new ArrayList<>(Collections.nCopies(SWEEP.size(), Optional.empty()));
        points.set(0, first);
        return Recording.of(new SweepChart(SWEEP, points, Metric.LOST_TIME).picture(Palette.LIGHT));
    }

    private static Optional<Sweep.Point> optimalOnly() {
        return Optional.of(new Sweep.Point(
                new Sweep.Answer(Figures.of(Planner.plan(Tools.example1())), ""),
                new Sweep.Answer(Optional.empty(), "No plan.")));
    }

    @Test
    void theMapHasAScaleOnlyOnceAPointHasFigures() {
        assertThat(painted(Optional.empty()).texts()).noneMatch(text -> text.startsWith("Lost time"));
        assertThat(painted(optimalOnly()).texts()).contains("Lost time  78");
    }

    @Test
    void aPointOfTheCoarseGridShadesTheCellsThatAreStillToBePlanned() {
        Sweep.Answer none = new Sweep.Answer(Optional.empty(), "No plan.");
        int cells = 8 * 8;
        int hatchAndItsKey = 2 + 3;
        assertThat(painted(Optional.of(new Sweep.Point(none, none))).operations())
                .isEqualTo(painted(Optional.empty()).operations() + cells + hatchAndItsKey);
    }

    @Test
    void theLegendHasOnlyTheZonesThatTheMapHas() {
        assertThat(painted(optimalOnly()).texts()).doesNotContain("No plan", "Closed form works");
    }
}
