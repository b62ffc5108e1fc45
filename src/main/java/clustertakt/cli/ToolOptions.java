package clustertakt.cli;

import clustertakt.io.BadInputException;
import clustertakt.io.Opened;
import clustertakt.io.ToolFiles;
import clustertakt.model.Document;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Method;
import clustertakt.model.Tool;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that reads a tool, the reading itself, and the command's streams. */
final class ToolOptions {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(
            names = "--method",
            paramLabel = "closed-form|optimal|free-order",
            description = "The planner; optimal is fixed order. Default: the file's.")
    private @Nullable Method method;

    @Option(
            names = "--wafers",
            paramLabel = "N",
            description = "The length of a run without lots. Default: the file's.")
    private @Nullable Integer wafers;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The file's code page, such as windows-1250. Default: detected.")
    private @Nullable Charset encoding;

    /** The file's document with the options applied. Notes on what was assumed go to standard error. */
    Document read(String file) throws BadInputException {
        Opened opened;
        try {
            opened = ToolFiles.open(Path.of(file), Optional.ofNullable(encoding));
        } catch (InvalidPathException e) {
            throw new BadInputException(unusable(file));
        }
        note(file, opened.notes());
        Tool tool = opened.document().tool();
        if (wafers != null && tool.hasLots()) {
            throw misuse("--wafers cannot be set for " + file + ", which has lots; each lot has its own number.");
        }
        try {
            tool = wafers == null ? tool : tool.withWafers(wafers);
        } catch (InvalidToolException e) {
            throw new ParameterException(line(), "--wafers " + e.problem() + ".", e);
        }
        return opened.document().withTool(method == null ? tool : tool.withMethod(method));
    }

    /** Refuses an output that would replace the input. */
    void protect(String file, Path output) throws IOException {
        if (Files.exists(output) && Files.isSameFile(output, Path.of(file))) {
            throw misuse(output + " is the file being read. Choose another name for the export.");
        }
    }

    ParameterException misuse(String message) {
        return new ParameterException(line(), message);
    }

    PrintWriter out() {
        return line().getOut();
    }

    PrintWriter err() {
        return line().getErr();
    }

    void warn(String message) {
        err().println(message);
        err().flush();
    }

    void note(String file, List<String> notes) {
        notes.forEach(note -> warn(file + ": note: " + note));
    }

    private CommandLine line() {
        return Objects.requireNonNull(command).commandLine();
    }

    static String unusable(String file) {
        return file + ": this is not a file name on this system. A name outside ASCII needs a UTF-8 locale.";
    }
}
