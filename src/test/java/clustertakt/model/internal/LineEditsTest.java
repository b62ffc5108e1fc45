package clustertakt.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import clustertakt.Tools;
import clustertakt.model.Chamber;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Lot;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Recipe;
import clustertakt.model.Tool;
import clustertakt.ui.workspace.SideEffects;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class LineEditsTest {
    private static final Place.OfStep A = new Place.OfStep(1, 1);
    private static final Place.OfStep B = new Place.OfStep(1, 2);
    private static final ProcessStep FIRST = new ProcessStep(4, 60, 10).withDown(List.of(3));
    private static final Tool TOOL = Tools.line(Tools.cluster(1, 1, FIRST, new ProcessStep(1, 30, 10)))
            .withWork(
                    List.of(
                            new Recipe(
                                    "Loop",
                                    List.of(
                                            new Recipe.Stop(A).withChambers(List.of(2)),
                                            new Recipe.Stop(B),
                                            new Recipe.Stop(A)
                                                    .withProcess(OptionalDouble.of(15))
                                                    .withChambers(List.of(1, 4)))),
                            new Recipe("Only B", List.of(new Recipe.Stop(B)))),
                    List.of(new Lot(5).withRecipe(Optional.of("Only B"))));

    @Test
    void visitsThatMeetBecomeOneAndARecipeWithNoStopGoes() {
        Tool changed = LineEdits.withLine(TOOL, List.of(Tools.cluster(1, 1, FIRST)), Map.of(A, A));

        assertThat(changed.recipes())
                .singleElement()
                .extracting(Recipe::route)
                .isEqualTo(List.of(
                        new Recipe.Stop(A).withProcess(OptionalDouble.of(75)).withChambers(List.of(1, 4))));
        assertThat(changed.lots()).containsExactly(new Lot(5));
        assertThat(SideEffects.of(TOOL, changed))
                .contains("\"Loop\" lost 2 stops", "sum of their times", "\"Only B\" had no other stop");
    }

    @Test
    void theChambersAfterARemovedOneMoveUpEverywhere() {
        Tool changed = LineEdits.withoutChamber(TOOL, new Chamber(1, 1, 2));

        assertThat(changed.step(A).down()).containsExactly(2);
        assertThat(changed.recipes().get(0).route())
                .extracting(Recipe.Stop::chambers)
                .containsExactly(List.of(), List.of(), List.of(1, 3));
        assertThat(SideEffects.of(TOOL, changed)).contains("\"Loop\" had no other chamber there");
    }

    @Test
    void theLastChamberThatIsUpStays() {
        Tool tool = Tools.line(Tools.cluster(1, 1, new ProcessStep(2, 60, 10).withDown(List.of(1))));

        assertThatThrownBy(() -> LineEdits.withoutChamber(tool, new Chamber(1, 1, 2)))
                .isInstanceOf(InvalidToolException.class);
    }
}
