package clustertakt;

import clustertakt.model.Chamber;
import clustertakt.model.Cleaning;
import clustertakt.model.CleaningRule;
import clustertakt.model.Cluster;
import clustertakt.model.Lot;
import clustertakt.model.LotCleanings;
import clustertakt.model.Method;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Recipe;
import clustertakt.model.Robot;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded random days of lots, planned in free order. None has a triggered cleaning until {@link #withSignal} adds one. */
public final class Days {
    /** The step of {@link #smallEtcher} that is seasoned, and that its second lot comes back to. */
    public static final Place.OfStep ETCH = new Place.OfStep(2, 1);

    private static final int[] LOT_SIZES = {8, 12, 25, 25};

    private Days() {}

    /**
     * A small etcher, with no chance in it: six wafers on its own route, and then four that skip the aligner and are etched
     * twice. Etch is seasoned for each lot and cleaned between recipes, and its chamber 3 is down.
     */
    public static Tool smallEtcher() {
        ProcessStep etch = new ProcessStep(3, 150, 20)
                .withName("Etch")
                .withDown(List.of(3))
                .withLotCleanings(new LotCleanings(120, 0, 200));
        ProcessStep aligner = new ProcessStep(1, 5, ProcessStep.NO_LIMIT).withName("Aligner");
        ProcessStep strip = new ProcessStep(2, 55, ProcessStep.NO_LIMIT).withName("Strip");
        Tool tool = Tools.line(
                new Cluster("", new Robot(4, 1), List.of(aligner, RealTools.locks(2, 2, 18, 22))),
                new Cluster("", RealTools.twoArms(6, 2, 1), List.of(etch, strip)));
        Recipe twice = new Recipe(
                "Two passes",
                List.of(
                        new Recipe.Stop(ETCH).withProcess(OptionalDouble.of(80)),
                        new Recipe.Stop(new Place.OfStep(2, 2)),
                        new Recipe.Stop(ETCH).withProcess(OptionalDouble.of(60))));
        return day(tool, List.of(twice), List.of(new Lot(6), new Lot(4).withRecipe(Optional.of(twice.name()))));
    }

    /** Two to four lots, one after another, whose recipes change the tool's own times and may skip a step. */
    public static Tool inTurn(Random random) {
        Tool tool = withCleaningRules(RealTools.random(random), random);
        List<Recipe> recipes = List.of(variant("B", tool, false, random), variant("C", tool, false, random));
        List<Lot> lots = new ArrayList<>();
        for (int index = 0, count = 2 + random.nextInt(3); index < count; index++) {
            boolean late = index > 0 && random.nextInt(4) == 0;
            lots.add(lot(index % 3, recipes, random).withArrives(late ? index * (500 + random.nextInt(2_000)) : 0));
        }
        return day(tool, recipes, lots);
    }

    /** Two or three lots at the same time, whose recipes may keep to some of a step's chambers. */
    public static Tool alongside(Random random) {
        Tool plain = RealTools.random(random);
        Tool tool = random.nextBoolean() ? plain : withCleaningRules(plain, random);
        List<Recipe> recipes = List.of(variant("B", tool, true, random), variant("C", tool, true, random));
        List<Lot> lots = new ArrayList<>();
        for (int index = 0, count = 2 + random.nextInt(2); index < count; index++) {
            lots.add(lot(index, recipes, random).withAlongside(index > 0));
        }
        return day(tool, recipes, lots);
    }

    /** One or two lots of a recipe that takes two steps in a row two or three times, each in a share of its time. */
    public static Tool revisit(Random random) {
        Tool plain = RealTools.random(random);
        while (plain.processSteps().size() < 2) {
            plain = RealTools.random(random);
        }
        Tool tool = withCleaningRules(plain, random);
        List<Recipe.Stop> own = tool.ownRecipe().route();
        int from = random.nextInt(own.size() - 1);
        int passes = 2 + random.nextInt(2);
        List<Recipe.Stop> route = new ArrayList<>(own.subList(0, from));
        for (int pass = 0; pass < passes; pass++) {
            own.subList(from, from + 2).forEach(stop -> route.add(scaled(stop, tool, 1.0 / passes)));
        }
        route.addAll(own.subList(from + 2, own.size()));
        List<Recipe> recipes = List.of(new Recipe("Loop", route));
        return day(tool, recipes, Collections.nCopies(1 + random.nextInt(2), lot(1, recipes, random)));
    }

    /**
     * Small lots on any equipment, with zero times, hold limits, chambers down, every kind of cleaning, arrivals, and
     * steps in any order. Some have no plan, as where a wafer cannot wait for a cleaning between its own visits.
     */
    public static Tool wild(Random random) {
        Tool tool = RealTools.wild(random);
        if (random.nextInt(4) == 0) {
            int cluster = 1 + random.nextInt(tool.clusterCount());
            tool = tool.withCluster(cluster, it -> it.withRobot(RealTools.twoArms(0, random.nextInt(3), 0)));
        }
        for (Place.OfStep place : tool.processSteps()) {
            tool = tool.withStep(place, step -> wild(step, random));
        }
        List<Recipe> recipes = new ArrayList<>();
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            recipes.add(new Recipe("R" + left, anyRoute(tool, random)));
        }
        List<Lot> lots = new ArrayList<>();
        for (int index = 0, count = 1 + random.nextInt(5); index < count; index++) {
            lots.add(lot(random.nextInt(recipes.size() + 1), recipes, random)
                    .withWafers(1 + random.nextInt(7))
                    .withArrives(random.nextInt(4) == 0 ? random.nextInt(3_000) : 0)
                    .withAlongside(index > 0 && random.nextBoolean()));
        }
        return day(tool, recipes, lots);
    }

    /** With one more triggered cleaning, early in the run, on any chamber. That may be one that is down or unused. */
    public static Tool withSignal(Tool tool, Random random) {
        Place.OfStep place = any(tool.processSteps(), random);
        Chamber chamber = new Chamber(
                place.cluster(),
                place.step(),
                1 + random.nextInt(tool.step(place).chambers()));
        List<Cleaning> cleanings = new ArrayList<>(tool.cleanings());
        cleanings.add(new Cleaning(chamber, 1 + random.nextInt(5), 1 + random.nextInt(6), 40 + random.nextInt(400)));
        return tool.withCleanings(cleanings);
    }

    /** A few wafers a lot keep the search's allowance, and so the test, small. */
    public static Tool small(Tool tool) {
        return tool.withLots(tool.lots().stream()
                .limit(3)
                .map(lot -> lot.withWafers(Math.min(2, lot.wafers())))
                .toList());
    }

    /** A small day of any shape, in which a chamber signals with its first wafer. */
    public static Tool smallWithSignal(Random random) {
        return withSignal(small(wild(random)), random)
                .withCleaning(0, it -> it.withSignalWafer(1).withPeriod(Math.min(2, it.period())));
    }

    private static Tool day(Tool tool, List<Recipe> recipes, List<Lot> lots) {
        return tool.withName("day").withMethod(Method.FREE_ORDER).withWork(recipes, lots);
    }

    /** Recipe 0 is the tool's own. */
    private static Lot lot(int recipe, List<Recipe> recipes, Random random) {
        return new Lot(LOT_SIZES[random.nextInt(LOT_SIZES.length)])
                .withRecipe(
                        recipe == 0
                                ? Optional.empty()
                                : Optional.of(recipes.get(recipe - 1).name()));
    }

    private static Tool withCleaningRules(Tool tool, Random random) {
        Tool ruled = tool;
        for (Place.OfStep place : tool.processSteps()) {
            LotCleanings between = new LotCleanings(rare(random), rare(random), rare(random));
            Optional<CleaningRule> rule = random.nextInt(5) == 0
                    ? Optional.of(new CleaningRule(3 + random.nextInt(8), 60 + random.nextInt(240)))
                    : Optional.empty();
            ruled = ruled.withStep(place, step -> step.withLotCleanings(between).withCleanEvery(rule));
        }
        return ruled;
    }

    private static double rare(Random random) {
        return random.nextInt(5) == 0 ? 30 + random.nextInt(170) : 0;
    }

    private static Recipe variant(String name, Tool tool, boolean someChambers, Random random) {
        List<Recipe.Stop> route = new ArrayList<>();
        for (Recipe.Stop own : tool.ownRecipe().route()) {
            Recipe.Stop stop = random.nextBoolean() ? own : scaled(own, tool, 0.6 + 0.8 * random.nextDouble());
            route.add(someChambers && random.nextInt(3) == 0 ? withSomeChambers(stop, tool, random) : stop);
        }
        if (route.size() > 1 && random.nextInt(3) == 0) {
            route.remove(random.nextInt(route.size()));
        }
        return new Recipe(name, route);
    }

    private static Recipe.Stop scaled(Recipe.Stop stop, Tool tool, double factor) {
        ProcessStep step = tool.step(stop.step());
        return stop.withProcess(OptionalDouble.of(Math.max(step.spread() + 1, Math.rint(step.process() * factor))));
    }

    private static Recipe.Stop withSomeChambers(Recipe.Stop stop, Tool tool, Random random) {
        ProcessStep step = tool.step(stop.step());
        int certain = any(step.chambersUp(), random);
        return stop.withChambers(IntStream.rangeClosed(1, step.chambers())
                .filter(number -> number == certain || random.nextBoolean())
                .boxed()
                .toList());
    }

    private static ProcessStep wild(ProcessStep step, Random random) {
        int up = 1 + random.nextInt(step.chambers());
        return step.withDown(IntStream.rangeClosed(1, step.chambers())
                        .filter(number -> number != up && random.nextInt(4) == 0)
                        .boxed()
                        .toList())
                .withLotCleanings(new LotCleanings(rare(random), rare(random), rare(random)))
                .withCleanEvery(
                        random.nextInt(3) == 0
                                ? Optional.of(new CleaningRule(1 + random.nextInt(6), 40 * random.nextInt(6)))
                                : Optional.empty());
    }

    private static List<Recipe.Stop> anyRoute(Tool tool, Random random) {
        List<Recipe.Stop> route = new ArrayList<>();
        for (int left = 1 + random.nextInt(7); left > 0; left--) {
            Recipe.Stop stop = new Recipe.Stop(any(tool.processSteps(), random));
            stop = random.nextBoolean() ? stop : scaled(stop, tool, 0.1 + random.nextDouble());
            stop = random.nextInt(3) > 0 ? stop : withSomeChambers(stop, tool, random);
            stop = random.nextInt(3) > 0
                    ? stop
                    : stop.withResidencyLimit(OptionalDouble.of(any(List.of(0.0, 15.0, ProcessStep.NO_LIMIT), random)));
            if (route.isEmpty() || !route.get(route.size() - 1).step().equals(stop.step())) {
                route.add(stop);
            }
        }
        return route;
    }

    private static <T> T any(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    /** One cluster whose etch is seasoned, cleaned between two products and has a chamber down. The second comes back to it. */
    public static Tool twoProducts() {
        Place.OfStep etch = new Place.OfStep(1, 1);
        Recipe.Stop pass = new Recipe.Stop(etch).withProcess(OptionalDouble.of(60));
        return Tools.line(Tools.cluster(
                        2,
                        1,
                        Tools.step(3, 150, 60)
                                .withName("Etch")
                                .withDown(List.of(3))
                                .withLotCleanings(new LotCleanings(120, 0, 200)),
                        Tools.step(1, 20, ProcessStep.NO_LIMIT).withName("Strip")))
                .withMethod(Method.FREE_ORDER)
                .withWork(
                        List.of(new Recipe("Twice", List.of(pass, new Recipe.Stop(new Place.OfStep(1, 2)), pass))),
                        List.of(
                                new Lot(6).withName("Deep"),
                                new Lot(4).withName("=Shallow").withRecipe(Optional.of("Twice"))));
    }
}
