package clustertakt.ui.gantt;

import clustertakt.drawing.Box;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.drawing.gantt.Details;
import clustertakt.drawing.gantt.Frame;
import clustertakt.ui.canvas.PaintedPane;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.geometry.Point2D;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.util.Duration;

/**
 * The canvas with what floats over it: the playhead, the tooltip and the selection's card. These are nodes of their
 * own, so that playback and hovering never repaint the chart.
 */
final class ChartPane extends Pane {
    private static final Duration TOOLTIP_DELAY = Duration.millis(350);
    private static final double TOOLTIP_GAP = 14;

    private final GanttViewModel model;
    private final PaintedPane canvas = new PaintedPane(this::paint);
    private final Region playhead = marker("gantt-playhead");
    private final Region playheadGrip = marker("gantt-playhead-grip");
    private final DetailsCard tooltip = new DetailsCard("gantt-tooltip");
    private final PauseTransition resting = new PauseTransition(TOOLTIP_DELAY);
    private final SelectionCard card;
    private final ChartMouse mouse;

    ChartPane(GanttViewModel model, Consumer<Command> commands) {
        this.model = model;
        card = new SelectionCard(model, commands, canvas::requestFocus);
        mouse = new ChartMouse(model, canvas);
        BarMenu.install(model, canvas);
        canvas.setId("gantt-chart");
        canvas.setFocusTraversable(true);
        tooltip.setMouseTransparent(true);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        getChildren().addAll(canvas, playhead, playheadGrip, card.node(), tooltip);

        canvas.repaintOn(
                model.viewport().frameProperty(),
                model.marks().marksProperty(),
                model.paletteProperty(),
                model.resultsProperty(),
                model.busyProperty(),
                canvas.focusVisibleProperty());
        model.marks()
                .detailsProperty()
                .subscribe(details -> canvas.setAccessibleText(details.map(Details::text)
                        .orElse("Gantt chart. The arrow keys select a bar, and ? lists the keys.")));
        model.playheadProperty().addListener((time, before, now) -> placePlayhead());
        model.viewport().frameProperty().addListener((frame, before, now) -> tooltip.setVisible(false));
        mouse.pointerProperty().addListener((pointer, before, now) -> pointed());
        resting.setOnFinished(event -> showTooltip());
    }

    private static Region marker(String name) {
        Region marker = new Region();
        marker.setId(name);
        marker.getStyleClass().add(name);
        marker.setManaged(false);
        marker.setMouseTransparent(true);
        return marker;
    }

    ChartMouse mouse() {
        return mouse;
    }

    void focusChart() {
        canvas.requestFocus();
    }

    @Override
    protected void layoutChildren() {
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            canvas.resize(getWidth(), getHeight());
            model.viewport().resize(getWidth(), getHeight());
        }
        model.viewport().frame().ifPresent(card::place);
        placePlayhead();
    }

    private void placePlayhead() {
        OptionalDouble time = model.playheadProperty().get();
        Optional<Double> x = model.viewport()
                .frame()
                .filter(frame -> time.isPresent() && frame.window().contains(time.getAsDouble()))
                .map(frame -> snapPositionX(frame.x(time.getAsDouble())));
        playhead.setVisible(x.isPresent());
        playheadGrip.setVisible(x.isPresent());
        x.ifPresent(at -> {
            double top = model.viewport().frame().orElseThrow().plot().y();
            playhead.resizeRelocate(at - 1, top - 2, 2, Math.max(0, getHeight() - top + 2));
            playheadGrip.resizeRelocate(at - 5, top - 10, 10, 10);
        });
    }

    private void pointed() {
        if (tooltip.isVisible()) {
            showTooltip();
        } else {
            resting.playFromStart();
        }
    }

    private void showTooltip() {
        Optional<Point2D> pointer = mouse.pointerProperty().get();
        tooltip.show(pointer.flatMap(at -> model.viewport().frame().flatMap(frame -> detailsAt(frame, at))));
        pointer.filter(at -> tooltip.isVisible())
                .ifPresent(at -> tooltip.place(
                        width -> at.getX() + TOOLTIP_GAP + width < getWidth()
                                ? at.getX() + TOOLTIP_GAP
                                : at.getX() - TOOLTIP_GAP - width,
                        at.getY() + TOOLTIP_GAP,
                        new Box(0, 0, getWidth(), getHeight())));
    }

    /** A label is given in full, since the chart may have cut it short. */
    private Optional<Details> detailsAt(Frame frame, Point2D at) {
        return frame.barAt(at.getX(), at.getY())
                .map(bar -> Details.ofBar(frame.chart(), bar, model.charts().overlay()))
                .filter(details -> !model.marks().detailsProperty().get().equals(Optional.of(details)))
                .or(() -> frame.lotAt(at.getX(), at.getY()).stream()
                        .mapToObj(lot -> Details.ofLot(frame.chart(), lot))
                        .findFirst())
                .or(() -> frame.labelAt(at.getX(), at.getY())
                        .map(place -> new Details(frame.chart().tool().nameOf(place), List.of(), "")));
    }

    private void paint(Surface surface, Box bounds) {
        Palette palette = model.paletteProperty().get();
        Optional<Frame> frame = model.viewport().frame();
        if (frame.isPresent()) {
            frame.get().paint(surface, model.marks().marks(), palette);
        } else {
            surface.fillBox(bounds, palette.background());
            TextStyle style = new TextStyle(13, palette.mutedText()).centred();
            surface.text(model.charts().absence(), bounds.centreX(), bounds.centreY(), style);
        }
        if (canvas.isFocusVisible()) {
            surface.stroke(Outline.rectangle(bounds.grown(-1)), new Pen(palette.accent(), 2));
        }
    }
}
