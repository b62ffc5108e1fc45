package clustertakt.model.internal.field;

import clustertakt.model.BufferStep;
import clustertakt.model.Cleaning;
import clustertakt.model.Lot;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Recipe;
import clustertakt.model.Robot;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A kind of part that has {@link Field}s: where a tool has such parts, and how one is taken out and put back.
 *
 * @param prefix of its fields' names on the command line, as a format for the numbers of a {@link Site}
 * @param place what to point at for it. The load port stands for the tool as a whole
 */
public record Owner<T>(
        Class<T> type,
        String prefix,
        Function<Tool, List<Site>> sites,
        BiFunction<Tool, Site, T> get,
        Put<T> put,
        BiFunction<Tool, Site, Place> place) {
    /** Gives the tool with a changed part. */
    public interface Put<T> {
        Tool apply(Tool tool, Site at, T part);
    }

    public static final Owner<Tool> TOOL = new Owner<>(
            Tool.class, "", tool -> upTo(1), (tool, at) -> tool, (tool, at, it) -> it, (tool, at) -> Station.LOAD_LOCK);
    public static final Owner<Robot> ROBOT = new Owner<>(
            Robot.class,
            "C%s.",
            tool -> upTo(tool.clusterCount()),
            (tool, at) -> tool.cluster(at.number()).robot(),
            (tool, at, it) -> tool.withCluster(at.number(), cluster -> cluster.withRobot(it)),
            (tool, at) -> new Place.OfRobot(at.number()));
    public static final Owner<BufferStep> BUFFER = new Owner<>(
            BufferStep.class,
            "B%s.",
            tool -> upTo(tool.clusterCount() - 1),
            (tool, at) -> tool.buffer(at.number()),
            (tool, at, it) -> tool.withBuffer(at.number(), old -> it),
            (tool, at) -> new Station.Buffer(at.number()));
    public static final Owner<ProcessStep> STEP = new Owner<>(
            ProcessStep.class,
            "C%s.S%s.",
            tool -> tool.processSteps().stream().map(Site::of).toList(),
            (tool, at) -> tool.step(at.step()),
            (tool, at, it) -> tool.withStep(at.step(), old -> it),
            (tool, at) -> at.step());
    public static final Owner<Cleaning> CLEANING = new Owner<>(
            Cleaning.class,
            "cleaning%s.",
            tool -> upTo(tool.cleanings().size()),
            (tool, at) -> tool.cleanings().get(at.number() - 1),
            (tool, at, it) -> tool.withCleaning(at.number() - 1, old -> it),
            (tool, at) -> tool.cleanings().get(at.number() - 1).chamber());
    public static final Owner<Lot> LOT = new Owner<>(
            Lot.class,
            "lot%s.",
            tool -> upTo(tool.lots().size()),
            (tool, at) -> tool.lots().get(at.number() - 1),
            (tool, at, it) -> tool.withLots(replaced(tool.lots(), at.number(), it)),
            (tool, at) -> Station.LOAD_LOCK);
    public static final Owner<Recipe.Stop> STOP = new Owner<>(
            Recipe.Stop.class,
            "recipe%s.stop%s.",
            Owner::stops,
            Owner::stop,
            Owner::withStop,
            (tool, at) -> stop(tool, at).step());

    private static List<Site> upTo(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Site::of).toList();
    }

    private static List<Site> stops(Tool tool) {
        List<Site> sites = new ArrayList<>();
        for (int recipe = 1; recipe <= tool.recipes().size(); recipe++) {
            for (int stop = 1; stop <= tool.recipes().get(recipe - 1).route().size(); stop++) {
                sites.add(new Site(recipe, stop));
            }
        }
        return sites;
    }

    private static Recipe.Stop stop(Tool tool, Site at) {
        return tool.recipes().get(at.number() - 1).route().get(at.part() - 1);
    }

    private static Tool withStop(Tool tool, Site at, Recipe.Stop stop) {
        Recipe recipe = tool.recipes().get(at.number() - 1);
        Recipe changed = recipe.withRoute(replaced(recipe.route(), at.part(), stop));
        return tool.withWork(replaced(tool.recipes(), at.number(), changed), tool.lots());
    }

    private static <E> List<E> replaced(List<E> items, int number, E item) {
        List<E> changed = new ArrayList<>(items);
        changed.set(number - 1, item);
        return changed;
    }
}
