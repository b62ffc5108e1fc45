package clustertakt.ui.present;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Days;
import clustertakt.Tools;
import clustertakt.drawing.Box;
import clustertakt.drawing.layout.Camera;
import clustertakt.drawing.layout.Floorplan;
import clustertakt.engine.result.Plan;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.Document;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.ui.ViewTest;
import clustertakt.ui.playback.PlaybackViewModel;
import clustertakt.ui.workspace.Workspace;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PresentationTest extends ViewTest {
    private PlaybackViewModel playback;
    private Presentation presentation;
    private boolean startedPlaying;

    @Override
    protected Parent view(Workspace shown) {
        playback = new PlaybackViewModel(shown);
        presentation = new Presentation(new PresentViewModel(shown, playback));
        return new Pane();
    }

    @BeforeEach
    void present() {
        interact(() -> {
            presentation.show(stage);
            startedPlaying = playback.playingProperty().get();
            playback.pause();
        });
    }

    @AfterEach
    void closeWhatIsLeft() {
        interact(() -> List.copyOf(Window.getWindows()).stream()
                .filter(it -> !it.equals(stage))
                .forEach(Window::hide));
    }

    private List<String> texts() {
        return onFx(() -> lookup(".label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList());
    }

    @Test
    void itFillsTheScreenPlaysAndShowsTheHeadlineFigures() {
        assertThat(startedPlaying).isTrue();
        assertThat(((Stage) window("ClusterTakt: Present")).isFullScreen()).isTrue();
        assertThat(texts()).contains("Feasible", "54.5 wafers/h", "78 s", "C2.S2");
    }

    @Test
    void theKeysPauseGoToTheCleaningAndStepIntoIt() {
        type(KeyCode.SPACE);
        await(() -> playback.time() > 0);
        type(KeyCode.SPACE, KeyCode.HOME, KeyCode.C);
        assertThat(playback.playingProperty().get()).isFalse();
        for (int event = 0; event < 40 && !playback.captionProperty().get().contains("being cleaned"); event++) {
            type(KeyCode.RIGHT);
        }
        assertThat(texts()).contains("C3.S1 chamber 1 is being cleaned on its signal: 157 s");
    }

    @Test
    void aClickOnAChamberRaisesItsSignalAndUndoTakesItBack() {
        interact(() -> playback.seek(2000));
        raiseSignalOf(new Chamber(2, 2, 1));
        assertThat(workspace.tool().cleanings()).extracting(Cleaning::chamber).endsWith(new Chamber(2, 2, 1));
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(workspace.tool()).isEqualTo(Tools.example1());
    }

    @Test
    void aDayOfLotsPlaysAndTakesALiveSignal() {
        interact(() -> workspace.open(new Document(Days.smallEtcher())));
        settle();
        interact(() -> playback.seek(300));
        assertThat(texts()).anyMatch(text -> text.startsWith("Running Lot 1"));
        raiseSignalOf(new Chamber(2, 2, 1));
        settle();
        Plan plan = onFx(workspace::results).orElseThrow().chosen();
        assertThat(plan.feasible()).isTrue();
        interact(() -> playback.seek(
                plan.run().orElseThrow().outcomes().get(0).signalAt().orElseThrow()));
        assertThat(texts()).anyMatch(text -> text.startsWith("Strip chamber 1 signalled with wafer "));
    }

    private void raiseSignalOf(Chamber clicked) {
        clickOn(onFx(() -> {
            Node canvas = lookup("#present-canvas").query();
            Bounds size = canvas.getLayoutBounds();
            Camera camera = Camera.fitting(workspace.tool(), new Box(0, 0, size.getWidth(), size.getHeight()), 4);
            Box chamber = camera.toView(new Floorplan(workspace.tool(), camera.zoom()).boxOf(clicked));
            return canvas.localToScreen(chamber.centreX(), chamber.centreY());
        }));
        await(() -> !lookup("#raise-signal").query().isDisabled());
        type(KeyCode.ENTER);
    }

    @Test
    void anInfeasiblePlanShowsItsReasonAndNoRate() {
        interact(() -> workspace.edit("Longer", tool -> tool.withCleaning(0, it -> it.withDuration(163))));
        settle();
        String reason = onFx(workspace::results)
                .orElseThrow()
                .chosen()
                .problem()
                .orElseThrow()
                .sentence();
        assertThat(texts()).contains("Beyond the paper's method", reason).doesNotContain("54.5 wafers/h");
    }

    @Test
    void escapeLeavesAndPausesAndItCanBeShownAgain() {
        type(KeyCode.SPACE, KeyCode.ESCAPE);
        assertThat(listWindows()).containsExactly(stage);
        assertThat(playback.playingProperty().get()).isFalse();
        interact(() -> presentation.show(stage));
        assertThat(texts()).contains("Feasible");
    }

    @Test
    void aLongCaptionShrinksToStayWhole() {
        interact(() -> workspace.edit(
                "Rename",
                tool -> tool.withStep(
                        new Place.OfStep(3, 1),
                        it -> it.withName("Main etch of the gate oxide, with the long over-etch"))));
        settle();
        interact(() -> playback.seek(600));
        assertThat(onFx(() -> {
                    Label caption = lookup("#present-caption").query();
                    caption.getScene().getRoot().applyCss();
                    caption.getScene().getRoot().layout();
                    assertThat(caption.localToScene(caption.getLayoutBounds()).getMaxX())
                            .isLessThan(caption.getScene().getWidth());
                    return ((Text) caption.lookup(".text")).getText();
                }))
                .endsWith("before it is cleaned");
    }

    @Test
    void aRunWithNoCleaningOffersNoneToGoTo() {
        assertThat(onFx(() -> lookup("#present-cleaning").query().isDisabled())).isFalse();
        interact(() -> workspace.edit("Remove", Tool::withoutCleaning));
        settle();
        assertThat(onFx(() -> lookup("#present-cleaning").query().isDisabled())).isTrue();
    }

    @Test
    void itHasNoOwnerSoThatAMacLetsItFillTheScreenAndStillClosesWithTheMainWindow() {
        Stage shown = (Stage) window("ClusterTakt: Present");
        assertThat(shown.getOwner()).isNull();
        interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_HIDING)));
        assertThat(onFx(shown::isShowing)).isFalse();
    }
}
