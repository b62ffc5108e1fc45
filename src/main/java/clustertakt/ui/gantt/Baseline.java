package clustertakt.ui.gantt;

import clustertakt.model.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The run that the chart is compared with. */
enum Baseline {
    NONE,
    WITHOUT_CLEANING,
    FIXED_ORDER,
    FREE_ORDER,
    CLOSED_FORM;

    /** The method whose plan it is, where it is that of another. */
    Optional<Method> method() {
        return switch (this) {
            case NONE, WITHOUT_CLEANING -> Optional.empty();
            case FIXED_ORDER -> Optional.of(Method.OPTIMAL);
            case FREE_ORDER -> Optional.of(Method.FREE_ORDER);
            case CLOSED_FORM -> Optional.of(Method.CLOSED_FORM);
        };
    }

    boolean isOf(Method own) {
        return method().equals(Optional.of(own));
    }

    String title() {
        return method().map(Method::title).orElse(this == NONE ? "No overlay" : "The run without cleaning");
    }

    Baseline next() {
        List<Baseline> all = List.of(values());
        return all.get((all.indexOf(this) + 1) % all.size());
    }

    static Baseline of(Method method) {
        return Stream.of(values()).filter(it -> it.isOf(method)).findFirst().orElseThrow();
    }
}
