package clustertakt.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Main;
import clustertakt.io.ToolFiles;
import clustertakt.ui.files.Dialogs.Answer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import javafx.util.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.util.WaitForAsyncUtils;

class RecoveryTest {
    @TempDir
    Path home;

    private void crashWith(int wafers) throws IOException {
        try (Sitting crashed = new Sitting(home)) {
            crashed.setWafers(wafers);
        }
    }

    private Sitting restart(Answer... answers) {
        Sitting window = new Sitting(home);
        window.answer(answers);
        window.recovery.offer(() -> {});
        assertThat(window.dialogs.answers).isEmpty();
        return window;
    }

    @Test
    void recoveredWorkIsUnsavedKnowsItsFileAndSurvivesASecondCrash() throws Exception {
        Path file = home.resolve("etch.json");
        try (Sitting crashed = new Sitting(home)) {
            crashed.dialogs.files.add(file);
            crashed.files.save();
            crashed.setWafers(7);
        }
        restart(Answer.RECOVER).close();
        Sitting window = restart(Answer.RECOVER);
        assertThat(window.files.titleProperty().get()).startsWith("etch.json*");
        window.files.save();
        window.autosave.flush();
        assertThat(ToolFiles.read(file).tool().wafers()).isEqualTo(7);
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void theWorkOfALivingWindowIsNotOffered() throws IOException {
        try (Sitting living = new Sitting(home)) {
            living.setWafers(7);
            living.autosave.flush();
            assertThat(restart().dialogs.shown).isEmpty();
        }
    }

    @Test
    void twoCrashedWindowsBothComeBack() throws IOException {
        crashWith(7);
        crashWith(8);
        try (Sitting first = restart(Answer.RECOVER);
                Sitting second = restart(Answer.RECOVER)) {
            assertThat(first.workspace.messageProperty().get()).contains("Another window's work");
            assertThat(List.of(
                            first.workspace.tool().wafers(),
                            second.workspace.tool().wafers()))
                    .containsExactlyInAnyOrder(7, 8);
        }
    }

    @Test
    void decidingLaterKeepsTheCopyAndDiscardingRemovesIt() throws IOException {
        crashWith(7);
        restart(Answer.LATER);
        restart(Answer.DISCARD);
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void workThatWasGivenUpOnQuittingIsNotOffered() {
        Sitting window = new Sitting(home);
        window.setWafers(7);
        window.autosave.flush();
        window.autosave.close();
        window.autosave.flush();
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void aDamagedCopyIsReportedAndKept() throws IOException {
        Path copy = Files.writeString(
                Files.createDirectory(home.resolve("recovery")).resolve("old.json"), "{");
        assertThat(restart(Answer.RECOVER).dialogs.shown).last().asString().contains("cannot be recovered", "old.json");
        assertThat(copy).exists();
    }

    @Test
    void theUserIsToldWhenAutosaveCannotWrite() throws IOException {
        Files.writeString(home.resolve("recovery"), "in the way");
        Sitting window = new Sitting(home);
        window.setWafers(7);
        assertThat(window.autosave.flush()).isFalse();
        assertThat(window.workspace.messageProperty().get()).startsWith("Autosave does not work");
    }

    @Test
    void killingTheRealAppMidEditGivesTheWorkBack() throws Exception {
        Path user = home;
        home = user.resolve(".clustertakt");
        Process app = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.home=" + user,
                        "-Dglass.platform=Monocle",
                        "-Dmonocle.platform=Headless",
                        "-Dprism.order=sw",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Typist.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(user.resolve("log.txt").toFile())
                .start();
        try {
            RecoveryCopy looker = new RecoveryCopy(home.resolve("recovery"));
            WaitForAsyncUtils.waitFor(
                    120,
                    TimeUnit.SECONDS,
                    () -> !app.isAlive() || !looker.others().isEmpty());
            assertThat(restart().dialogs.shown).isEmpty();
            // Newer Javas warn of what JavaFX does with native code and sun.misc.Unsafe.
            assertThat(Files.readAllLines(user.resolve("log.txt")))
                    .allMatch(line ->
                            line.isBlank() || (line.startsWith("WARNING: ") && !line.contains("Unsupported JavaFX")));
        } finally {
            app.destroyForcibly().waitFor();
        }
        try (Sitting window = restart(Answer.RECOVER)) {
            assertThat(window.workspace.tool().cleanings().get(0).duration()).isEqualTo(163);
        }
    }

    /** Starts the application, and enters a cleaning time as soon as its window has the field. */
    public static final class Typist {
        private Typist() {}

        public static void main(String[] args) {
            Window.getWindows().addListener((InvalidationListener) windows -> Platform.runLater(Typist::type));
            Main.main(args);
        }

        private static void type() {
            if (Window.getWindows().get(0).getScene().lookup("#cleaning-time") instanceof TextField field) {
                field.setText("163");
                field.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
            } else {
                PauseTransition pause = new PauseTransition(Duration.millis(50));
                pause.setOnFinished(event -> type());
                pause.play();
            }
        }
    }
}
