package clustertakt.ui.gantt;

import clustertakt.drawing.Box;
import clustertakt.drawing.gantt.Bar;
import clustertakt.drawing.gantt.Frame;
import clustertakt.drawing.gantt.Marks;
import clustertakt.drawing.gantt.TimeWindow;
import clustertakt.model.Chamber;
import clustertakt.model.Tool;
import clustertakt.ui.ViewTest;
import clustertakt.ui.playback.PlaybackViewModel;
import clustertakt.ui.workspace.Selection;
import clustertakt.ui.workspace.Workspace;
import java.util.function.UnaryOperator;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.StackPane;
import org.junit.jupiter.api.BeforeEach;

/** Shows the Gantt chart of Example 1, with room for all its rows. */
abstract class GanttFixture extends ViewTest {
    static final Chamber CLEANED = new Chamber(3, 1, 1);

    GanttView view;
    StackPane holder;

    @Override
    protected Parent view(Workspace workspace) {
        view = new GanttView(new GanttViewModel(workspace, new PlaybackViewModel(workspace)));
        view.setMaxSize(970, 440);
        holder = new StackPane(view);
        return new TabPane(new Tab("Gantt", holder));
    }

    @BeforeEach
    void focusTheChart() {
        interact(() -> canvas().requestFocus());
    }

    Node canvas() {
        return view.lookup("#gantt-chart");
    }

    Frame frame() {
        return onFx(() -> view.model().viewport().frame().orElseThrow());
    }

    TimeWindow shown() {
        return frame().window();
    }

    Marks marks() {
        return onFx(() -> view.model().marks().marks());
    }

    Selection selection() {
        return onFx(workspace::selection);
    }

    Bar cleaning() {
        return frame().chart().landmarks().firstCleaning().orElseThrow();
    }

    Bar stay(int wafer, Chamber step) {
        return frame().chart().barOf(wafer, step, 0).orElseThrow();
    }

    Point2D at(double x, double y) {
        return onFx(() -> canvas().localToScreen(x, y));
    }

    Point2D middleOf(Bar bar) {
        Box box = frame().boxOf(bar);
        return at(box.centreX(), box.centreY());
    }

    /** The text of the card with this id; empty while it is hidden. */
    String card(String id) {
        return onFx(() -> view.lookup(id).isVisible() ? view.lookup(id).getAccessibleText() : "");
    }

    /** Presses the button and moves, but does not let go. */
    void hold(Point2D from, double right, double down) {
        moveTo(from).press(MouseButton.PRIMARY).moveTo(from.add(right, down));
    }

    void edit(UnaryOperator<Tool> change) {
        interact(() -> workspace.edit("Edit", change));
        awaitChart();
    }

    void awaitChart() {
        await(() -> view.model().charts().isCurrent());
        settle();
    }
}
