package clustertakt.ui;

import static org.assertj.core.api.Assertions.assertThat;

import clustertakt.Product;
import clustertakt.engine.Planner;
import clustertakt.ui.files.FileJobs;
import clustertakt.ui.workspace.LatestJob;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Planning can take seconds, so the window may reach the planner only from work that it hands to another thread. */
class BackgroundWorkTest {
    private static final JavaClasses SOURCE = Product.CLASSES;

    /** A method such as BackgroundValue.request passes work on to a job. */
    private static final int MOST_WRAPPERS = 1;

    @Test
    void nothingInTheWindowPlansOnItsOwnThread() {
        Map<JavaCodeUnit, String> chains = new HashMap<>();
        SOURCE.get(Planner.class).getMethods().forEach(method -> chains.put(method, name(method)));
        for (Deque<JavaCodeUnit> open = new ArrayDeque<>(chains.keySet()); !open.isEmpty(); ) {
            JavaCodeUnit planning = open.removeFirst();
            for (JavaAccess<?> use : planning.getAccessesToSelf()) {
                if (!isHandedOver(use)
                        && chains.putIfAbsent(use.getOrigin(), name(use.getOrigin()) + " → " + chains.get(planning))
                                == null) {
                    open.add(use.getOrigin());
                }
            }
        }

        assertThat(chains.keySet())
                .extracting(BackgroundWorkTest::name)
                .contains("Sweep.of", "Costs.of", "Exports.write");
        // What nothing of ours calls is called by JavaFX, on its thread.
        assertThat(chains.keySet().stream()
                        .filter(it -> isOfWindow(it) && it.getAccessesToSelf().isEmpty())
                        .map(chains::get))
                .isEmpty();
    }

    /** In a lambda of the window's code that goes to a job, or that is returned as work still to be done. */
    private static boolean isHandedOver(JavaAccess<?> use) {
        JavaCodeUnit origin = use.getOrigin();
        return use.isDeclaredInLambda()
                && isOfWindow(origin)
                && (origin.getRawReturnType().isEquivalentTo(Supplier.class) || startsJob(origin, MOST_WRAPPERS));
    }

    private static boolean startsJob(JavaCodeUnit unit, int wrappers) {
        return unit.getMethodCallsFromSelf().stream()
                .flatMap(call -> call.getTarget().resolveMember().stream())
                .filter(target -> isOfWindow(target) && takesWork(target))
                .anyMatch(target -> target.getOwner().isEquivalentTo(LatestJob.class)
                        || target.getOwner().isEquivalentTo(FileJobs.class)
                        || (wrappers > 0 && startsJob(target, wrappers - 1)));
    }

    private static boolean takesWork(JavaCodeUnit unit) {
        return unit.getRawParameterTypes().stream().anyMatch(JavaClass::isInterface);
    }

    private static boolean isOfWindow(JavaCodeUnit unit) {
        return unit.getOwner().getPackageName().startsWith("clustertakt.ui");
    }

    private static String name(JavaCodeUnit unit) {
        return unit.getOwner().getSimpleName() + "." + unit.getName();
    }
}
