package clustertakt.ui;

import com.sun.javafx.tk.Toolkit;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import org.testfx.api.FxRobot;
import org.testfx.api.FxRobotContext;
import org.testfx.robot.BaseRobot;
import org.testfx.robot.Motion;
import org.testfx.robot.MoveRobot;
import org.testfx.robot.SleepRobot;
import org.testfx.robot.impl.ClickRobotImpl;
import org.testfx.robot.impl.DragRobotImpl;
import org.testfx.robot.impl.KeyboardRobotImpl;
import org.testfx.robot.impl.MouseRobotImpl;
import org.testfx.robot.impl.ScrollRobotImpl;
import org.testfx.robot.impl.TypeRobotImpl;
import org.testfx.service.query.PointQuery;
import org.testfx.util.WaitForAsyncUtils;

/**
 * TestFX's robot without its sleeps. The original sleeps 50 ms after each key, click and move, and takes up to 200
 * steps to reach a point. This one sends the same events, and goes on once they are handled and laid out.
 */
public class QuickRobot extends FxRobot {
    /** An event's handlers may post further work, and so may the layout after it. TestFX also makes five rounds. */
    private static final int ROUNDS = 5;

    /** A drag passes through this many points, so that handlers see it begin, go on and end. */
    private static final int DRAG_STEPS = 8;

    /** Over twice the 20 pixels within which a second click makes a double click. */
    private static final double AWAY = 50;

    private static final SleepRobot NO_SLEEP = new SleepRobot() {
        @Override
        public void sleep(long milliseconds) {}

        @Override
        public void sleep(long duration, TimeUnit unit) {}
    };

    private final BaseRobot base = robotContext().getBaseRobot();
    private final Mouse mouse = new Mouse();

    public QuickRobot() {
        Keyboard keyboard = new Keyboard();
        Hand hand = new Hand();
        Map.of(
                        "mouseRobot", mouse,
                        "keyboardRobot", keyboard,
                        "moveRobot", hand,
                        "typeRobot", new TypeRobotImpl(keyboard, NO_SLEEP),
                        "clickRobot", new ClickRobotImpl(mouse, hand, NO_SLEEP),
                        "dragRobot", new DragRobotImpl(mouse, hand),
                        "scrollRobot", new ScrollRobotImpl(mouse))
                .forEach(this::replace);
    }

    /** TestFX has interfaces for the parts of its robot, but no setters. */
    private void replace(String name, Object part) {
        try {
            Field field = FxRobotContext.class.getDeclaredField(name);
            field.setAccessible(true);
            field.set(robotContext(), part);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("TestFX has no " + name, e);
        }
    }

    /** Returns when the events so far are handled and every window is styled and laid out. */
    public static void flush() {
        for (int round = 0; round < ROUNDS; round++) {
            WaitForAsyncUtils.waitFor(
                    WaitForAsyncUtils.asyncFx(() -> Toolkit.getToolkit().firePulse()));
        }
    }

    @Override
    public FxRobot interact(Runnable action) {
        interactNoWait(action);
        flush();
        return this;
    }

    @Override
    public <T> FxRobot interact(Callable<T> action) {
        interactNoWait(action);
        flush();
        return this;
    }

    @Override
    public FxRobot write(String text) {
        Window window =
                listWindows().stream().filter(Window::isFocused).findFirst().orElseGet(this::targetWindow);
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            KeyCode key = letter == '\n' ? KeyCode.ENTER : letter == '\t' ? KeyCode.TAB : KeyCode.UNDEFINED;
            base.typeKeyboard(window.getScene(), key, String.valueOf(letter));
            flush();
        }
        return this;
    }

    @Override
    public FxRobot write(String text, int sleepMillis) {
        return write(text);
    }

    private final class Keyboard extends KeyboardRobotImpl {
        Keyboard() {
            super(base);
        }

        @Override
        public void press(KeyCode... keys) {
            for (KeyCode key : keys) {
                pressNoWait(key);
                flush();
            }
        }

        @Override
        public void release(KeyCode... keys) {
            for (KeyCode key : keys.length == 0 ? List.copyOf(getPressedKeys()) : List.of(keys)) {
                releaseNoWait(key);
                flush();
            }
        }
    }

    private final class Mouse extends MouseRobotImpl {
        Mouse() {
            super(base);
        }

        @Override
        public void press(MouseButton... buttons) {
            pressNoWait(buttons);
            flush();
        }

        @Override
        public void release(MouseButton... buttons) {
            releaseNoWait(buttons);
            flush();
        }

        @Override
        public void move(Point2D to) {
            moveNoWait(to);
            flush();
        }

        @Override
        public void scroll(int amount) {
            scrollNoWait(amount);
            flush();
        }
    }

    private final class Hand implements MoveRobot {
        @Override
        public void moveTo(PointQuery target, Motion motion) {
            goTo(target.query());
            // The target may have moved as the pointer came.
            mouse.move(target.query());
        }

        @Override
        public void moveBy(double x, double y, Motion motion) {
            goTo(base.retrieveMouse().add(x, y));
        }

        private void goTo(Point2D to) {
            Point2D from = base.retrieveMouse();
            if (!mouse.getPressedButtons().isEmpty()) {
                for (int step = 1; step < DRAG_STEPS; step++) {
                    mouse.move(from.interpolate(to, (double) step / DRAG_STEPS));
                }
            } else if (from.distance(to) < 2 * AWAY) {
                // Leaving and coming back keeps two clicks on one spot from counting as a double click.
                mouse.moveNoWait(to.add(to.getX() < AWAY ? AWAY : -AWAY, 0));
            }
            mouse.move(to);
        }
    }
}
