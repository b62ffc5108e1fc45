package clustertakt.ui.fields;

import javafx.scene.input.KeyEvent;

/** The ways in which macOS differs from Windows and Linux for the window. */
public enum Desktop {
    MAC,
    OTHER;

    public static Desktop current() {
        return System.getProperty("os.name", "").startsWith("Mac") ? MAC : OTHER;
    }

    /** A hint that is written with Ctrl, as this desktop's keys are labelled. */
    public String hint(String text) {
        return this == MAC ? text.replace("Ctrl+", "Cmd+") : text;
    }

    /** Whether a typed character is text and no shortcut. Option types text on a Mac; so does AltGr, which Windows reports as Ctrl+Alt. */
    public boolean isText(KeyEvent typed) {
        return !typed.isMetaDown()
                && (typed.isAltDown() ? typed.isControlDown() || this == MAC : !typed.isControlDown());
    }

    /** A Mac's file dialog reads only what follows the dot, while GTK's would want a dot in every name. */
    public String anyFilePattern() {
        return this == MAC ? "*.*" : "*";
    }
}
