package clustertakt.model;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WhatIfTest {
    private final ProcessStep degas = Tools.step(1, 60, 30).withName("Degas");
    private final ProcessStep etch = Tools.step(2, 100, 30).withName("Etch");
    private final Place.OfStep second = new Place.OfStep(1, 2);
    private final Document document = new Document(line(degas, etch)).withWhatIf(asking(2));

    private static Tool line(Step... steps) {
        return Tools.line(Tools.cluster(1, 1, steps));
    }

    private static WhatIf asking(int step) {
        return WhatIf.NOTHING
                .withSweep(Optional.of(new WhatIf.Axes(
                        new WhatIf.Range("C1.S" + step + ".process", 80, 120), Optional.empty(), "throughput")))
                .withHowOften(Optional.of(new WhatIf.Question(new Place.OfStep(1, step), 200)));
    }

    @Test
    void whatIsAskedOfAStepSurvivesEditsFollowsTheStepAndGoesWithIt() {
        assertThat(document.withTool(line(degas, etch.withProcess(90))).whatIf())
                .isEqualTo(asking(2));
        assertThat(document.withTool(line(degas, degas, etch)).whatIf()).isEqualTo(asking(3));
        assertThat(document.withTool(line(etch, degas)).whatIf()).isEqualTo(asking(1));
        assertThat(document.withTool(line(degas)).whatIf()).isEqualTo(WhatIf.NOTHING);
    }

    @Test
    void aQuestionAboutTheRulesCleaningTimeFollowsThat() {
        Function<Double, Tool> ruled = time ->
                document.tool().withStep(second, it -> it.withCleanEvery(Optional.of(new CleaningRule(9, time))));
        assertThat(document.withTool(ruled.apply(200.0))
                        .withTool(ruled.apply(250.0))
                        .whatIf()
                        .howOften())
                .contains(new WhatIf.Question(second, 250));
        assertThat(document.withTool(ruled.apply(100.0))
                        .withTool(ruled.apply(250.0))
                        .whatIf()
                        .howOften())
                .contains(new WhatIf.Question(second, 200));
    }

    @Test
    void theBaselineStaysWithItsScenario() {
        List<Scenario> pinned = Stream.of("a", "b", "c")
                .map(name -> new Scenario(name, document.tool()))
                .toList();
        Document chosen = new Document(document.tool(), pinned, WhatIf.NOTHING.withBaseline(OptionalInt.of(3)));
        assertThat(chosen.withScenarios(pinned.subList(1, 3)).whatIf().baseline())
                .hasValue(2);
        assertThat(chosen.withScenarios(pinned.subList(0, 2)).whatIf()).isEqualTo(WhatIf.NOTHING);
    }
}
