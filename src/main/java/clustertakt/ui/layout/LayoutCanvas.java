package clustertakt.ui.layout;

import clustertakt.drawing.Box;
import clustertakt.drawing.Surface;
import clustertakt.drawing.layout.Camera;
import clustertakt.drawing.layout.LayoutPainter;
import clustertakt.model.Chamber;
import clustertakt.model.Station;
import clustertakt.ui.canvas.PaintedPane;
import clustertakt.ui.playback.SignalCard;
import clustertakt.ui.playback.SignalViewModel;
import clustertakt.ui.workspace.Selection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** The top view of the tool, at rest or at the playhead, and the cards that float over it. */
final class LayoutCanvas extends Region {
    private static final double ZOOM_PER_WHEEL_PIXEL = 0.004;

    private final TopViewModel model;
    private final boolean showsSelection;
    private final Viewport viewport;
    private final PaintedPane pane = new PaintedPane(this::paint);
    private final Pane frame = new Pane(this) {
        @Override
        protected void layoutChildren() {
            layOutCards();
        }
    };
    private final Map<Region, Supplier<Point2D>> cards = new LinkedHashMap<>();
    private final SignalViewModel signal;
    private final Navigator navigator;
    private Consumer<Overlay> overlay = unused -> {};

    LayoutCanvas(TopViewModel model, boolean forEditing) {
        this.model = model;
        showsSelection = forEditing;
        viewport = new Viewport(model.tool(), forEditing, this::repaint);
        navigator = new Navigator(model, viewport);
        pane.repaintOn(
                model.documentProperty(),
                model.resultsProperty(),
                model.selectionProperty(),
                model.playheadProperty(),
                model.paletteProperty(),
                model.playback().runProperty(),
                model.playback().playingProperty());
        model.onOpen(() -> viewport.reset(model.tool()));
        setId(forEditing ? "layout-canvas" : "present-canvas");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Top view of the tool");
        getChildren().add(pane);
        setOnScroll(this::scrolled);
        setOnZoom(event -> viewport().zoom(event.getZoomFactor(), event.getX(), event.getY()));
        frame.setMinSize(0, 0);
        frame.setPrefSize(600, 240);
        frame.getStylesheets()
                .add(Objects.requireNonNull(LayoutCanvas.class.getResource("layout.css"))
                        .toExternalForm());
        signal = model.signal();
        SignalCard card = new SignalCard(signal, this::requestFocus);
        card.visibleProperty().addListener((visible, before, now) -> repaint());
        attach(navigator, () -> new Point2D((getWidth() - navigator.getWidth()) / 2, getHeight()));
        attach(card, () -> besideChamber(card));
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> signal.dismiss());
    }

    /** What goes into a scene. The cards are the canvas's siblings in it, so that their events never reach it. */
    Pane frame() {
        return frame;
    }

    /** Floats a card over the picture with its top left corner at a point, or as near as keeps it in view. */
    void attach(Region card, Supplier<Point2D> corner) {
        cards.put(card, corner);
        frame.getChildren().add(card);
    }

    void setOverlay(Consumer<Overlay> painter) {
        overlay = painter;
    }

    void repaint() {
        pane.repaint();
        navigator.repaint();
        frame.requestLayout();
    }

    Viewport viewport() {
        viewport.show(model.tool(), new Box(0, 0, getWidth(), getHeight()));
        return viewport;
    }

    void revealSelection() {
        model.selectedPlace()
                .ifPresent(place -> viewport().reveal(viewport.boxOf(place).grown(12)));
    }

    /** The part at a point, or the cleaning whose badge is there. A badge of several gives them in turn. */
    Selection selectionAt(Point2D point) {
        Camera camera = viewport().camera();
        return model.selectionAt(viewport.floorplan(), camera.planX(point.getX()), camera.planY(point.getY()));
    }

    /** Whether a moment of the run is shown, and not the tool at rest. */
    boolean isAnimated() {
        return model.animatedRun().isPresent();
    }

    /** Offers to raise the signal of the chamber at a point, if one is there and the run is shown. */
    boolean offerSignalAt(Point2D point) {
        if (isAnimated()
                && selectionAt(point) instanceof Selection.OfPlace it
                && it.place() instanceof Chamber chamber) {
            offerSignal(chamber);
            return true;
        }
        return false;
    }

    boolean isOfferingSignal() {
        return signal.chamber().isPresent();
    }

    void offerSignal(Chamber chamber) {
        signal.open(chamber);
    }

    @Override
    protected void layoutChildren() {
        pane.resize(getWidth(), getHeight());
    }

    private void layOutCards() {
        resize(frame.getWidth(), frame.getHeight());
        navigator.setVisible(viewport().overflows());
        cards.forEach((card, corner) -> {
            if (card.isVisible()) {
                card.resize(card.prefWidth(-1), card.prefHeight(card.prefWidth(-1)));
                Point2D at = corner.get();
                card.relocate(
                        Math.rint(Math.max(4, Math.min(getWidth() - card.getWidth() - 4, at.getX()))),
                        Math.rint(Math.max(4, Math.min(getHeight() - card.getHeight() - 4, at.getY()))));
            }
        });
    }

    private Point2D besideChamber(Region card) {
        Box box = viewport()
                .boxOf(model.signalledPlace().orElse(Station.LOAD_LOCK))
                .grown(14);
        boolean right = box.right() + card.getWidth() < getWidth();
        return new Point2D(right ? box.right() : box.x() - card.getWidth(), box.centreY() - card.getHeight() / 2);
    }

    private void scrolled(ScrollEvent event) {
        if (Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())) {
            viewport().pan(event.getDeltaX(), 0);
        } else {
            viewport().zoom(Math.exp(ZOOM_PER_WHEEL_PIXEL * event.getDeltaY()), event.getX(), event.getY());
        }
        event.consume();
    }

    private void paint(Surface surface, Box bounds) {
        LayoutPainter painter = model.painter(viewport().floorplan(), showsSelection);
        model.animatedRun()
                .ifPresentOrElse(
                        run -> painter.paint(
                                surface,
                                viewport.camera(),
                                bounds,
                                run,
                                model.playback().time()),
                        () -> painter.paint(surface, viewport.camera(), bounds));
        overlay.accept(new Overlay(surface, model.paletteProperty().get(), viewport));
    }
}
