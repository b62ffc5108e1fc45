package clustertakt.ui.shell;

import clustertakt.ui.files.Settings;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** Opens the window where it was, as far as the screens that are there now allow. */
final class WindowPlacement {
    private static final String BOUNDS = "window";
    private static final String MAXIMIZED = "maximized";
    private static final Dimension2D FIRST = new Dimension2D(1440, 900);
    private static final Dimension2D SMALLEST = new Dimension2D(900, 560);
    private static final Duration SETTLING = Duration.seconds(2);
    private static final Pattern FOUR_NUMBERS = Pattern.compile("(-?\\d{1,6}) (-?\\d{1,6}) (\\d{1,6}) (\\d{1,6})");

    private WindowPlacement() {}

    /** Places the stage before it is shown, and remembers its place when it is closed. */
    static void manage(Stage stage, Settings settings) {
        List<Rectangle2D> screens = Stream.concat(Stream.of(Screen.getPrimary()), Screen.getScreens().stream())
                .map(Screen::getVisualBounds)
                .toList();
        Rectangle2D bounds = place(settings.get(BOUNDS).orElse(""), screens);
        holdSize(stage, bounds);
        stage.setX(bounds.getMinX());
        stage.setY(bounds.getMinY());
        stage.setWidth(bounds.getWidth());
        stage.setHeight(bounds.getHeight());
        stage.setMaximized(settings.get(MAXIMIZED).equals(Optional.of("true")));
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            settings.put(MAXIMIZED, String.valueOf(stage.isMaximized()));
            if (!stage.isMaximized() && !stage.isIconified()) {
                settings.put(
                        BOUNDS,
                        Math.round(stage.getX()) + " " + Math.round(stage.getY()) + " " + Math.round(stage.getWidth())
                                + " " + Math.round(stage.getHeight()));
            }
        });
    }

    /** Under some window managers JavaFX shrinks a new window to its least size, so that is at first the wanted one. */
    private static void holdSize(Stage stage, Rectangle2D bounds) {
        stage.setMinWidth(bounds.getWidth());
        stage.setMinHeight(bounds.getHeight());
        PauseTransition settling = new PauseTransition(SETTLING);
        settling.setOnFinished(event -> {
            stage.setMinWidth(Math.min(SMALLEST.getWidth(), bounds.getWidth()));
            stage.setMinHeight(Math.min(SMALLEST.getHeight(), bounds.getHeight()));
        });
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> Platform.runLater(settling::play));
    }

    /** The remembered "x y width height", wholly on the screen that held its middle, or else centred on the first. */
    static Rectangle2D place(String remembered, List<Rectangle2D> screens) {
        Matcher numbers = FOUR_NUMBERS.matcher(remembered);
        if (!numbers.matches()) {
            return centred(FIRST.getWidth(), FIRST.getHeight(), screens.get(0));
        }
        double x = Double.parseDouble(numbers.group(1));
        double y = Double.parseDouble(numbers.group(2));
        double width = Math.max(SMALLEST.getWidth(), Double.parseDouble(numbers.group(3)));
        double height = Math.max(SMALLEST.getHeight(), Double.parseDouble(numbers.group(4)));
        return screens.stream()
                .filter(screen -> screen.contains(x + width / 2, y + height / 2))
                .findFirst()
                .map(screen -> within(x, y, width, height, screen))
                .orElseGet(() -> centred(width, height, screens.get(0)));
    }

    private static Rectangle2D centred(double width, double height, Rectangle2D screen) {
        return within(
                screen.getMinX() + (screen.getWidth() - width) / 2,
                screen.getMinY() + (screen.getHeight() - height) / 2,
                width,
                height,
                screen);
    }

    private static Rectangle2D within(double x, double y, double width, double height, Rectangle2D screen) {
        return new Rectangle2D(
                Math.max(screen.getMinX(), Math.min(x, screen.getMaxX() - width)),
                Math.max(screen.getMinY(), Math.min(y, screen.getMaxY() - height)),
                Math.min(width, screen.getWidth()),
                Math.min(height, screen.getHeight()));
    }
}
