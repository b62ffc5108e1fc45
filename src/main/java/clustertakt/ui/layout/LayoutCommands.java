package clustertakt.ui.layout;

import clustertakt.drawing.Box;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.ui.fields.Input;
import clustertakt.ui.fields.ToolOption;
import clustertakt.ui.workspace.Selection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** Every command of the editor with its key, from which the context menu is made too. */
final class LayoutCommands {
    private static final double PAN_PIXELS = 60;

    private final LayoutViewModel model;
    private final LayoutCanvas canvas;
    private final List<List<Command>> groups;
    private final ContextMenu menu = new ContextMenu();

    /** A command, which the menu lists only where it is {@code offered}. Its key works anywhere, or says why not. */
    private record Command(Supplier<String> title, KeyCombination key, BooleanSupplier offered, Runnable action) {
        Command(String title, String key, BooleanSupplier offered, Runnable action) {
            this(() -> title, KeyCombination.valueOf(key), offered, action);
        }
    }

    LayoutCommands(LayoutViewModel model, LayoutCanvas canvas, InlineEditor editor) {

        this.model = model;
        this.canvas = canvas;
        BooleanSupplier step = is(Place.OfStep.class, Chamber.class);
        BooleanSupplier cleaning = () -> model.selection() instanceof Selection.OfCleaning;
        BooleanSupplier copyable = is(Place.OfStep.class, Chamber.class, Place.OfCluster.class, Place.OfRobot.class);
        BooleanSupplier movable = is(Place.OfStep.class, Place.OfCluster.class, Station.Buffer.class);
        BooleanSupplier timed = either(cleaning, is(Place.OfStep.class, Chamber.class, Place.OfRobot.class));
        BooleanSupplier buffer = is(Station.Buffer.class);
        BooleanSupplier deletable = either(
                either(cleaning, model::hasSpareModule), is(Place.OfStep.class, Chamber.class, Place.OfCluster.class));
        BooleanSupplier chamber = is(Chamber.class);
        BooleanSupplier roomy = () -> !chamber.getAsBoolean() && !cleaning.getAsBoolean();
        groups = List.of(
                List.of(
                        new Command("Trigger cleaning", "T", step, () -> model.add(PartToPlace.New.CLEANING)),
                        toggle("D", model::down, "Select a chamber first."),
                        new Command("How often to clean?", "H", step, model::askHowOften),
                        new Command(
                                "Raise cleaning signal now…",
                                "R",
                                () -> chamber.getAsBoolean() && canvas.isAnimated(),
                                this::raise)),
                List.of(
                        new Command(
                                "Edit times",
                                "Enter",
                                either(
                                        timed,
                                        () -> model.loadLock()
                                                .filter(model::has)
                                                .isPresent()),
                                () -> editor.open(Input.Kind.TIME)),
                        new Command("Rename", "F2", movable, () -> editor.open(Input.Kind.NAME))),
                List.of(
                        new Command("Add parallel chamber", "P", step, () -> model.add(PartToPlace.New.CHAMBER)),
                        new Command("Add parallel module", "P", buffer, () -> model.add(PartToPlace.New.CHAMBER)),
                        toggle("A", model::secondArm, "Select a robot first."),
                        toggle("O", model::secondSlot, "Select a buffer first."),
                        toggle("L", model::loadLock, "Select a buffer first."),
                        new Command("Add step", "S", roomy, () -> model.add(PartToPlace.New.STEP)),
                        new Command("Add cluster", "C", roomy, () -> model.add(PartToPlace.New.CLUSTER)),
                        new Command(
                                "Add front end",
                                "E",
                                () -> roomy.getAsBoolean() && !model.hasFrontEnd(),
                                () -> model.add(PartToPlace.New.FRONT_END))),
                List.of(
                        new Command("Move earlier", "Alt+Left", movable, () -> model.shift(-1)),
                        new Command("Move later", "Alt+Right", movable, () -> model.shift(1))),
                List.of(
                        new Command("Cut {whole}", "Shortcut+X", copyable, model::cut),
                        new Command("Copy {whole}", "Shortcut+C", copyable, model::copy),
                        new Command("Paste", "Shortcut+V", model::canPaste, model::paste),
                        new Command("Duplicate {whole}", "Shortcut+D", copyable, model::duplicate),
                        new Command("Delete {part}", "Delete", deletable, model::delete)),
                List.of(new Command(
                        "Fit",
                        "F",
                        () -> model.selection().equals(Selection.none()),
                        () -> canvas.viewport().fit())));
    }

