package clustertakt.cli;

import clustertakt.io.ToolFiles;
import clustertakt.model.Document;
import clustertakt.model.Tool;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A command that has run, with what it printed. */
public record Invocation(int status, String out, String err) {
    static final String EXAMPLE_1 = "sample-tools/example-1.json";
    static final String EXAMPLE_2 = "sample-tools/example-2.json";

    public static Invocation of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Cli.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Invocation(status, out.toString(), err.toString());
    }

    public static Path saved(Tool tool, Path file) throws IOException {
        ToolFiles.write(new Document(tool), file);
        return file;
    }

    List<JsonNode> lines() {
        return out.lines().map(new JsonMapper()::readTree).toList();
    }
}
