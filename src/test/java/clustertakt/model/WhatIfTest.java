package clustertakt.model;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.RealTools;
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

    /** The name of the swept input after the edit; empty where the sweep is forgotten. */
    private static String followed(String input, Tool before, Tool after) {
        WhatIf.Axes axes = new WhatIf.Axes(new WhatIf.Range(input, 1, 9), Optional.empty(), "throughput");
        return new Document(before)
                .withWhatIf(WhatIf.NOTHING.withSweep(Optional.of(axes)))
                .withTool(after)
                .whatIf()
                .sweep()
                .map(it -> it.across().input())
                .orElse("");
    }

    @Test
    void aSweptLotIsFollowedThroughMovesInsertionsAndEdits() {
        Lot a = new Lot(5);
        Lot b = new Lot(7).withAlongside(true);
        Function<List<Lot>, String> after = lots -> followed(
                "lot2.wafers",
                document.tool().withLots(List.of(a, b, a)),
                document.tool().withLots(lots));

        assertThat(after.apply(List.of(b.withAlongside(false), a, a))).isEqualTo("lot1.wafers");
        assertThat(after.apply(List.of(a, a, b))).isEqualTo("lot3.wafers");
        assertThat(after.apply(List.of(a, a, b, a))).isEqualTo("lot3.wafers");
        assertThat(after.apply(List.of(a, b, a, a, b, a))).isEqualTo("lot2.wafers");
        assertThat(after.apply(List.of(a, new Lot(9), a))).isEqualTo("lot2.wafers");
        assertThat(after.apply(List.of(a, a))).isEmpty();
    }

    @Test
    void aSweptStopIsFollowedWithinItsRecipeAndWithIt() {
        Recipe own = document.tool().ownRecipe().withName("A");
        Recipe other = own.withName("B");
        Function<List<Recipe>, String> after = recipes -> followed(
                "recipe2.stop2.process",
                document.tool().withWork(List.of(own, other), List.of()),
                document.tool().withWork(recipes, List.of()));

        assertThat(after.apply(List.of(other))).isEqualTo("recipe1.stop2.process");
        assertThat(after.apply(List.of(own, other.withName("C")))).isEqualTo("recipe2.stop2.process");
        assertThat(after.apply(List.of(
                        own,
                        other.withRoute(List.of(own.route().get(1), own.route().get(0))))))
                .isEqualTo("recipe2.stop1.process");
        assertThat(after.apply(List.of(own, other.withRoute(own.route().subList(0, 1)))))
                .isEmpty();
        assertThat(after.apply(List.of(own))).isEmpty();
    }

    @Test
    void aSweptCleaningRobotOrBufferIsFollowedToo() {
        Cleaning first = new Cleaning(new Chamber(1, 1, 1), 1, 3, 100);
        Cleaning last = new Cleaning(new Chamber(1, 2, 1), 1, 3, 100);
        assertThat(followed(
                        "cleaning2.duration",
                        document.tool().withCleanings(List.of(first, last)),
                        document.tool().withCleanings(List.of(last))))
                .isEqualTo("cleaning1.duration");

        Cluster front = Tools.cluster(2, 2, degas, RealTools.locks(2, 2, 15, 20));
        Cluster middle = Tools.cluster(3, 3, degas, RealTools.locks(1, 1, 5, 5));
        Cluster back = Tools.cluster(1, 1, etch);
        assertThat(followed("C2.move", Tools.line(middle, back), Tools.line(front, middle, back)))
                .isEqualTo("C3.move");
        assertThat(followed("B1.pump", Tools.line(middle, back), Tools.line(front, middle, back)))
                .isEqualTo("B2.pump");
    }
}
