package clustertakt.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A line of clusters with its work and its cleanings: all that a planner needs. The steps' own order and times are the
 * tool's own recipe.
 *
 * @param wafers the length of the run; with lots, their sum, whatever is given
 * @param margin seconds that a plan takes off every residency limit
 * @param lot whether the run is one lot, which the free-order planner finishes as early as it can
 * @param port the handling times at step 0 of cluster 1
 * @param recipes those that lots may name
 * @param lots empty for steady production on the tool's own route. With lots, {@code lot} is false
 */
public record Tool(
        String name,
        Method method,
        int wafers,
        List<Cluster> clusters,
        List<Cleaning> cleanings,
        double margin,
        boolean lot,
        Handling port,
        List<Recipe> recipes,
        List<Lot> lots) {
    public static final int DEFAULT_WAFERS = 50;

    private static final String OWN_RECIPE = "Tool's own";

    public Tool {
        clusters = List.copyOf(clusters);
        cleanings = List.copyOf(cleanings);
        recipes = List.copyOf(recipes);
        lots = List.copyOf(lots);
        ToolRules.check(lots.isEmpty() ? wafers : 1, clusters, cleanings);
        WorkRules.check(clusters, recipes, lots);
        if (!lots.isEmpty()) {
            wafers = lots.stream().mapToInt(Lot::wafers).sum();
            lot = false;
        }
        Limits.requireTime("margin", margin);
    }

    public Tool(
            String name,
            Method method,
            int wafers,
            List<Cluster> clusters,
            List<Cleaning> cleanings,
            double margin,
            boolean lot,
            Handling port) {
        this(name, method, wafers, clusters, cleanings, margin, lot, port, List.of(), List.of());
    }

    public Tool(String name, Method method, int wafers, List<Cluster> clusters, List<Cleaning> cleanings) {
        this(name, method, wafers, clusters, cleanings, 0, false, Handling.ROBOTS_OWN);
    }

    /** K. */
    public int clusterCount() {
        return clusters.size();
    }

    /** Cluster 1 to K. */
    public Cluster cluster(int cluster) {
        return clusters.get(cluster - 1);
    }

    /** The process step at a place that this tool {@linkplain #has has}. */
    public ProcessStep step(Place.OfStep place) {
        return (ProcessStep) cluster(place.cluster()).step(place.step());
    }

    /** The buffer from a cluster, which is not the last, to the next. */
    public BufferStep buffer(int cluster) {
        return (BufferStep) cluster(cluster).step(cluster(cluster).bufferStep().orElseThrow());
    }

    /** The modules of that buffer. */
    public List<Station.Buffer> bufferModules(int cluster) {
        int modules = buffer(cluster).modules();
        return IntStream.rangeClosed(1, modules)
                .mapToObj(module -> new Station.Buffer(cluster, modules == 1 ? 0 : module))
                .toList();
    }

    /** Whether any buffer is a load lock. */
    public boolean hasLoadLocks() {
        return IntStream.range(1, clusterCount())
                .anyMatch(cluster -> buffer(cluster).lock().isPresent());
    }

    /** Every process step, by cluster and then by step. */
    public List<Place.OfStep> processSteps() {
        List<Place.OfStep> places = new ArrayList<>();
        for (int cluster = 1; cluster <= clusterCount(); cluster++) {
            for (int step = 1; step <= cluster(cluster).stepCount(); step++) {
                if (cluster(cluster).step(step) instanceof ProcessStep) {
                    places.add(new Place.OfStep(cluster, step));
                }
            }
        }
        return places;
    }

    /** The number of process chambers. */
    public int chamberCount() {
        return processSteps().stream().mapToInt(place -> step(place).chambers()).sum();
    }

    /** How many transfers the run has, which is the measure of what it costs to plan. */
    public int transferCount() {
        return hasLots()
                ? lots.stream()
                        .mapToInt(it -> it.wafers() * WorkRules.legs(recipeOf(it)))
                        .sum()
                : wafers
                        * clusters.stream()
                                .mapToInt(cluster -> cluster.stepCount() + 1)
                                .sum();
    }

    public boolean hasLots() {
        return !lots.isEmpty();
    }

    /** The route of a wafer with no other recipe: every step once, with its own times. */
    public Recipe ownRecipe() {
        List<Recipe.Stop> route = new ArrayList<>();
        addOwnStops(1, route);
        return new Recipe(OWN_RECIPE, route);
    }

    private void addOwnStops(int cluster, List<Recipe.Stop> route) {
        for (int step = 1; step <= cluster(cluster).stepCount(); step++) {
            if (cluster(cluster).step(step) instanceof BufferStep) {
                addOwnStops(cluster + 1, route);
            } else {
                route.add(new Recipe.Stop(new Place.OfStep(cluster, step)));
            }
        }
    }

    /** The recipe that one of this tool's lots names, or else the {@linkplain #ownRecipe tool's own}. */
    public Recipe recipeOf(Lot of) {
        return recipes.stream()
                .filter(recipe -> of.recipe().filter(recipe.name()::equals).isPresent())
                .findFirst()
                .orElseGet(this::ownRecipe);
    }

    /** The name of the lot at {@code index} of {@link #lots()}, or "Lot 2" where it has none. */
    public String lotName(int index) {
        return orElse(lots.get(index).name(), "Lot " + (index + 1));
    }

    public boolean has(Place place) {
        return ToolRules.exists(clusters, place);
    }

    public boolean hasPeriodicRules() {
        return processSteps().stream()
                .anyMatch(place -> step(place).cleanEvery().isPresent());
    }

    /** A place in the engineer's words: "Robot 2", "Etch", "C2.S1" where the step has no name, "Etch (C2.S1.3)". */
    public String nameOf(Place place) {
        if (place instanceof Place.OfCluster at) {
            return orElse(cluster(at.cluster()).name(), "Cluster " + at.cluster());
        } else if (place instanceof Place.OfRobot at) {
            return "Robot " + at.cluster();
        } else if (place instanceof Place.OfStep at) {
            return orElse(step(at).name(), "C" + at.cluster() + ".S" + at.step());
        } else if (place instanceof Chamber at) {
            String step = step(at.ofStep()).name();
            return step.isBlank() ? at.id() : step + " (" + at.id() + ")";
        }
        if (place instanceof Station.Buffer at) {
            BufferStep buffer = has(at) ? buffer(at.cluster()) : new BufferStep();
            return buffer.name().isBlank()
                    ? (buffer.lock().isPresent() ? "Load lock " : "Buffer ") + at.id()
                    : buffer.name() + (at.module() == 0 ? "" : " (" + at.id() + ")");
        }
        return hasLoadLocks() ? "Load port" : "Load lock";
    }

    /** The places as a list in a sentence. Steps and buffers that share a name get their ids, as in "Etch (C1.S2)". */
    public String namesOf(Collection<? extends Place> places) {
        List<String> names = places.stream().map(this::nameOf).toList();
        return Phrases.list(places.stream()
                .map(place -> nameOf(place) + (Collections.frequency(names, nameOf(place)) > 1 ? idOf(place) : ""))
                .toList());
    }

    private static String idOf(Place place) {
        if (place instanceof Place.OfStep at) {
            return " (C" + at.cluster() + ".S" + at.step() + ")";
        }
        return place instanceof Station.Buffer at ? " (" + at.id() + ")" : "";
    }

    private static String orElse(String name, String fallback) {
        return name.isBlank() ? fallback : name;
    }

    public Tool withName(String value) {
        return new Tool(value, method, wafers, clusters, cleanings, margin, lot, port, recipes, lots);
    }

    public Tool withMethod(Method value) {
        return new Tool(name, value, wafers, clusters, cleanings, margin, lot, port, recipes, lots);
    }

    /** Refused where the tool has lots, which say how many wafers there are. */
    public Tool withWafers(int value) {
        if (hasLots() && value != wafers) {
            throw new InvalidToolException("wafers", "cannot be set for a tool with lots; each lot has its own number");
        }
        return new Tool(name, method, value, clusters, cleanings, margin, lot, port, recipes, lots);
    }

    public Tool withCleanings(List<Cleaning> value) {
        return new Tool(name, method, wafers, clusters, value, margin, lot, port, recipes, lots);
    }

    public Tool withMargin(double value) {
        return new Tool(name, method, wafers, clusters, cleanings, value, lot, port, recipes, lots);
    }

    public Tool withLot(boolean value) {
        return new Tool(name, method, wafers, clusters, cleanings, margin, value, port, recipes, lots);
    }

    public Tool withPort(Handling value) {
        return new Tool(name, method, wafers, clusters, cleanings, margin, lot, value, recipes, lots);
    }

    /** Other recipes and lots, which are changed together because lots name recipes. */
    public Tool withWork(List<Recipe> itsRecipes, List<Lot> itsLots) {
        return new Tool(name, method, wafers, clusters, cleanings, margin, lot, port, itsRecipes, itsLots);
    }

    public Tool withLots(List<Lot> value) {
        return withWork(recipes, value);
    }

    /** Another line, with the cleanings that point into it. The recipes must fit it as they are. */
    public Tool withLine(List<Cluster> line, List<Cleaning> itsCleanings) {
        return new Tool(name, method, wafers, line, itsCleanings, margin, lot, port, recipes, lots);
    }

    /** Changes the cleaning at {@code index} of {@link #cleanings()}, which counts from 0. */
    public Tool withCleaning(int index, UnaryOperator<Cleaning> change) {
        List<Cleaning> changed = new ArrayList<>(cleanings);
        changed.set(index, change.apply(cleanings.get(index)));
        return withCleanings(changed);
    }

    /** Changes one cluster. A chamber that is gone takes its cleanings with it, and leaves the stops that have another. */
    public Tool withCluster(int cluster, UnaryOperator<Cluster> change) {
        List<Cluster> changed = new ArrayList<>(clusters);
        changed.set(cluster - 1, change.apply(cluster(cluster)));
        List<Cleaning> kept = cleanings.stream()
                .filter(cleaning -> ToolRules.exists(changed, cleaning.chamber()))
                .toList();
        List<Recipe> fitted = recipes.stream()
                .map(recipe -> WorkRules.withoutMissingChambers(changed, recipe))
                .toList();
        return new Tool(name, method, wafers, changed, kept, margin, lot, port, fitted, lots);
    }

    /** Changes one process step. A cleaning whose chamber is gone goes with it. */
    public Tool withStep(Place.OfStep place, UnaryOperator<ProcessStep> change) {
        List<Step> steps = new ArrayList<>(cluster(place.cluster()).steps());
        steps.set(place.step() - 1, change.apply(step(place)));
        return withCluster(place.cluster(), cluster -> cluster.withSteps(steps));
    }

    /** Changes the buffer from a cluster to the next. */
    public Tool withBuffer(int cluster, UnaryOperator<BufferStep> change) {
        List<Step> steps = new ArrayList<>(cluster(cluster).steps());
        steps.set(cluster(cluster).bufferStep().orElseThrow() - 1, change.apply(buffer(cluster)));
        return withCluster(cluster, it -> it.withSteps(steps));
    }

    /** The same tool with no cleaning of any kind, and no seasoning. */
    public Tool withoutCleaning() {
        Tool plain = withCleanings(List.of());
        for (Place.OfStep place : processSteps()) {
            if (step(place).cleanEvery().isPresent()
                    || !step(place).lotCleanings().equals(LotCleanings.NONE)) {
                plain = plain.withStep(
                        place, step -> step.withCleanEvery(Optional.empty()).withLotCleanings(LotCleanings.NONE));
            }
        }
        return plain;
    }
}
