package clustertakt.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.io.BadInputException;
import clustertakt.io.ToolFiles;
import clustertakt.io.export.Format;
import clustertakt.io.export.Subject;
import clustertakt.model.Document;
import clustertakt.model.Place;
import clustertakt.ui.files.Dialogs.Answer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesViewModelTest {
    @TempDir
    Path folder;

    private Sitting window;
    private Path file;

    @BeforeEach
    void openAFile() throws IOException {
        file = folder.resolve("etch.json");
        ToolFiles.write(new Document(Tools.example2()), file);
        window = new Sitting(folder);
        window.files.open(file);
    }

    private static int wafersIn(Path file) throws BadInputException {
        return ToolFiles.read(file).tool().wafers();
    }

    private void startNew() {
        window.files.start("Untitled", new Document(Tools.example1()), () -> {});
    }

    @Test
    void theTitleMarksUnsavedChangesUntilTheyAreSavedOrUndone() throws Exception {
        window.setWafers(7);
        assertThat(window.files.titleProperty().get()).isEqualTo("etch.json* – ClusterTakt");
        window.workspace.undo();
        assertThat(window.files.titleProperty().get()).isEqualTo("etch.json – ClusterTakt");
        window.setWafers(8);
        window.files.save();
        assertThat(window.files.titleProperty().get()).isEqualTo("etch.json – ClusterTakt");
        assertThat(wafersIn(file)).isEqualTo(8);
        assertThat(window.dialogs.shown).isEmpty();
    }

    @Test
    void unsavedWorkIsDroppedOnlyOnTheUsersWord() throws Exception {
        window.setWafers(7);
        window.answer(Answer.CANCEL, Answer.SAVE);
        startNew();
        assertThat(window.workspace.tool().wafers()).isEqualTo(7);
        startNew();
        assertThat(wafersIn(file)).isEqualTo(7);
        assertThat(window.workspace.tool()).isEqualTo(Tools.example1());
    }

    @Test
    void cancellingTheNameOfANewFileKeepsTheWindowOpen() {
        startNew();
        window.setWafers(7);
        window.answer(Answer.SAVE, Answer.DONT_SAVE);
        AtomicInteger closed = new AtomicInteger();
        window.files.close(closed::incrementAndGet);
        assertThat(closed).hasValue(0);
        window.files.close(closed::incrementAndGet);
        assertThat(closed).hasValue(1);
    }

    @Test
    void aFailedSaveSaysWhyAndKeepsTheWork() {
        startNew();
        window.setWafers(7);
        window.dialogs.files.add(folder.resolve("gone/tool.json"));
        window.answer(Answer.SAVE);
        window.files.close(() -> {
            throw new AssertionError("closed");
        });
        assertThat(window.dialogs.shown).last().asString().contains("not saved", "folder does not exist");
        assertThat(window.files.titleProperty().get()).contains("*");
    }

    @Test
    void aFileThatChangedOnDiskIsOverwrittenOnlyOnTheUsersWord() throws Exception {
        var time = Files.getLastModifiedTime(file);
        ToolFiles.write(new Document(Tools.example2().withWafers(51)), file);
        Files.setLastModifiedTime(file, time);
        window.setWafers(7);
        window.answer(Answer.CANCEL, Answer.SAVE_AS, Answer.OVERWRITE);
        window.files.save();
        assertThat(window.dialogs.shown).containsExactly("etch.json has changed on the disk");
        window.files.save();
        assertThat(wafersIn(file)).isEqualTo(51);
        window.files.save();
        assertThat(wafersIn(file)).isEqualTo(7);
    }

    @Test
    void anAddedExtensionDoesNotOverwriteInSilence() throws Exception {
        startNew();
        window.dialogs.files.add(folder.resolve("etch"));
        window.answer(Answer.CANCEL);
        window.files.save();
        assertThat(window.dialogs.shown).contains("Overwrite etch.json?");
        assertThat(ToolFiles.read(file).tool()).isEqualTo(Tools.example2());
    }

    @Test
    void theOverwritePromptLeadsBackToAnotherNameByDefault() throws Exception {
        startNew();
        window.dialogs.files.addAll(List.of(folder.resolve("etch"), folder.resolve("other")));
        window.answer(Answer.ANOTHER_NAME);
        window.files.save();
        assertThat(window.dialogs.defaults).containsExactly(Answer.ANOTHER_NAME);
        assertThat(folder.resolve("other.json")).exists();
        assertThat(ToolFiles.read(file).tool()).isEqualTo(Tools.example2());
    }

    @Test
    void anUnnamedToolsReportGoesByItsFilesName() throws Exception {
        window.workspace.edit("Rename", tool -> tool.withName(""));
        window.dialogs.files.add(folder.resolve("report.html"));
        window.exports.export(Subject.REPORT, Format.HTML, chosen -> chosen);
        assertThat(Files.readString(folder.resolve("report.html"))).contains(">etch<");
        assertThat(window.workspace.tool().name()).isEmpty();
    }

    @Test
    void aBadFileLeavesTheDocumentAsItWas() throws IOException {
        window.setWafers(7);
        window.files.dropped(List.of(Files.writeString(folder.resolve("cut.json"), "{\"format\": 1, \"clus")));
        assertThat(window.dialogs.shown).singleElement().asString().contains("cut.json cannot be opened");
        assertThat(window.workspace.tool()).isEqualTo(Tools.example2().withWafers(7));
    }

    @Test
    void aRecipeTableIsSavedAsAToolFileBesideIt() throws Exception {
        String csv = "Cluster;Step;Chambers;Process;Residency;Load;Move\n1;Etch;2;93,5;20;2;3\n";
        Path table = Files.writeString(folder.resolve("recipe.csv"), csv);
        window.files.dropped(List.of(table));
        window.dialogs.files.add(table);
        window.files.save();
        assertThat(window.dialogs.shown).contains("Write recipe.json");
        assertThat(table).hasContent(csv);
        assertThat(ToolFiles.read(folder.resolve("recipe.csv.json"))
                        .tool()
                        .step(new Place.OfStep(1, 1))
                        .process())
                .isEqualTo(93.5);
    }

    @Test
    void reopeningTheOpenFileAfterSavingShowsWhatWasSaved() {
        window.setWafers(7);
        window.answer(Answer.SAVE);
        window.files.open(file);
        assertThat(window.workspace.tool().wafers()).isEqualTo(7);
    }

    @Test
    void anEditDuringASlowSaveStaysUnsavedAndASecondSaveQueues() throws Exception {
        Queue<Runnable> slow = new ArrayDeque<>();
        Runnable finish =
                () -> Stream.generate(slow::poll).takeWhile(Objects::nonNull).forEach(Runnable::run);
        window = new Sitting(folder, slow::add);
        window.files.open(file);
        finish.run();
        window.setWafers(7);
        window.files.save();
        window.setWafers(8);
        window.files.save();
        window.setWafers(9);
        finish.run();
        assertThat(wafersIn(file)).isEqualTo(8);
        assertThat(window.dialogs.shown).isEmpty();
        assertThat(window.files.titleProperty().get()).contains("*");
    }

    @Test
    void twoWindowsKeepEachOthersRecentFiles() {
        Sitting other = new Sitting(folder);
        other.dialogs.files.add(folder.resolve("b.json"));
        other.files.saveAs();
        window.dialogs.files.add(folder.resolve("a b.json"));
        window.files.saveAs();
        assertThat(new Settings(folder, Runnable::run).recent())
                .containsExactly(folder.resolve("a b.json"), folder.resolve("b.json"), file);
    }

    @Test
    void damagedSettingsReadAsNone() throws IOException {
        Files.writeString(folder.resolve("settings.properties"), "recent=\\u12");
        assertThat(new Settings(folder, Runnable::run).recent()).isEmpty();
    }
}
