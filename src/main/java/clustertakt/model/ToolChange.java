package clustertakt.model;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the parts of a tool again after an edit. A {@link WhatIf} names them by number, and must keep pointing at the same
 * ones where they have moved, and forget those that were removed.
 */
record ToolChange(Tool before, Tool after) {
    /** An input such as {@code lot2.wafers} or {@code C1.S2.process}: the kind of owner, its one or two numbers, and the field. */
    private static final Pattern INPUT =
            Pattern.compile("(?i)(C|B|cleaning|lot|recipe)([1-9]\\d{0,3})(?:\\.(?:S|stop)([1-9]\\d{0,3}))?(\\..+)");

    WhatIf follow(WhatIf asked) {
        return new WhatIf(
                asked.sweep()
                        .flatMap(axes -> range(axes.across())
                                .map(across -> new WhatIf.Axes(across, axes.up().flatMap(this::range), axes.show()))),
                asked.howOften().flatMap(question -> step(question.step()).map(step -> keepDuration(question, step))),
                asked.baseline());
    }

    /** A question about the step's own cleaning time goes on being about that. */
    private WhatIf.Question keepDuration(WhatIf.Question question, Place.OfStep step) {
        boolean own = before.has(question.step())
                && before.step(question.step())
                        .cleanEvery()
                        .filter(rule -> rule.duration() == question.duration())
                        .isPresent();
        Optional<CleaningRule> rule = own ? after.step(step).cleanEvery() : Optional.empty();
        return question.withStep(step)
                .withDuration(rule.map(CleaningRule::duration).orElse(question.duration()));
    }

    private Optional<WhatIf.Range> range(WhatIf.Range range) {
        Matcher id = INPUT.matcher(range.input());
        if (!id.matches()) {
            return Optional.of(range);
        }
        int number = Integer.parseInt(id.group(2));
        int part = id.group(3) == null ? 0 : Integer.parseInt(id.group(3));
        Optional<String> owner = switch (id.group(1).toLowerCase(Locale.ROOT) + (part > 0 ? " part" : "")) {
            case "c part" -> step(new Place.OfStep(number, part)).map(it -> "C" + it.cluster() + ".S" + it.step());
            case "c" -> find(number, ToolChange::clusters).map(it -> "C" + it);
            case "b" -> find(number, ToolChange::buffers).map(it -> "B" + it);
            case "cleaning" -> find(number, this::cleanings).map(it -> "cleaning" + it);
            case "lot" -> find(number, ToolChange::lots).map(it -> "lot" + it);
            case "recipe part" -> stop(number, part);
            default -> Optional.empty();
        };
        return owner.map(it -> new WhatIf.Range(it + id.group(4), range.from(), range.to()));
    }

    private Optional<Place.OfStep> step(Place.OfStep place) {
        if (!before.has(place) || (after.has(place) && after.step(place).equals(before.step(place)))) {
            return Optional.of(place);
        }
        ProcessStep step = before.step(place);
        boolean editedInPlace = after.has(place)
                && after.processSteps().size() >= before.processSteps().size();
        return after.processSteps().stream()
                .filter(it -> after.step(it).equals(step)
                        && !(before.has(it) && before.step(it).equals(step)))
                .findFirst()
                .or(() -> Optional.of(place).filter(it -> editedInPlace));
    }

    private Optional<String> stop(int recipe, int stop) {
        return find(recipe, tool -> tool.recipes().stream().map(Recipe::name).toList())
                .flatMap(now ->
                        find(stop, stops(before, recipe), stops(after, now)).map(it -> "recipe" + now + ".stop" + it));
    }

    // Each of the following lists a kind of part, without what an edit of other parts changes in it.

    private static List<?> clusters(Tool tool) {
        return tool.clusters().stream()
                .map(it -> List.of(
                        it.name(),
                        it.robot(),
                        it.steps().stream()
                                .filter(ProcessStep.class::isInstance)
                                .toList()))
                .toList();
    }

    private static List<?> buffers(Tool tool) {
        return IntStream.range(1, tool.clusterCount()).mapToObj(tool::buffer).toList();
    }

    private static List<?> lots(Tool tool) {
        return tool.lots().stream().map(lot -> lot.withAlongside(false)).toList();
    }

    private List<?> cleanings(Tool tool) {
        return tool.cleanings().stream()
                .map(it ->
                        sameEquipment() ? it : List.of(tool.step(it.chamber().ofStep()), it.dueAfter(), it.duration()))
                .toList();
    }

    private List<?> stops(Tool tool, int recipe) {
        return tool.recipes().stream()
                .skip(recipe - 1L)
                .limit(1)
                .flatMap(it -> it.route().stream())
                .map(it -> sameEquipment() ? it : tool.step(it.step()))
                .toList();
    }

    private boolean sameEquipment() {
        return before.clusters().equals(after.clusters());
    }

    private Optional<Integer> find(int number, Function<Tool, List<?>> parts) {
        return find(number, parts.apply(before), parts.apply(after));
    }

    /**
     * The new number, from 1, of an item of the old list. What the lists share at their start and at their end has stayed.
     * In between, an item has moved to the nearest equal one, or else was edited in place if the lists are equally long.
     */
    private static Optional<Integer> find(int number, List<?> old, List<?> now) {
        int shorter = Math.min(old.size(), now.size());
        int grown = now.size() - old.size();
        int start = (int) IntStream.range(0, shorter)
                .takeWhile(at -> old.get(at).equals(now.get(at)))
                .count();
        int end = (int) IntStream.rangeClosed(1, shorter - start)
                .takeWhile(back -> old.get(old.size() - back).equals(now.get(now.size() - back)))
                .count();
        if (number <= start || number > old.size()) {
            return Optional.of(number);
        } else if (number > old.size() - end) {
            return Optional.of(number + grown);
        }
        return IntStream.rangeClosed(start + 1, now.size() - end)
                .filter(it -> now.get(it - 1).equals(old.get(number - 1)))
                .boxed()
                .min(Comparator.comparingInt(it -> Math.abs(it - number)))
                .or(() -> Optional.of(number).filter(unused -> grown == 0));
    }
}
