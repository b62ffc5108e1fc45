package clustertakt;

import clustertakt.cli.Cli;
import clustertakt.ui.shell.App;

/** Runs a command, or opens the window. It is no JavaFX application itself, so that commands need no display. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        if (Cli.handles(args)) {
            System.exit(Cli.run(args));
        }
        System.exit(App.open(args));
    }
}
