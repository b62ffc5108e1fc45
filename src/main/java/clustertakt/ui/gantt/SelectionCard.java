package clustertakt.ui.gantt;

import clustertakt.drawing.Box;
import clustertakt.drawing.gantt.Bar;
import clustertakt.drawing.gantt.Frame;
import clustertakt.drawing.gantt.Marks;
import clustertakt.drawing.gantt.TimeWindow;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** The card with the details of what is selected, and the controls that go with it. */
final class SelectionCard {
    private static final double GAP = 6;

    private final GanttViewModel model;
    private final DetailsCard card = new DetailsCard("gantt-details");
    private final Button clean = new Button("Clean after this wafer");
    private final Button raise;
    private final Button remove;
    private final HBox footer = new HBox();

    /** {@code done} runs after each control, to give the focus back to the chart. */
    SelectionCard(GanttViewModel model, Consumer<Command> runner, Runnable done) {
        this.model = model;
        Consumer<Command> commands = runner.andThen(command -> done.run());
        remove = Command.REMOVE_CLEANING.button(commands);
        // The signal's own card takes the focus.
        raise = Command.RAISE_SIGNAL.button(runner);
        raise.setText("Signal…");
        raise.setContentDisplay(ContentDisplay.LEFT);
        clean.setId("gantt-clean-after");
        clean.setOnAction(event -> {
            model.marks().marks().picked().ifPresent(model.cleanings()::cleanAfter);
            done.run();
        });
        Stream.of(Command.PREVIOUS_BAR, Command.NEXT_BAR, Command.BAR_ABOVE, Command.BAR_BELOW)
                .forEach(command -> footer.getChildren().add(command.button(commands)));
        Region gap = new Region();
        gap.setMinWidth(GAP);
        HBox.setHgrow(gap, Priority.ALWAYS);
        footer.getChildren().addAll(gap, raise, clean, remove);
        footer.setAlignment(Pos.CENTER_LEFT);
        Stream.of(raise, clean, remove, footer)
                .forEach(node -> node.managedProperty().bind(node.visibleProperty()));
        card.addControls(Command.DISMISS.button(commands), footer);
        model.marks().detailsProperty().addListener((details, before, now) -> refresh());
        model.cleanings().signal().chamberProperty().addListener((chamber, before, now) -> refresh());
    }

    DetailsCard node() {
        return card;
    }

    private void refresh() {
        Marks marks = model.marks().marks();
        Optional<Bar> bar = marks.picked().filter(it -> marks.range().isEmpty());
        footer.setVisible(bar.isPresent());
        clean.setVisible(bar.filter(CleaningEditsViewModel::canCleanAfter).isPresent());
        raise.setVisible(clean.isVisible());
        remove.setVisible(bar.filter(it -> it.trigger().isPresent()).isPresent());
        card.show(model.marks()
                .detailsProperty()
                .get()
                .filter(it -> model.cleanings().signal().chamber().isEmpty()));
    }

    /** In the lower right corner, or in the lower left where it would cover what it describes. */
    void place(Frame frame) {
        if (!card.isVisible()) {
            return;
        }
        Marks marks = model.marks().marks();
        Optional<TimeWindow> subject =
                marks.range().or(() -> marks.picked().map(bar -> new TimeWindow(bar.start(), bar.end())));
        double subjectStart = subject.map(time -> frame.x(time.from())).orElse(0.0);
        double subjectEnd = subject.map(time -> frame.x(time.to())).orElse(0.0);
        Box room = frame.plot().grown(-GAP);
        card.place(
                width -> subjectEnd > room.right() - width && subjectStart - room.x() > room.right() - subjectEnd
                        ? room.x()
                        : room.right(),
                room.bottom(),
                room);
    }
}
