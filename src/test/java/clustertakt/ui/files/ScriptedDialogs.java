package clustertakt.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.model.Tool;
import clustertakt.ui.preview.PreviewViewModel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** Answers from a script, and notes what was shown. A question with no answer left fails the test. */
public final class ScriptedDialogs implements Dialogs {
    public final Queue<Path> files = new ConcurrentLinkedQueue<>();
    public final Queue<Answer> answers = new ConcurrentLinkedQueue<>();
    public final List<Answer> defaults = new CopyOnWriteArrayList<>();
    public final List<String> shown = new CopyOnWriteArrayList<>();

    @Override
    public Optional<Path> chooseToOpen(Optional<Path> folder) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Path> chooseToWrite(Optional<Path> folder, String name, String kind, String extension) {
        shown.add("Write " + name);
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Answer ask(String question, String detail, Answer... offered) {
        shown.add(question);
        defaults.add(offered[0]);
        assertThat(answers.peek()).as(question).isIn(List.of(offered));
        return answers.remove();
    }

    /** Opens a table as it is read, where it can be. */
    @Override
    public Optional<Tool> preview(PreviewViewModel table) {
        if (table.tool().isEmpty()) {
            shown.add(table.problem());
        }
        return table.tool();
    }

    @Override
    public void inform(String headline, String detail) {
        shown.add(headline + ": " + detail);
    }

    @Override
    public void refuse(String headline, String detail) {
        shown.add(headline + ": " + detail);
    }
}
