package clustertakt.engine.internal.rejoin;

import clustertakt.engine.internal.steady.Exclusion;
import java.util.function.BooleanSupplier;

/** One thing that a weave decides about a wafer. */
interface Decision {
    /** Is told the ways to take one decision. */
    interface Ways {
        /**
         * One way, as two places in an order. For a {@link Leg} they are the robot's operations that its unload and its load
         * follow. For a {@link Turn} they are the returning wafers before and after it.
         *
         * @param delay a guess, on the low side, at what it adds to the score
         */
        void offer(int first, int second, double delay);
    }

    /** Tells the ways that are near the earliest times; a greater reach tells more. */
    void offer(Score score, int reach, Ways ways);

    /** Takes one of them; false where the times then have no solution. */
    boolean take(int first, int second);

    /** A decision with one way. */
    static Decision forced(BooleanSupplier action) {
        return new Decision() {
            @Override
            public void offer(Score score, int reach, Ways ways) {
                ways.offer(0, 0, 0);
            }

            @Override
            public boolean take(int first, int second) {
                return action.getAsBoolean();
            }
        };
    }

    /** Where a leg goes in its robot's order. */
    record Leg(RobotOrders robots, int wafer, int leg) implements Decision {
        @Override
        public void offer(Score score, int reach, Ways ways) {
            robots.offer(wafer, leg, score, reach, ways);
        }

        @Override
        public boolean take(int first, int second) {
            return robots.place(wafer, leg, first, second);
        }
    }

    /** Between which two returning wafers of its buffer module an outgoing one comes. */
    record Turn(PartialRun run, int wafer, Exclusion rule) implements Decision {
        @Override
        public void offer(Score score, int reach, Ways ways) {
            int module = run.module(wafer, run.itinerary().opposite(rule.backVisit()));
            int following = AtSignal.NOBODY;
            for (int earlier = wafer - 1, pushed = 0; pushed < 2; earlier--) {
                if (earlier < run.first()) {
                    ways.offer(AtSignal.NOBODY, following, 0);
                    return;
                } else if (run.module(earlier, rule.backVisit()) == module) {
                    int node = run.node(wafer, rule.after().to());
                    double start = run.start(earlier, rule.after().from())
                            + rule.after().lag();
                    double delay = start - run.times().time(node);
                    ways.offer(
                            earlier,
                            following,
                            delay > 0
                                    ? score.ofOwn(node, rule.after().to(), start)
                                            + score.ofTardiness(
                                                    start - run.times().due(node))
                                    : 0);
                    following = earlier;
                    pushed += delay <= 0 ? 1 : 0;
                }
            }
        }

        @Override
        public boolean take(int first, int second) {
            return run.require(rule.after(), first, wafer)
                    && (second == AtSignal.NOBODY || run.require(rule.before(), wafer, second));
        }
    }
}
