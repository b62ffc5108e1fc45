package clustertakt.ui.layout;

import clustertakt.drawing.Box;
import clustertakt.drawing.layout.Floorplan;
import clustertakt.model.Place;
import clustertakt.model.Tool;
import clustertakt.ui.ViewTest;
import clustertakt.ui.playback.PlaybackBar;
import clustertakt.ui.playback.PlaybackViewModel;
import clustertakt.ui.workspace.Workspace;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.Parent;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.BorderPane;
import org.testfx.robot.Motion;

/** The layout editor in a tab under the playback bar, and ways to point at its parts. */
abstract class LayoutWindow extends ViewTest {
    PlaybackViewModel playback;
    private LayoutCanvas canvas;

    @Override
    protected Parent view(Workspace shown) {
        playback = new PlaybackViewModel(shown);
        LayoutView view = new LayoutView(new LayoutViewModel(shown), new TopViewModel(shown, playback));
        canvas = view.canvas();
        BorderPane root = new BorderPane(new TabPane(new Tab("Layout", view)));
        root.setTop(new PlaybackBar(playback));
        return root;
    }

    Point2D at(Place place) {
        return middleOf(plan -> place instanceof Place.OfStep step ? plan.cardOf(step) : plan.boxOf(place));
    }

    Point2D at(DropSpot spot) {
        return onFx(() -> canvas.localToScreen(canvas.viewport().pointOf(spot)));
    }

    Point2D middleOf(Function<Floorplan, Box> part) {
        return onFx(() -> {
            Box box = canvas.viewport()
                    .camera()
                    .toView(part.apply(canvas.viewport().floorplan()));
            return canvas.localToScreen(box.centreX(), box.centreY());
        });
    }

    Viewport viewport() {
        return onFx(canvas::viewport);
    }

    Tool tool() {
        return onFx(workspace::tool);
    }

    String textOf(String query) {
        return onFx(() -> lookup(query).queryLabeled().getText());
    }

    void enter(String text, KeyCode then) {
        write(text, 0).type(then);
    }

    /** The headless platform does not turn a right click into the request for a menu. */
    void chooseFromMenu(Point2D point, String item) {
        clickOn(point, Motion.DIRECT, MouseButton.SECONDARY);
        interact(() -> canvas.fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, point.getX(), point.getY(), false, null)));
        clickOn(item);
    }
}
