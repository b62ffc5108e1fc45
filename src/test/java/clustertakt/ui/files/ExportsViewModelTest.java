package clustertakt.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Tools;
import clustertakt.io.BadInputException;
import clustertakt.io.ToolFiles;
import clustertakt.io.export.Format;
import clustertakt.io.export.Subject;
import clustertakt.model.Place;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportsViewModelTest {
    @TempDir
    Path folder;

    @Test
    void anExportShowsTheDocumentEvenWhilePlanningLags() {
        Deque<Runnable> slow = new ArrayDeque<>();
        Sitting window = new Sitting(folder, slow::add);
        slow.remove().run();
        window.workspace.edit("Rename", tool -> tool.withStep(new Place.OfStep(1, 1), step -> step.withName("Degas")));
        window.dialogs.files.add(folder.resolve("recipe"));
        window.exports.export(Subject.RECIPE, Format.CSV, chosen -> chosen);
        slow.removeLast().run();
        assertThat(window.dialogs.shown).containsExactly("Write Example 1-recipe.csv");
        assertThat(folder.resolve("recipe.csv")).content().contains("Degas");
    }

    @Test
    void aStoppedExportLeavesNoFile() {
        Deque<Runnable> slow = new ArrayDeque<>();
        Sitting window = new Sitting(folder, slow::add);
        window.dialogs.files.add(folder.resolve("report.pdf"));
        window.exports.export(Subject.REPORT, Format.PDF, chosen -> chosen);
        assertThat(window.jobs.doingProperty().get()).isEqualTo("Exporting report.pdf");
        window.jobs.cancel();
        slow.forEach(Runnable::run);
        assertThat(window.jobs.doingProperty().get()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aTraceNeverReplacesTheOpenToolFile() throws BadInputException {
        Sitting window = new Sitting(folder);
        Path file = folder.resolve("etch.json");
        window.dialogs.files.addAll(List.of(file, file));
        window.files.save();
        window.exports.export(Subject.TRACE, Format.JSON, chosen -> chosen);
        assertThat(window.dialogs.shown).last().asString().contains("is the open tool file");
        assertThat(ToolFiles.read(file).tool()).isEqualTo(Tools.example1());
    }
}
