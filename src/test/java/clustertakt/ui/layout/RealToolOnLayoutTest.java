package clustertakt.ui.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import clustertakt.RealTools;
import clustertakt.engine.result.Plan;
import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Document;
import clustertakt.model.Method;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class RealToolOnLayoutTest extends LayoutWindow {
    private static final Station.Buffer LOCKS = new Station.Buffer(1);

    @Override
    protected Tool firstTool() {
        return ToolPlatform.ONE_CLUSTER.tool();
    }

    @Test
    void aFrontEndAndASecondArmTakeTwoClicksAndUndoTakesThemBack() {
        clickOn("#add-front-end").clickOn(at(new DropSpot.Arm(2)));
        settle();
        assertThat(tool().buffer(1).lock()).isPresent();
        assertThat(tool().cluster(2).robot().arms()).isEqualTo(2);
        assertThat(onFx(workspace::results).orElseThrow().chosen().feasible()).isTrue();
        assertThat(workspace.undoNameProperty().get()).isEqualTo("Add second arm");
        interact(workspace::undo);
        interact(workspace::undo);
        assertThat(tool()).isEqualTo(firstTool());
    }

    @Test
    void aLocksModulesSlotsPumpAndVentAreChangedOnThePicture() {
        drag("#add-front-end").dropTo(at(Station.LOAD_LOCK));
        clickOn(at(new DropSpot.BufferModule(1)));
        chooseFromMenu(at(LOCKS), "Remove second slot");
        doubleClickOn(at(LOCKS));
        enter("12", KeyCode.TAB);
        enter("18", KeyCode.TAB);
        enter("25", KeyCode.ENTER);
        assertThat(tool().buffer(1))
                .isEqualTo(RealTools.locks(3, 1, 12, 18)
                        .withName("Load locks")
                        .withBack(BufferStep.Passage.FREE.withProcess(25)));
        type(KeyCode.DELETE)
                .type(KeyCode.L)
                .type(KeyCode.O)
                .type(KeyCode.P)
                .type(KeyCode.P)
                .type(KeyCode.P);
        assertThat(tool().buffer(1))
                .extracting(BufferStep::modules, BufferStep::slots, BufferStep::lock)
                .containsExactly(4, 2, Optional.empty());
        assertThat(textOf("#layout-hint")).contains("at most 4 modules");
    }

    @Test
    void aSignalIsRaisedInFreeOrderAndLeavesWhatWasPlayed() {
        interact(() ->
                workspace.open(new Document(RealTools.sample("two-armed-etcher").withoutCleaning())));
        settle();
        List<Transfer> played = playedBy(600);
        interact(() -> playback.seek(600));
        clickOn(at(new Chamber(2, 1, 2)));
        await(() -> textOf("#signal-outcome").startsWith("The shortest warning found"));
        clickOn("#raise-signal");
        settle();
        Plan plan = onFx(workspace::results).orElseThrow().chosen();
        assertThat(plan.method()).isEqualTo(Method.FREE_ORDER);
        assertThat(plan.run().orElseThrow().timeline().cleanings()).hasSize(1);
        assertThat(playedBy(600)).isEqualTo(played);
    }

    @Test
    void theNextEventIsEveryOperationOfATwoArmedRobotInTurn() {
        interact(() -> workspace.open(new Document(
                RealTools.sample("cooling-pass-through").withoutCleaning().withWafers(8))));
        settle();
        List<Double> starts = playedBy(Double.MAX_VALUE).stream()
                .flatMap(it -> Stream.of(it.unloadAt(), it.loadAt()))
                .distinct()
                .sorted()
                .toList();
        interact(() -> {
            for (double start : starts.subList(1, starts.size())) {
                playback.nextEvent();
                assertThat(playback.time()).isCloseTo(start, within(1e-5));
            }
        });
    }

    private List<Transfer> playedBy(double time) {
        return onFx(workspace::results).orElseThrow().chosen().run().orElseThrow().timeline().transfers().stream()
                .filter(transfer -> transfer.loadAt() < time)
                .toList();
    }
}
