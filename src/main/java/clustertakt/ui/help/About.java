package clustertakt.ui.help;

import java.util.Objects;

/** What this program is. */
public final class About {
    private About() {}

    public static String versions() {
        return "ClusterTakt "
                + Objects.requireNonNullElse(About.class.getPackage().getImplementationVersion(), "(development)")
                + ", Java " + Runtime.version() + ", JavaFX " + System.getProperty("javafx.version") + ", "
                + System.getProperty("os.name") + " " + System.getProperty("os.arch");
    }

    public static String text() {
        return "Plans lines of cluster tools and their chamber cleanings.\n\n"
                + "The closed form is the method of Zhu, Li, Wang and Hou, \"Scheduling a single-arm multi-cluster tool"
                + " with a condition-based cleaning operation\", IEEE/CAA Journal of Automatica Sinica 10(10), 2023,"
                + " doi 10.1109/JAS.2023.123327.\n\n" + versions();
    }
}
