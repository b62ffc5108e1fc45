package clustertakt.engine.internal.forward;

import java.util.List;

record Strategy(
        int ahead,
        double robotDelay,
        double softness,
        double earliness,
        double fill,
        double debt,
        double endSoft,
        double endEarly,
        double twin,
        int few,
        int span,
        double hold,
        int again,
        int arm,
        int below) {
    static final List<Strategy> ALL = List.of(
            new Strategy(5, 0, 0.5, 0.05, 0, 1, 1, 1, 0.03, 1, 2, 0.1, 0, 1, 3),
            new Strategy(4, 1, 1.5, 0.1, 0, 1, 1, 1, 0.03, 1, 2, 0.02, 0, 1, 2));
}
