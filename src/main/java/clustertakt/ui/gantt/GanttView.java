package clustertakt.ui.gantt;

import clustertakt.drawing.Picture;
import clustertakt.drawing.gantt.Frame;
import clustertakt.ui.playback.SignalCard;
import java.util.Objects;
import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;

/** The Gantt chart of the run, with its controls. Its keys work while it has the focus. */
public final class GanttView extends Pane {
    private static final double ZOOM_STEP = 1.4;
    private static final double PAN_STEP = 0.12;
    private static final double CARD_GAP = 18;

    private final GanttViewModel model;
    private final GanttTools tools;
    private final ChartPane chart;
    private final LegendPane legend;
    private final SignalCard signal;
    private final ScrollBar scrollBar = new ScrollBar();

    public GanttView(GanttViewModel model) {
        this.model = model;
        chart = new ChartPane(model, this::run);
        tools = new GanttTools(model, this::run, chart::focusChart);
        legend = new LegendPane(model);
        signal = new SignalCard(model.cleanings().signal(), chart::focusChart);
        signal.visibleProperty().addListener((visible, before, now) -> requestLayout());
        chart.addEventFilter(
                MouseEvent.MOUSE_PRESSED, event -> model.cleanings().signal().dismiss());
        signal.addEventHandler(MouseEvent.MOUSE_PRESSED, MouseEvent::consume);
        setId("gantt");
        getStyleClass().add("gantt");
        getStylesheets().add(styleSheet());
        setMinSize(0, 0);
        setPrefSize(970, 280);
        getChildren().addAll(tools, legend, chart, scrollBar, signal);

        scrollBar.setOrientation(Orientation.VERTICAL);
        scrollBar.setAccessibleText("Scroll the rows of the Gantt chart");
        scrollBar.setUnitIncrement(2 * ViewportViewModel.LEGIBLE_ROW);
        scrollBar.valueProperty().addListener((value, before, now) -> {
            if (model.viewport()
                    .frame()
                    .filter(frame -> frame.scroll() == now.doubleValue())
                    .isEmpty()) {
                model.viewport().scrollTo(now.doubleValue());
            }
        });
        model.viewport().frameProperty().addListener((frame, before, now) -> now.ifPresent(this::showScroll));
        addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            chart.focusChart();
            // A tab pane around the chart would take the focus on any press that reached it.
            event.consume();
        });
        addEventHandler(KeyEvent.KEY_PRESSED, this::onKey);
        addEventHandler(KeyEvent.KEY_TYPED, this::onKey);
        sceneProperty().addListener((scene, before, now) -> {
            model.charts().setActive(now != null);
            model.cleanings().signal().dismiss();
        });
    }

    static String styleSheet() {
        return Objects.requireNonNull(GanttView.class.getResource("gantt.css")).toExternalForm();
    }

    /** What is in view, with the legend, for export; empty while there is no chart. */
    public Optional<Picture> picture() {
        return model.picture();
    }

    /** Shows the next cleaning. */
    public void goToCleaning() {
        model.goToCleaning();
    }

    /** Shows the next violation. */
    public void goToViolation() {
        model.goToViolation();
    }

    GanttViewModel model() {
        return model;
    }

    private void onKey(KeyEvent event) {
        if (signal.isFocusWithin()) {
            return;
        } else if (event.getCode() == KeyCode.PAGE_UP || event.getCode() == KeyCode.PAGE_DOWN) {
            model.viewport().scrollPage(event.getCode() == KeyCode.PAGE_UP ? -1 : 1);
            event.consume();
        } else if (!(event.getTarget() instanceof TextInputControl)) {
            Command.of(event).ifPresent(command -> {
                run(command);
                event.consume();
            });
        }
    }

    private void run(Command command) {
        ViewportViewModel viewport = model.viewport();
        switch (command) {
            case GO_TO_CLEANING -> model.goToCleaning();
            case GO_TO_VIOLATION -> model.goToViolation();
            case FIND_WAFER -> tools.askForWafer();
            case OVERLAY -> model.charts().nextBaseline();
            case ZOOM_IN -> zoom(ZOOM_STEP);
            case ZOOM_OUT -> zoom(1 / ZOOM_STEP);
            case EARLIER -> viewport.pan(-PAN_STEP);
            case LATER -> viewport.pan(PAN_STEP);
            case FIT -> model.fitSelection();
            case WHOLE_RUN -> viewport.showWholeRun();
            case COLLAPSE -> viewport.toggleAll();
            case LEGEND -> legend.toggle();
            case PREVIOUS_BAR -> model.stepAlong(-1);
            case NEXT_BAR -> model.stepAlong(1);
            case BAR_ABOVE -> model.stepAcross(-1);
            case BAR_BELOW -> model.stepAcross(1);
            case RAISE_SIGNAL -> model.cleanings().signalSelected();
            case REMOVE_CLEANING -> model.marks().marks().picked().ifPresent(model.cleanings()::removeCleaning);
            case HELP -> tools.showKeys();
            case DISMISS -> {
                if (!chart.mouse().cancelDrag()) {
                    model.marks().dismiss();
                }
                chart.focusChart();
            }
        }
    }

    /** At the pointer where it is over the plot, else at the selected bar where that is in view, else at the middle. */
    private void zoom(double factor) {
        model.viewport().frame().ifPresent(frame -> {
            double anchor = chart.mouse()
                    .pointerProperty()
                    .get()
                    .map(at -> frame.timeAt(at.getX()))
                    .or(() -> model.marks().marks().picked().map(bar -> (bar.start() + bar.end()) / 2))
                    .filter(frame.window()::contains)
                    .orElse(frame.window().middle());
            model.viewport().zoom(factor, anchor);
        });
    }

    private void showScroll(Frame frame) {
        double hidden = model.viewport().hiddenHeight();
        scrollBar.setValue(frame.scroll());
        scrollBar.setMax(hidden);
        scrollBar.setVisibleAmount(hidden * frame.plot().height() / frame.rows().height());
        scrollBar.setBlockIncrement(frame.plot().height());
    }

    @Override
    protected void layoutChildren() {
        double width = getWidth();
        double top = snapSizeY(tools.prefHeight(width));
        double room = Math.max(0, getHeight() - top);
        double key = Math.min(room, legend.heightWithin(width, room));
        scrollBar.setVisible(!model.viewport().fits(room - key));
        double bar = scrollBar.isVisible() ? snapSizeX(scrollBar.prefWidth(-1)) : 0;
        legend.setVisible(key > 0);
        tools.resizeRelocate(0, 0, width, top);
        chart.resizeRelocate(0, top, width - bar, room - key);
        scrollBar.resizeRelocate(width - bar, top, bar, room - key);
        legend.resizeRelocate(0, getHeight() - key, width, key);
        placeSignal();
    }

    /** At the right, or at the left where it would cover the selected bar. */
    private void placeSignal() {
        double width = snapSizeX(signal.prefWidth(-1));
        double height = snapSizeY(signal.prefHeight(width));
        double right = Math.max(0, getWidth() - width - CARD_GAP);
        boolean covers = model.viewport()
                .frame()
                .flatMap(frame -> model.marks().marks().picked().map(frame::boxOf))
                .filter(bar -> bar.right() > right)
                .isPresent();
        signal.resizeRelocate(
                covers ? Frame.LABEL_WIDTH : right,
                snapPositionY(Math.max(0, (getHeight() - height) / 2)),
                width,
                height);
    }
}
