package clustertakt;

import clustertakt.cli.Cli;
import clustertakt.ui.shell.App;

/** Runs a command, or opens the window. It is no JavaFX application itself, so that commands need no display. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Exports draw with Java2D, which must not start a second toolkit beside JavaFX.
        System.setProperty("java.awt.headless", "true");
        System.exit(Cli.handles(args) ? Cli.run(args) : App.open(args));
    }
}
