package clustertakt.io.export;

import clustertakt.analysis.internal.RhythmWords;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.BufferStep;
import clustertakt.model.Handling;
import clustertakt.model.LotCleanings;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Recipe;
import clustertakt.model.Robot;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report's tables of the recipe, with a row for each robot, step and buffer, and of the robots' orders. */
final class RecipeListing {
    private static final List<String> HEADINGS = List.of(
            "Cluster",
            "Part",
            "Chambers",
            "Process",
            "Residency limit",
            "Steady stay",
            "Cleaning",
            "Handling and equipment");
    private static final Set<String> NUMERIC = Set.copyOf(HEADINGS.subList(2, 6));

    private RecipeListing() {}

    static List<Block> of(Plan plan) {
        Tool tool = plan.tool();
        List<Block> blocks = new ArrayList<>(List.of(recipe(plan)));
        plan.rhythm().ifPresent(rhythm -> blocks.add(orders(tool, rhythm)));
        if (tool.hasLots()) {
            blocks.add(new Block.Listing(
                    List.of("Recipe", "Its route"),
                    Set.of(),
                    tool.lots().stream()
                            .map(tool::recipeOf)
                            .distinct()
                            .map(recipe -> List.of(recipe.name(), route(tool, recipe)))
                            .toList()));
        }
        return blocks;
    }

    private static String route(Tool tool, Recipe recipe) {
        return recipe.route().stream()
                .map(stop -> tool.nameOf(stop.step()) + " "
                        + Phrases.time(stop.appliedTo(tool.step(stop.step())).process())
                        + (stop.chambers().isEmpty()
                                ? ""
                                : " in chamber "
                                        + stop.chambers().stream()
                                                .map(String::valueOf)
                                                .collect(Collectors.joining(" or "))))
                .collect(Collectors.joining(" → "));
    }

    private static String cleanings(ProcessStep step, boolean lots) {
        List<String> facts = new ArrayList<>();
        step.cleanEvery()
                .ifPresent(rule ->
                        facts.add(Phrases.time(rule.duration()) + " every " + Phrases.count(rule.wafers(), "wafer")));
        LotCleanings between = lots ? step.lotCleanings() : LotCleanings.NONE;
        Stream.of(
                        Map.entry(" of seasoning", between.beforeLot()),
                        Map.entry(" at a recipe change", between.onChange()),
                        Map.entry(" after a lot", between.afterLot()))
                .filter(it -> it.getValue() > 0)
                .forEach(it -> facts.add(Phrases.time(it.getValue()) + it.getKey()));
        return String.join(", ", facts);
    }

    private static Block orders(Tool tool, Rhythm rhythm) {
        return new Block.Listing(
                List.of("Robot", "Its order in each cycle of the steady rhythm"),
                Set.of(),
                IntStream.rangeClosed(1, tool.clusterCount())
                        .mapToObj(cluster -> List.of(
                                tool.nameOf(new Place.OfRobot(cluster)), RhythmWords.order(tool, rhythm, cluster)))
                        .toList());
    }

    /** Empty columns are left out. */
    private static Block recipe(Plan plan) {
        Tool tool = plan.tool();
        List<List<String>> rows = new ArrayList<>();
        for (int number = 1; number <= tool.clusterCount(); number++) {
            rows.add(row(
                    tool.nameOf(new Place.OfCluster(number)),
                    tool.nameOf(new Place.OfRobot(number)),
                    robot(tool.cluster(number).robot())));
            if (number == 1 && !handling(tool.port()).isEmpty()) {
                rows.add(row("", tool.nameOf(Station.LOAD_LOCK), String.join(", ", handling(tool.port()))));
            }
            for (int step = 1; step <= tool.cluster(number).stepCount(); step++) {
                rows.add(
                        tool.cluster(number).step(step) instanceof BufferStep buffer
                                ? row("", tool.nameOf(new Station.Buffer(number)), buffer(buffer))
                                : step(plan, new Place.OfStep(number, step)));
            }
        }
        if (tool.margin() > 0) {
            rows.add(row("Whole tool", "Margin", Phrases.time(tool.margin()) + " are taken off every residency limit"));
        }
        List<Integer> used = IntStream.range(0, HEADINGS.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        return new Block.Listing(
                used.stream().map(HEADINGS::get).toList(),
                IntStream.range(0, used.size())
                        .filter(at -> NUMERIC.contains(HEADINGS.get(used.get(at))))
                        .boxed()
                        .collect(Collectors.toSet()),
                rows.stream().map(row -> used.stream().map(row::get).toList()).toList());
    }

    private static List<String> row(String cluster, String part, String equipment) {
        return List.of(cluster, part, "", "", "", "", "", equipment);
    }

    private static String robot(Robot robot) {
        List<String> facts =
                new ArrayList<>(List.of(Phrases.count(robot.arms(), "arm"), "load " + Phrases.time(robot.load())));
        robot.ownUnload().ifPresent(time -> facts.add("unload " + Phrases.time(time)));
        facts.add("move " + Phrases.time(robot.move()));
        robot.ownSwap().ifPresent(time -> facts.add("swap " + Phrases.time(time)));
        if (robot.hasHoldLimit()) {
            facts.add("hold limit " + Phrases.time(robot.holdLimit()));
        }
        return String.join(", ", facts);
    }

    private static String buffer(BufferStep buffer) {
        List<String> facts = new ArrayList<>(
                List.of(Phrases.count(buffer.modules(), "module") + " of " + Phrases.count(buffer.slots(), "slot")));
        buffer.lock()
                .ifPresent(
                        lock -> facts.add("pump " + Phrases.time(lock.pump()) + ", vent " + Phrases.time(lock.vent())));
        passage("in", buffer.out()).ifPresent(facts::add);
        passage("back", buffer.back()).ifPresent(facts::add);
        return String.join("; ", facts);
    }

    private static Optional<String> passage(String way, BufferStep.Passage passage) {
        List<String> facts = new ArrayList<>();
        if (passage.process() > 0) {
            facts.add("stays " + Phrases.time(passage.process()));
        }
        if (Double.isFinite(passage.residencyLimit())) {
            facts.add("limit " + Phrases.time(passage.residencyLimit()));
        }
        facts.addAll(handling(passage.handling()));
        return facts.isEmpty() ? Optional.empty() : Optional.of("on the way " + way + " " + String.join(", ", facts));
    }

    private static List<String> handling(Handling handling) {
        List<String> facts = new ArrayList<>();
        handling.load().ifPresent(time -> facts.add("load " + Phrases.time(time)));
        handling.unload().ifPresent(time -> facts.add("unload " + Phrases.time(time)));
        return facts;
    }

    private static List<String> step(Plan plan, Place.OfStep place) {
        ProcessStep step = plan.tool().step(place);
        return List.of(
                "",
                plan.tool().nameOf(place),
                step.chambers()
                        + (step.down().isEmpty() ? "" : ", " + step.down().size() + " down"),
                step.spread() > 0
                        ? Phrases.number(step.process()) + " ± " + Phrases.time(step.spread())
                        : Phrases.time(step.process()),
                Phrases.time(step.residencyLimit()),
                plan.rhythm()
                        .map(rhythm -> Phrases.time(rhythm.sojourn(plan.tool(), place)))
                        .orElse(""),
                cleanings(step, plan.tool().hasLots()),
                String.join(", ", handling(step.handling())));
    }
}
