package clustertakt.ui.files;

import clustertakt.io.ToolFiles;
import clustertakt.model.Tool;
import clustertakt.ui.fields.Desktop;
import clustertakt.ui.fields.Modals;
import clustertakt.ui.fields.Parts;
import clustertakt.ui.preview.PreviewDialog;
import clustertakt.ui.preview.PreviewViewModel;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** The dialogs, as windows over the main one. */
public final class WindowDialogs implements Dialogs {
    private static final double WIDTH = 520;
    private static final double TALLEST_TEXT = 320;

    private final Window owner;

    public WindowDialogs(Window owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> chooseToOpen(Optional<Path> folder) {
        FileChooser chooser = chooser("Open", folder);
        List<String> patterns = ToolFiles.EXTENSIONS.stream()
                .flatMap(extension -> Stream.of("*." + extension, "*." + extension.toUpperCase(Locale.ROOT)))
                .toList();
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("Tool files and recipe tables", patterns));
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        "All files", Desktop.current().anyFilePattern()));
        return Modals.over(owner, window -> Optional.ofNullable(chooser.showOpenDialog(window)))
                .map(File::toPath);
    }

    @Override
    public Optional<Path> chooseToWrite(Optional<Path> folder, String name, String kind, String extension) {
        FileChooser chooser = chooser("Save as " + kind, folder);
        chooser.setInitialFileName(name);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(kind, "*." + extension));
        return Modals.over(owner, window -> Optional.ofNullable(chooser.showSaveDialog(window)))
                .map(File::toPath);
    }

    private static FileChooser chooser(String title, Optional<Path> folder) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        folder.filter(Files::isDirectory).map(Path::toFile).ifPresent(chooser::setInitialDirectory);
        return chooser;
    }

    @Override
    public Answer ask(String question, String detail, Answer... answers) {
        Alert alert = alert(owner, Alert.AlertType.WARNING, question, detail);
        List<ButtonType> buttons = new ArrayList<>();
        for (Answer answer : answers) {
            ButtonBar.ButtonData role = buttons.isEmpty()
                    ? ButtonBar.ButtonData.YES
                    : buttons.size() == answers.length - 1
                            ? ButtonBar.ButtonData.CANCEL_CLOSE
                            : ButtonBar.ButtonData.OTHER;
            buttons.add(new ButtonType(answer.text(), role));
        }
        alert.getButtonTypes().setAll(buttons);
        return answers[alert.showAndWait().map(buttons::indexOf).orElse(answers.length - 1)];
    }

    @Override
    public Optional<Tool> preview(PreviewViewModel table) {
        return new PreviewDialog(owner, table).showAndWait();
    }

    @Override
    public void inform(String headline, String detail) {
        alert(owner, Alert.AlertType.INFORMATION, headline, detail).showAndWait();
    }

    @Override
    public void refuse(String headline, String detail) {
        alert(owner, Alert.AlertType.ERROR, headline, detail).showAndWait();
    }

    static Alert alert(Window owner, Alert.AlertType type, String headline, String detail) {
        Alert alert = new Alert(type, "", new ButtonType("OK", ButtonBar.ButtonData.OK_DONE));
        Modals.own(alert, owner);
        alert.setTitle("ClusterTakt");
        alert.setHeaderText(headline);
        Label text = Parts.paragraph(detail);
        text.setPrefWidth(WIDTH);
        if (detail.length() > 800 || detail.lines().count() > 12) {
            ScrollPane scrolling = Parts.scrolling(text);
            scrolling.setPrefHeight(TALLEST_TEXT);
            alert.getDialogPane().setContent(scrolling);
        } else {
            alert.getDialogPane().setContent(text);
        }
        return alert;
    }
}
