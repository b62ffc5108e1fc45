package clustertakt;

import clustertakt.model.BufferStep;
import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Cluster;
import clustertakt.model.Limits;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Tools for tests: the paper's two examples, and seeded random ones. */
public final class Tools {
    private Tools() {}

    public static ProcessStep step(int chambers, double process, double residency) {
        return new ProcessStep(chambers, process, residency);
    }

    public static Cluster cluster(double load, double move, Step... steps) {
        return new Cluster("", new Robot(load, move), List.of(steps));
    }

    public static Tool line(Cluster... clusters) {
        return new Tool("", Method.OPTIMAL, Tool.DEFAULT_WAFERS, List.of(clusters), List.of());
    }

    public static Tool example1() {
        return line(
                        cluster(3, 2, step(2, 100, 20), new BufferStep(), step(2, 80, 20)),
                        cluster(3, 2, step(3, 174, 20), step(3, 180, 20), new BufferStep(), step(2, 100, 20)),
                        cluster(3, 2, step(2, 100, 20), step(2, 80, 20)))
                .withName("Three clusters, long cleaning in the tail (Zhu et al. 2023, Example 1)")
                .withMethod(Method.CLOSED_FORM)
                .withCleanings(List.of(new Cleaning(new Chamber(3, 1, 1), 1, 6, 157)));
    }

    public static Tool example2() {
        return line(
                        cluster(2, 3, step(3, 154, 20), new BufferStep(), step(2, 93, 20)),
                        cluster(1, 2, step(3, 152, 20), step(3, 127, 20)))
                .withName("Two clusters, long cleaning in the head (Zhu et al. 2023, Example 2)")
                .withMethod(Method.CLOSED_FORM)
                .withCleanings(List.of(new Cleaning(new Chamber(1, 3, 2), 1, 5, 141)));
    }

    /** One to three roughly balanced clusters of any shape, with no cleaning. Most have a steady state. */
    public static Tool random(Random random) {
        int count = 1 + random.nextInt(3);
        double pace = 45 + random.nextInt(60);
        boolean regular = random.nextBoolean();
        List<Cluster> clusters = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            Robot robot = new Robot(1 + random.nextInt(4), 1 + random.nextInt(3));
            List<Step> steps = new ArrayList<>();
            for (int left = regular ? 2 + random.nextInt(2) : 1 + random.nextInt(3); left > 0; left--) {
                int chambers = 1 + random.nextInt(4);
                double process = chambers * pace - robot.swapTime() - random.nextInt(280) / 10.0;
                double limit = random.nextInt(8) == 0 ? ProcessStep.NO_LIMIT : 10 + 5 * random.nextInt(7);
                steps.add(step(chambers, Math.max(1, Math.round(process * 10) / 10.0), limit));
            }
            if (number < count) {
                steps.add(
                        regular ? 1 + random.nextInt(steps.size() - 1) : random.nextInt(steps.size() + 1),
                        new BufferStep());
            }
            clusters.add(new Cluster("", robot, steps));
        }
        return new Tool("generated", Method.OPTIMAL, 40 + random.nextInt(60), clusters, List.of());
    }

    /** An unbalanced tool, with zero times, tight or missing limits, and clusters that only pass wafers on. */
    public static Tool wild(Random random) {
        int count = 1 + random.nextInt(4);
        List<Cluster> clusters = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            List<Step> steps = new ArrayList<>();
            for (int left = random.nextInt(3) + (number == count ? 1 : 0); left > 0; left--) {
                int chambers = 1 + random.nextInt(5);
                double[] limits = {0, 7.5, 60, 200, 500, ProcessStep.NO_LIMIT, ProcessStep.NO_LIMIT};
                steps.add(step(chambers, (1 + random.nextInt(600 * chambers)) / 7.0, limits[random.nextInt(7)]));
            }
            if (number < count) {
                steps.add(random.nextInt(steps.size() + 1), new BufferStep());
            }
            clusters.add(new Cluster("", new Robot(random.nextInt(16) / 2.0, random.nextInt(12) / 2.0), steps));
        }
        return new Tool("wild", Method.OPTIMAL, 1 + random.nextInt(90), clusters, List.of());
    }

    /** Puts a rule, every 1 to 50 wafers for 40 to 460 s, on one step and on about half of the others. */
    public static Tool withRandomRules(Tool tool, Random random) {
        List<Place.OfStep> places = tool.processSteps();
        Place.OfStep certain = places.get(random.nextInt(places.size()));
        Tool ruled = tool;
        for (Place.OfStep place : places) {
            if (place.equals(certain) || random.nextBoolean()) {
                int wafers = 1 + random.nextInt(random.nextBoolean() ? 8 : 50);
                CleaningRule rule = new CleaningRule(wafers, 40 + random.nextInt(421));
                ruled = ruled.withStep(place, step -> step.withCleanEvery(Optional.of(rule)));
            }
        }
        return ruled;
    }

    public static Cleaning randomCleaning(Tool tool, Random random) {
        Place.OfStep place =
                tool.processSteps().get(random.nextInt(tool.processSteps().size()));
        Chamber chamber = new Chamber(
                place.cluster(),
                place.step(),
                1 + random.nextInt(tool.step(place).chambers()));
        return new Cleaning(chamber, 1 + random.nextInt(6), 1 + random.nextInt(9), 5 + random.nextInt(450));
    }

    public static Tool randomWithCleanings(Random random, int count) {
        Tool tool = random(random);
        return tool.withCleanings(
                Stream.generate(() -> randomCleaning(tool, random)).limit(count).toList());
    }

    /** A process whose spread is wider than its residency limit. */
    public static Tool withoutSteadyState() {
        return line(cluster(2, 2, step(1, 500, 20), step(3, 10, 4).withSpread(3)));
    }

    /** Two steps whose wafers cannot stay as long as the slow first step makes them in the backward order. */
    public static Tool withoutBackwardRhythm() {
        return line(cluster(2, 2, step(1, 500, 0), step(3, 10, 0), step(3, 10, 0)));
    }

    /** A tool at every limit of size, which has a steady state. */
    public static Tool largest() {
        List<Cluster> clusters = new ArrayList<>();
        for (int number = 1; number <= Limits.CLUSTERS; number++) {
            List<Step> steps = new ArrayList<>();
            for (int index = 1; index <= Limits.STEPS; index++) {
                boolean buffer = index == 6 && number < Limits.CLUSTERS;
                steps.add(buffer ? new BufferStep() : step(Limits.CHAMBERS, 1190 - index - number, 40));
            }
            clusters.add(new Cluster("", new Robot(1, 1), steps));
        }
        return new Tool("largest", Method.OPTIMAL, Limits.WAFERS, clusters, List.of());
    }
}
