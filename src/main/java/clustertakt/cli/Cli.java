package clustertakt.cli;

import clustertakt.io.BadInputException;
import clustertakt.model.Method;
import java.io.BufferedWriter;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line's front door. */
@Command(
        name = "clustertakt",
        description = "Plans chamber cleanings in lines of cluster tools.",
        footer = "%nWith no arguments, or with a file alone, the window opens.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {PlanCommand.class, ExportCommand.class, SweepCommand.class, CommandLine.HelpCommand.class})
public final class Cli {
    static final int OK = 0;
    static final int INFEASIBLE = 1;
    static final int BAD_INPUT = 2;
    /** The command could not finish, which says nothing about the tool. */
    static final int FAILED = 3;

    private Cli() {}

    /** Whether these arguments are a command, or an attempt at one. Otherwise they are for the window. */
    public static boolean handles(String... args) {
        if (args.length != 1) {
            return args.length > 1;
        }
        String only = args[0];
        return only.startsWith("-")
                || (only.matches("[A-Za-z]+")
                        && (!new File(only).isFile()
                                || new CommandLine(new Cli()).getSubcommands().containsKey(only)));
    }

    /** Runs a command on the standard streams and returns its exit status. */
    public static int run(String... args) {
        System.setProperty("java.awt.headless", "true");
        return run(writer(FileDescriptor.out), writer(FileDescriptor.err), args);
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Cli())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Method.class, Cli::method)
                .registerConverter(Path.class, Cli::path)
                .registerConverter(Charset.class, Cli::charset)
                .setParameterExceptionHandler((e, unused) -> misuse(e, err))
                .setExecutionExceptionHandler((e, command, parsed) -> failure(file(command), e, err));
        String version = "ClusterTakt "
                + Objects.requireNonNullElse(Cli.class.getPackage().getImplementationVersion(), "(development)");
        line.getCommandSpec().version(version);
        line.getSubcommands()
                .values()
                .forEach(command ->
                        command.getCommandSpec().version(version).usageMessage().footer(new String[0]));
        int status;
        try {
            status = line.execute(args);
        } catch (Error e) {
            // Left to Java, it would end with status 1, which means that there is no plan.
            status = failure(file(line), e, err);
        }
        if (out.checkError()) {
            err.println("The output could not be written in full.");
            status = FAILED;
        }
        err.flush();
        return status;
    }

    private static int misuse(ParameterException e, PrintWriter err) {
        err.println(e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, err);
        err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    /** Says why the work on this file has stopped, and returns the exit status for that. */
    static int failure(String file, Throwable e, PrintWriter err) {
        boolean input = e instanceof BadInputException || e instanceof IOException;
        if (input) {
            err.println(e.getMessage());
        } else if (e instanceof OutOfMemoryError || e.getCause() instanceof OutOfMemoryError) {
            err.println(file + ": Java ran out of memory, of which it may use "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB. Give it more, as in java -Xmx4g -jar ...");
        } else {
            err.println(file + ": ClusterTakt failed, through no fault of the input: " + e);
        }
        err.flush();
        return input ? BAD_INPUT : FAILED;
    }

    /** The file that the command was given, or else the program's name. */
    private static String file(CommandLine line) {
        CommandLine.ParseResult parsed = line.getParseResult();
        while (parsed != null && parsed.hasSubcommand()) {
            parsed = parsed.subcommand();
        }
        return parsed == null || !parsed.hasMatchedPositional(0)
                ? line.getCommandName()
                : parsed.matchedPositional(0).originalStringValues().get(0);
    }

    private static Method method(String id) {
        return Arrays.stream(Method.values())
                .filter(method -> method.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(
                        () -> new TypeConversionException("'" + id + "' is not closed-form, optimal or free-order."));
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new TypeConversionException(ToolOptions.unusable(name));
        }
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException("'" + name + "' is not an encoding, such as windows-1250 or GBK.");
        }
    }

    /** UTF-8 whatever the locale, except on a Windows console, which shows only its own code page. */
    @SuppressWarnings("SystemConsoleNull")
    private static PrintWriter writer(FileDescriptor stream) {
        Console console = File.separatorChar == '\\' ? System.console() : null;
        Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset), 1 << 16));
    }
}