    void install() {
        canvas.addEventHandler(KeyEvent.KEY_PRESSED, this::pressed);
        canvas.addEventHandler(KeyEvent.KEY_TYPED, this::typed);
        canvas.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
        canvas.setOnContextMenuRequested(event -> {
            showMenu(event.isKeyboardTrigger() ? atSelection() : new Point2D(event.getScreenX(), event.getScreenY()));
            event.consume();
        });
    }

    private Command toggle(String key, Supplier<Optional<ToolOption>> option, String advice) {
        return new Command(
                () -> option.get().map(model::toggling).orElse(""),
                KeyCombination.valueOf(key),
                () -> option.get().isPresent(),
                () -> option.get().ifPresentOrElse(model::toggle, () -> model.apply(Change.refusal(advice))));
    }

    private BooleanSupplier is(Class<?>... kinds) {
        return () -> model.part()
                .filter(place -> List.of(kinds).contains(place.getClass()))
                .isPresent();
    }

    private static BooleanSupplier either(BooleanSupplier one, BooleanSupplier other) {
        return () -> one.getAsBoolean() || other.getAsBoolean();
    }

    private void raise() {
        model.chamber()
                .filter(chamber -> canvas.isAnimated())
                .ifPresentOrElse(
                        canvas::offerSignal,
                        () -> model.apply(Change.refusal("Play the run and select a chamber first.")));
    }

    private void run(Command command) {
        command.action().run();
        canvas.revealSelection();
    }

    private void pressed(KeyEvent event) {
        Optional<Command> command = groups.stream()
                .flatMap(List::stream)
                .filter(it -> it.key().match(event))
                .findFirst();
        if (command.isPresent()) {
            run(command.get());
        } else if (event.getCode() == KeyCode.F10 && event.isShiftDown()) {
            // Only Windows turns this key into a request for the menu.
            showMenu(atSelection());
        } else if (event.getCode() == KeyCode.BACK_SPACE) {
            model.delete();
        } else if (event.getCode().isArrowKey() && !event.isShortcutDown() && !event.isAltDown()) {
            arrow(event.getCode(), event.isShiftDown());
        } else {
            return;
        }
        event.consume();
    }

    /** By character, since keyboards differ in the keys that give "+" and "-". */
    private void typed(KeyEvent event) {
        switch (event.getCharacter()) {
            case "+", "=" -> canvas.viewport().zoomBy(1);
            case "-" -> canvas.viewport().zoomBy(-1);
            default -> {}
        }
    }

    private void arrow(KeyCode code, boolean pan) {
        boolean sideways = Set.of(KeyCode.LEFT, KeyCode.RIGHT, KeyCode.KP_LEFT, KeyCode.KP_RIGHT)
                .contains(code);
        int by =
                Set.of(KeyCode.LEFT, KeyCode.UP, KeyCode.KP_LEFT, KeyCode.KP_UP).contains(code) ? -1 : 1;
        if (pan) {
            canvas.viewport().pan(sideways ? -by * PAN_PIXELS : 0, sideways ? 0 : -by * PAN_PIXELS);
            return;
        }
        model.selectNeighbour(sideways, by);
        canvas.revealSelection();
    }

    private Point2D atSelection() {
        Box box = model.place()
                .map(canvas.viewport()::boxOf)
                .orElse(canvas.viewport().area());
        return canvas.localToScreen(box.centreX(), box.centreY());
    }

    private void showMenu(Point2D at) {
        menu.getItems().clear();
        for (List<Command> group : groups) {
            List<MenuItem> items = group.stream()
                    .filter(it -> it.offered().getAsBoolean())
                    .map(this::item)
                    .toList();
            if (!items.isEmpty() && !menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            menu.getItems().addAll(items);
        }
        menu.show(canvas, at.getX(), at.getY());
    }

    private static String noun(Optional<Place> part) {
        if (part.isEmpty()) {
            return "cleaning";
        } else if (part.get() instanceof Station) {
            return part.get() instanceof Chamber ? "chamber" : "module";
        }
        return part.get() instanceof Place.OfStep ? "step" : "cluster";
    }

    private MenuItem item(Command command) {
        MenuItem item = new MenuItem(command.title()
                .get()
                .replace("{whole}", noun(model.part().map(Places::whole)))
                .replace("{part}", noun(model.partToDelete())));
        item.setAccelerator(command.key());
        item.setOnAction(event -> run(command));
        return item;
    }
}
