package clustertakt.ui.layout;

import javafx.geometry.Point2D;
import javafx.scene.layout.BorderPane;

/** The top view for an audience: nothing can be edited, but a click on a chamber offers to raise its signal. */
public final class AnimationView extends BorderPane {
    public AnimationView(TopViewModel model) {
        LayoutCanvas canvas = new LayoutCanvas(model, false);
        canvas.setOnMouseClicked(event -> canvas.offerSignalAt(new Point2D(event.getX(), event.getY())));
        setCenter(canvas.frame());
    }
}
