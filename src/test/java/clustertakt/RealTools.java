package clustertakt;

import clustertakt.io.Samples;
import clustertakt.model.BufferStep;
import clustertakt.model.Cluster;
import clustertakt.model.Handling;
import clustertakt.model.Limits;
import clustertakt.model.Method;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;

/** Seeded random tools with the equipment of format 2. */
public final class RealTools {
    private RealTools() {}

    public static Robot twoArms(double load, double move, double swap) {
        return new Robot(load, move).withArms(2).withSwap(OptionalDouble.of(swap));
    }

    public static BufferStep locks(int modules, int slots, double pump, double vent) {
        return new BufferStep()
                .withModules(modules)
                .withSlots(slots)
                .withLock(Optional.of(new BufferStep.Lock(pump, vent)));
    }

    /** One of the samples, such as "two-armed-etcher". */
    public static Tool sample(String name) {
        return new Samples.Sample(name + ".json", "", "").document().tool();
    }

    /** A front end with load locks, or none, and one or two vacuum clusters with fab-like times. */
    public static Tool random(Random random) {
        List<Cluster> clusters = new ArrayList<>();
        if (random.nextInt(4) > 0) {
            List<Step> steps = new ArrayList<>();
            if (random.nextBoolean()) {
                steps.add(new ProcessStep(1, 5 + random.nextInt(8), ProcessStep.NO_LIMIT));
            }
            steps.add(cooling(
                    locks(
                            1 + random.nextInt(2),
                            1 + random.nextInt(2),
                            10 + random.nextInt(21),
                            10 + random.nextInt(21)),
                    random));
            if (random.nextInt(4) == 0) {
                steps.add(new ProcessStep(2, 20 + random.nextInt(60), ProcessStep.NO_LIMIT));
            }
            clusters.add(new Cluster("", robot(random, random.nextInt(4) == 0), steps));
        }
        int pace = 50 + random.nextInt(70);
        for (int left = 1 + random.nextInt(2); left > 0; left--) {
            List<Step> steps = new ArrayList<>();
            for (int count = 1 + random.nextInt(3); count > 0; count--) {
                steps.add(step(random, pace));
            }
            if (left > 1) {
                steps.add(
                        random.nextInt(steps.size() + 1),
                        cooling(
                                new BufferStep()
                                        .withSlots(1 + random.nextInt(2))
                                        .withModules(random.nextInt(4) == 0 ? 2 : 1),
                                random));
            }
            clusters.add(new Cluster("", robot(random, random.nextInt(3) > 0), steps));
        }
        return new Tool("real", Method.OPTIMAL, 30 + random.nextInt(40), clusters, List.of())
                .withMargin(random.nextInt(4) == 0 ? 2 : 0);
    }

    private static BufferStep cooling(BufferStep buffer, Random random) {
        return random.nextBoolean() ? buffer : buffer.withBack(buffer.back().withProcess(15 + random.nextInt(45)));
    }

    private static Robot robot(Random random, boolean twoArms) {
        Robot robot = new Robot(2 + random.nextInt(5), 1 + random.nextInt(3));
        robot = twoArms ? robot.withArms(2).withSwap(OptionalDouble.of(random.nextInt(3) / 2.0)) : robot;
        robot = random.nextInt(4) == 0 ? robot.withUnload(OptionalDouble.of(2 + random.nextInt(5))) : robot;
        return random.nextInt(3) == 0 ? robot.withHoldLimit(new double[] {0, 10, 30}[random.nextInt(3)]) : robot;
    }

    private static ProcessStep step(Random random, int pace) {
        int chambers = 1 + random.nextInt(4);
        double[] limits = {15, 20, 30, 60, 100, ProcessStep.NO_LIMIT};
        ProcessStep step = new ProcessStep(
                chambers,
                10 + Math.round(chambers * pace * (0.3 + 0.7 * random.nextDouble())),
                limits[random.nextInt(6)]);
        step = random.nextInt(5) == 0 ? step.withSpread(1 + random.nextInt(5)) : step;
        return random.nextInt(5) == 0 ? step.withHandling(handling(random, 10)) : step;
    }

    private static Handling handling(Random random, int most) {
        return new Handling(OptionalDouble.of(random.nextInt(most + 1)), OptionalDouble.of(random.nextInt(most + 1)));
    }

    /** Any shape, with zero times, closed windows, and limits on the buffers too. Some cannot run. */
    public static Tool wild(Random random) {
        Tool tool = Tools.wild(random).withWafers(1 + random.nextInt(40));
        for (int cluster = 1; cluster <= tool.clusterCount(); cluster++) {
            Robot plain = tool.cluster(cluster).robot();
            Robot armed = random.nextBoolean()
                    ? plain
                    : plain.withArms(2).withSwap(OptionalDouble.of(plain.move() * random.nextInt(3) / 2));
            Robot robot = armed.withHoldLimit(limit(random));
            tool = tool.withCluster(cluster, it -> it.withRobot(robot));
            if (cluster < tool.clusterCount()) {
                BufferStep buffer = new BufferStep(
                        "",
                        1 + random.nextInt(4),
                        1 + random.nextInt(2),
                        random.nextBoolean()
                                ? Optional.empty()
                                : Optional.of(new BufferStep.Lock(10 * random.nextInt(4), 10 * random.nextInt(4))),
                        passage(random),
                        passage(random));
                tool = tool.withBuffer(cluster, it -> buffer);
            }
        }
        return random.nextBoolean() ? tool : tool.withPort(handling(random, 6));
    }

    private static BufferStep.Passage passage(Random random) {
        return random.nextBoolean()
                ? BufferStep.Passage.FREE
                : new BufferStep.Passage(
                        30 * random.nextInt(4),
                        limit(random),
                        random.nextBoolean() ? Handling.ROBOTS_OWN : handling(random, 6));
    }

    private static double limit(Random random) {
        return new double[] {0, 12.5, 40, ProcessStep.NO_LIMIT, ProcessStep.NO_LIMIT}[random.nextInt(5)];
    }

    /** At every limit of size, with two-armed robots, four locks between clusters, and steps of very unequal length. */
    public static Tool largest(Random random) {
        List<Cluster> clusters = new ArrayList<>();
        for (int number = 1; number <= Limits.CLUSTERS; number++) {
            List<Step> steps = new ArrayList<>();
            for (int index = 1; index <= Limits.STEPS; index++) {
                steps.add(
                        index == 6 && number < Limits.CLUSTERS
                                ? locks(Limits.MODULES, 1 + random.nextInt(2), 20, 25)
                                : new ProcessStep(
                                        Limits.CHAMBERS, 300 + random.nextInt(1200), 20 + random.nextInt(40)));
            }
            clusters.add(new Cluster("", random.nextBoolean() ? twoArms(2, 2, 0.5) : new Robot(2, 1), steps));
        }
        return new Tool("largest", Method.OPTIMAL, 50, clusters, List.of());
    }
}
