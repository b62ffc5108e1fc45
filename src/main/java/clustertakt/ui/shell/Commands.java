package clustertakt.ui.shell;

import clustertakt.ui.fields.FieldView;
import clustertakt.ui.files.SampleGallery;
import clustertakt.ui.help.HelpWindow;
import clustertakt.ui.help.Topic;
import clustertakt.ui.present.Presentation;
import java.util.Optional;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Makes the controls of menus and toolbar, and does what concerns the window as a whole. */
final class Commands {
    private final Stage stage;
    private final MainViewModel model;
    private @Nullable HelpWindow help;
    private @Nullable Presentation presentation;

    Commands(Stage stage, MainViewModel model) {
        this.stage = stage;
        this.model = model;
    }

    /** Every command starts by committing what is being typed, as a menu leaves the focus in the field. */
    void run(Runnable command) {
        Optional<String> refused = FieldView.commitTyping(stage.getScene());
        refused.ifPresent(why -> model.tell("What you are typing is not in the document: " + why));
        command.run();
    }

    /** For a command that writes the document: it would leave out a refused text, so the user mends that first. */
    Runnable onWholeDocument(Runnable command) {
        return () -> FieldView.commitTyping(stage.getScene())
                .ifPresentOrElse(
                        why -> model.dialogs().refuse("Correct the value first, or press Esc in its field", why),
                        command);
    }

    /** An underscore in the text marks the mnemonic; the keys may be empty. */
    MenuItem item(String text, String keys, Runnable command) {
        return bind(new MenuItem(text), keys, command);
    }

    <T extends MenuItem> T bind(T item, String keys, Runnable command) {
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(keys));
        }
        item.setOnAction(event -> run(command));
        return item;
    }

    <T extends ButtonBase> T bind(T button, String id, String help, Runnable command) {
        button.setId(id);
        button.setAccessibleText(button.getText().isEmpty() ? help : button.getText());
        button.setTooltip(new Tooltip(help));
        button.getStyleClass().add("tool");
        button.setOnAction(event -> run(command));
        return button;
    }

    void newTool(Runnable then) {
        SampleGallery.ofPlatforms(stage, model.newSamples())
                .showAndWait()
                .ifPresent(platform -> model.files().start(platform.document().get(), then));
    }

    void openSample() {
        SampleGallery.ofSamples(stage, model.newSamples()).showAndWait().ifPresent(model::open);
    }

    void present() {
        if (presentation == null) {
            presentation = new Presentation(model.newPresentation());
        }
        presentation.show(stage);
    }

    void help(Topic topic) {
        if (help == null) {
            help = new HelpWindow(stage);
        }
        help.show(topic);
    }

    void quit() {
        model.files().close(() -> {
            model.autosave().close();
            stage.close();
        });
    }
}
