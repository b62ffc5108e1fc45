package clustertakt.ui.gantt;

import atlantafx.base.theme.Styles;
import clustertakt.drawing.gantt.Details;
import clustertakt.ui.fields.Parts;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The bar above the chart: a control for each key, and the overview of the run. */
final class GanttTools extends HBox {
    /** Below this width the buttons do without their words, to leave room for the overview. */
    private static final double WIDTH_FOR_WORDS = 800;

    private final GanttViewModel model;
    private final TextField wafer = Command.FIND_WAFER.describe(new TextField());
    private final MenuButton overlay = Command.OVERLAY.describe(new MenuButton());
    private final Button help;

    /** {@code done} runs when a control has had its say, to give the focus back to the chart. */
    GanttTools(GanttViewModel model, Consumer<Command> commands, Runnable done) {
        this.model = model;
        getStyleClass().add("gantt-tools");
        Consumer<Command> pressed = commands.andThen(command -> done.run());
        Button cleaning = withText(Command.GO_TO_CLEANING, pressed);
        Button violation = withText(Command.GO_TO_VIOLATION, pressed);
        violation.getStyleClass().add("alarm");
        help = Command.HELP.button(pressed);
        RunOverview overview = new RunOverview(model);
        HBox.setHgrow(overview, Priority.ALWAYS);
        HBox.setMargin(wafer, new Insets(0, 2, 0, 3));
        getChildren().addAll(cleaning, violation, wafer, overlay, overview);
        Stream.of(
                        Command.EARLIER,
                        Command.LATER,
                        Command.ZOOM_OUT,
                        Command.ZOOM_IN,
                        Command.FIT,
                        Command.WHOLE_RUN,
                        Command.COLLAPSE,
                        Command.LEGEND)
                .forEach(command -> getChildren().add(command.button(pressed)));
        getChildren().add(help);

        overlay.setMinWidth(44);
        widthProperty().subscribe(width -> {
            boolean narrow = width.doubleValue() > 0 && width.doubleValue() < WIDTH_FOR_WORDS;
            Stream.of(cleaning, violation, overlay)
                    .forEach(it -> it.setContentDisplay(narrow ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.LEFT));
        });
        setUpWafer(done);
        setUpOverlay(done);
        model.charts().chartProperty().subscribe(chart -> {
            cleaning.setDisable(
                    chart.flatMap(it -> it.landmarks().firstCleaning()).isEmpty());
            violation.setDisable(
                    chart.map(it -> it.landmarks().violations().isEmpty()).orElse(true));

            showOverlay();
        });
    }

    private static Button withText(Command command, Consumer<Command> commands) {
        Button button = command.button(commands);
        button.setText(command.title());
        return button;
    }

    private void setUpWafer(Runnable done) {
        Parts.selectOnClick(wafer);
        wafer.setPromptText("Find wafer");
        wafer.textProperty().addListener(changed -> wafer.pseudoClassStateChanged(Styles.STATE_DANGER, false));
        wafer.setOnAction(event -> {
            if (wafer.getText().isBlank() || model.findWafer(wafer.getText())) {
                wafer.clear();
                done.run();
            } else {
                wafer.pseudoClassStateChanged(Styles.STATE_DANGER, true);
                wafer.selectAll();
            }
        });
        wafer.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                wafer.clear();
                done.run();
                event.consume();
            }
        });
    }

    private void setUpOverlay(Runnable done) {
        ObjectProperty<Baseline> chosen = model.charts().baselineProperty();
        ToggleGroup group = new ToggleGroup();
        for (Baseline baseline : Baseline.values()) {
            RadioMenuItem item = new RadioMenuItem(baseline.title());
            item.setToggleGroup(group);
            item.setOnAction(event -> {
                chosen.set(baseline);
                done.run();
            });
            chosen.subscribe(now -> item.setSelected(now == baseline));
            overlay.showingProperty()
                    .addListener((showing, before, now) ->
                            item.setDisable(!model.charts().offers(baseline)));
            overlay.getItems().add(item);
        }
        chosen.addListener((choice, before, now) -> showOverlay());
        model.charts().overlayProperty().addListener((property, before, now) -> showOverlay());
    }

    /** The button says what the chart is compared with, and how much later the run ends. */
    private void showOverlay() {
        ChartsViewModel charts = model.charts();
        Optional<Details> summary =
                charts.chart().flatMap(chart -> charts.overlay().map(it -> Details.ofOverlay(chart, it)));
        String against = charts.baselineName();
        overlay.setText(summary.map(it -> "Ends " + it.facts().get(0).value() + " vs " + against)
                .orElse(charts.baselineProperty().get() == Baseline.NONE ? "Overlay" : "vs " + against + "…"));
        overlay.getTooltip().setText(summary.map(Details::text).orElse("Compare with another run (O)"));
    }

    void askForWafer() {
        wafer.requestFocus();
        wafer.selectAll();
    }

    void showKeys() {
        KeyList.showAt(help);
    }
}
