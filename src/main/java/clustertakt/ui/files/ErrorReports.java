package clustertakt.ui.files;

import clustertakt.ui.fields.Parts;
import clustertakt.ui.help.About;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Shows an unexpected error with details to copy. The document is immutable, so an error cannot have damaged it. */
public final class ErrorReports implements Thread.UncaughtExceptionHandler {
    /** An error in painting comes again with every frame, and must leave the user time to save. */
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final Window owner;
    private final Consumer<String> statusBar;
    private String last = "";
    private long dismissedAt;
    private boolean showing;

    public ErrorReports(Window owner, Consumer<String> statusBar) {
        this.owner = owner;
        this.statusBar = statusBar;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable error) {
        StringWriter trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        Platform.runLater(() -> report(
                trace.toString(), error instanceof OutOfMemoryError || error.getCause() instanceof OutOfMemoryError));
    }

    private void report(String trace, boolean outOfMemory) {
        if (showing) {
            return;
        } else if (trace.equals(last) && System.nanoTime() - dismissedAt < QUIET_NANOS) {
            statusBar.accept("The same error happened again. Save your work and start ClusterTakt anew.");
            return;
        }
        showing = true;
        last = trace;
        String details = About.versions() + "\n\n" + trace;
        System.err.println(details);
        Alert alert = WindowDialogs.alert(
                owner,
                Alert.AlertType.ERROR,
                outOfMemory ? "There is not enough memory" : "Something went wrong",
                "Your document is unharmed, and you can go on or save it. "
                        + (outOfMemory
                                ? "Give Java more memory, or try a smaller tool or a shorter run."
                                : "The details help to find the fault."));
        TextArea text = new TextArea(details);
        text.setId("error-details");
        text.setAccessibleText("Details of the error");
        text.setEditable(false);
        Button copy = Parts.button(
                "Copy details",
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, details)));
        alert.getDialogPane().setContent(new VBox(8, alert.getDialogPane().getContent(), text, copy));
        alert.setOnHidden(event -> {
            showing = false;
            dismissedAt = System.nanoTime();
        });
        alert.show();
    }
}
