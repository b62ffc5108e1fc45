package clustertakt.drawing.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.Tools;
import clustertakt.analysis.Axis;
import clustertakt.analysis.Figures;
import clustertakt.analysis.Metric;
import clustertakt.analysis.Parameter;
import clustertakt.analysis.Sweep;
import clustertakt.drawing.Box;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Recording;
import clustertakt.drawing.sweep.internal.PlotAxes;
import clustertakt.engine.Cases;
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
                .contains("The closed form works too", "Beyond the closed form", "No plan", "now");
    }

    @ParameterizedTest
    @EnumSource(Metric.class)
    void oneValueNoPlanAndNoLimitAreAllDrawn(Metric metric) {
        Tool unlimited = Tools.line(Tools.cluster(1, 1, Tools.step(1, 60, ProcessStep.NO_LIMIT)));
        Tool hopeless = Tools.withoutSteadyState();
        for (Tool tool : List.of(unlimited, hopeless)) {
            Axis move = Axis.between(
                    Parameter.named("C1.move", tool).orElseThrow(),
                    tool,
                    tool.cluster(1).robot().move(),
                    tool.cluster(1).robot().move());
            Axis load = Axis.between(Parameter.named("C1.load", tool).orElseThrow(), tool, 1, 2);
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

    private static SweepChart overPeriods(List<Double> periods, List<Double> rates) {
        Tool tool = Cases.tool(Cases.json("pvd-line.json"));
        Sweep sweep = new Sweep(
                tool, new Axis(Parameter.named("C2.S1.cleanEvery", tool).orElseThrow(), periods), Optional.empty());
        Sweep.Answer none = new Sweep.Answer(Optional.empty(), "Outside the method.");
        return new SweepChart(
                sweep,
                rates.stream()
                        .map(rate -> Optional.of(new Sweep.Point(
                                new Sweep.Answer(Optional.of(new Figures(60, rate, rate, 0, 0, 0)), ""), none)))
                        .toList(),
                Metric.THROUGHPUT);
    }

    @Test
    void unevenValuesLieToScale() {
        SweepChart chart = overPeriods(List.of(1.0, 2.0, 10.0, 50.0), List.of(20.0, 30.0, 40.0, 50.0));
        Box bounds = new Box(0, 0, 960, 540);
        assertThat(chart.cell(2, bounds).width() / chart.cell(1, bounds).width())
                .isCloseTo((30 - 6) / (6 - 1.5), within(1e-9));
        for (int point = 0; point < 4; point++) {
            assertThat(chart.pointAt(chart.cell(point, bounds).centreX(), 200, bounds))
                    .hasValue(point);
        }
    }

    @Test
    void aDipSaysThatTheShorterPeriodsPlanServes() {
        List<Double> periods = List.of(10.0, 20.0, 30.0);
        SweepChart dipping = overPeriods(periods, List.of(48.0, 51.0, 50.0));
        assertThat(Recording.of(dipping.picture(Palette.LIGHT)).texts()).contains(PlotAxes.DIP);
        assertThat(dipping.describe(2)).contains("shorter period serves here too, and gives 51.0 wafers/h");
        assertThat(Recording.of(overPeriods(periods, List.of(48.0, 50.0, 51.0)).picture(Palette.LIGHT))
                        .texts())
                .doesNotContain(PlotAxes.DIP);
    }

    @Test
    void theWarningOfATriggeredCleaningIsNotTakenForAPeriod() {
        assertThat(texts(Sweep.of(Tools.example1()), Metric.THROUGHPUT))
                .anyMatch(text -> text.startsWith("Wafers of warning"))
                .anyMatch(text -> text.contains("costs time once"));
    }
}
