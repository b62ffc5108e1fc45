package clustertakt.ui.workload;

import clustertakt.drawing.Box;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Picture;
import clustertakt.drawing.Surface;
import clustertakt.drawing.workload.WorkloadChart;
import clustertakt.ui.canvas.PaintedPane;
import clustertakt.ui.fields.Parts;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;

/** Shows where each step's, robot's and buffer's time goes. A click or the arrow keys select a row. */
public final class WorkloadView extends BorderPane {

    private final WorkloadViewModel model;
    private final PaintedPane canvas = new PaintedPane(this::paint);
    private final ScrollBar scrollBar = new ScrollBar();
    private final Tooltip tooltip = new Tooltip();

    public WorkloadView(WorkloadViewModel model) {
        this.model = model;
        setId("workload");
        setMinSize(0, 0);
        setCenter(canvas);
        setRight(scrollBar);
        scrollBar.setOrientation(Orientation.VERTICAL);
        scrollBar.setAccessibleText("Scroll the workload chart");
        scrollBar.setUnitIncrement(32);
        scrollBar.managedProperty().bind(scrollBar.visibleProperty());
        canvas.setAccessibleText("Workload chart");
        canvas.setFocusTraversable(true);
        canvas.repaintOn(model.paletteProperty(), scrollBar.valueProperty());
        model.chartProperty().addListener((chart, before, now) -> refresh());
        Parts.whileShown(this, model::update, model.resultsProperty());
        canvas.heightProperty().addListener((height, before, now) -> refresh());
        model.selectionProperty().addListener((selection, before, now) -> reveal());
        canvas.setOnMousePressed(event -> {
            canvas.requestFocus();
            model.select(rowAt(event.getY()));
            // A tab pane around the chart would take the focus on any press that reached it.
            event.consume();
        });
        canvas.setOnMouseMoved(event -> tooltip.setText(describe(rowAt(event.getY()))));
        Tooltip.install(canvas, tooltip);
        canvas.setOnScroll(event -> scrollTo(scrollBar.getValue() - event.getDeltaY()));
        canvas.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.UP) {
                model.step(event.getCode() == KeyCode.DOWN ? 1 : -1);
                event.consume();
            }
        });
        refresh();
    }

    /** The whole chart, for export; empty while there are no results. */
    public Optional<Picture> picture() {
        return model.picture();
    }

    private String describe(OptionalInt row) {
        return model.chart()
                .filter(chart -> row.isPresent())
                .map(chart -> chart.describe(row.getAsInt()))
                .orElse("Workload chart: the longest bar is the busiest part");
    }

    private Box area(WorkloadChart chart) {
        return new Box(0, -scrollBar.getValue(), canvas.getWidth(), Math.max(canvas.getHeight(), chart.leastHeight()));
    }

    Box rowBox(int row) {
        WorkloadChart chart = model.chart().orElseThrow();
        return chart.rowBox(row, area(chart));
    }

    private OptionalInt rowAt(double y) {
        return IntStream.range(0, model.rows().size())
                .filter(row -> y >= WorkloadChart.TOP && rowBox(row).contains(0, y))
                .findFirst();
    }

    private void refresh() {
        double content = model.chart().map(WorkloadChart::leastHeight).orElse(0.0);
        double hidden = Math.max(0, content - canvas.getHeight());
        scrollBar.setVisible(hidden > 0);
        scrollBar.setMax(hidden);
        scrollBar.setVisibleAmount(hidden * canvas.getHeight() / Math.max(1, content));
        scrollBar.setBlockIncrement(canvas.getHeight());
        scrollTo(scrollBar.getValue());
        canvas.setAccessibleText(describe(model.selectedRow()));
        canvas.repaint();
    }

    private void scrollTo(double value) {
        scrollBar.setValue(Math.max(0, Math.min(scrollBar.getMax(), value)));
    }

    private void reveal() {
        OptionalInt row = model.selectedRow();
        if (row.isPresent() && canvas.getHeight() > 0) {
            Box box = rowBox(row.getAsInt());
            scrollTo(scrollBar.getValue()
                    + Math.min(0, box.y() - WorkloadChart.TOP)
                    + Math.max(0, box.bottom() - canvas.getHeight()));
        }
        canvas.setAccessibleText(describe(row));
        canvas.repaint();
    }

    private void paint(Surface surface, Box bounds) {
        Palette palette = model.paletteProperty().get();
        model.chart()
                .ifPresentOrElse(
                        chart -> chart.paint(surface, area(chart), bounds, model.highlighted(), palette),
                        () -> surface.fillBox(bounds, palette.background()));
    }
}
