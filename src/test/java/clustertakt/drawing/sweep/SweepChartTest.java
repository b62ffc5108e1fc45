package clustertakt.drawing.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.analysis.Axis;
import clustertakt.analysis.Metric;
import clustertakt.analysis.Parameter;
import clustertakt.analysis.Sweep;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Recording;
import clustertakt.model.ProcessStep;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SweepChartTest {
    private static List<String> texts(Sweep sweep, Metric metric) {
        SweepChart chart =
                new SweepChart(sweep, sweep.points().stream().map(Optional::of).toList(), metric);
        return Recording.of(chart.picture(Palette.LIGHT)).texts();
    }

    @Test
    void theMapOfExample1NamesItsThreeZones() {
        assertThat(texts(Sweep.of(Tools.example1()), Metric.LOST_TIME))
                .contains("Both methods work", "Only the optimal planner", "No plan", "now");
    }

    @ParameterizedTest
    @EnumSource(Metric.class)
    void oneValueNoPlanAndNoLimitAreAllDrawn(Metric metric) {
        Tool unlimited = Tools.line(Tools.cluster(1, 1, Tools.step(1, 60, ProcessStep.NO_LIMIT)));
        Tool hopeless =
                Tools.line(Tools.cluster(1, 1, Tools.step(1, 900, 0), Tools.step(1, 5, 0), Tools.step(1, 5, 0)));
        for (Tool tool : List.of(unlimited, hopeless)) {
            List<Parameter> inputs = Parameter.all(tool);
            Axis move = Axis.between(inputs.get(inputs.size() - 1), tool, 1, 1);
            Axis load = Axis.between(inputs.get(inputs.size() - 2), tool, 1, 2);
            for (Sweep sweep : List.of(
                    new Sweep(tool, move, Optional.empty()),
                    new Sweep(tool, load, Optional.empty()),
                    new Sweep(tool, load, Optional.of(move)))) {
                assertThat(texts(sweep, metric))
                        .contains("now")
                        .noneMatch(text -> text.contains("∞") || text.contains("not a number"));
            }
        }
    }
}
