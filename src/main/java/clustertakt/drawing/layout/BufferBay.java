package clustertakt.drawing.layout;

import clustertakt.drawing.Box;
import clustertakt.model.BufferStep;
import clustertakt.model.Station;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A buffer between two hubs.
 *
 * @param x the middle of its column of modules
 * @param card above the modules, for its name and load; its times are written below them
 */
record BufferBay(Station.Buffer place, BufferShape shape, double x, Box card) {
    private static final double CARD_HEIGHT = 35;
    private static final double CARD_GAP = 5;
    static final double LINE_HEIGHT = 13;

    static BufferBay between(Hub outer, Hub inner, BufferShape shape) {
        double left = outer.ring().right() + outer.clearance(shape);
        double right = inner.ring().left() - inner.clearance(shape);
        return new BufferBay(
                new Station.Buffer(outer.cluster()),
                shape,
                inner.ring().left() - shape.reach(),
                new Box(
                        left,
                        -Math.max(shape.halfHeight(), BufferShape.PAIR_OF_LOCKS) - CARD_GAP - CARD_HEIGHT,
                        right - left,
                        CARD_HEIGHT));
    }

    /** One module, or all of them for the buffer as a whole. */
    Box box(Station.Buffer part) {
        return part.module() == 0
                ? new Box(x - shape.width() / 2, -shape.halfHeight(), shape.width(), 2 * shape.halfHeight())
                : new Box(
                        x - shape.width() / 2,
                        shape.moduleY(part.module()) - shape.moduleHeight() / 2,
                        shape.width(),
                        shape.moduleHeight());
    }

    /** Where a load lock says its state. */
    Box strip(Station.Buffer module) {
        Box box = box(module);
        double y = shape.stripSide(number(module)) < 0 ? box.y() + 3 : box.bottom() - BufferShape.STRIP - 1;
        return new Box(box.x() + 4, y, box.width() - 8, BufferShape.STRIP - 2);
    }

    /** Where a wafer lies on its way out or back. */
    Seat slot(Station.Buffer module, boolean out) {
        return Seat.at(x + shape.slotX(out), shape.slotY(number(module), out));
    }

    private static int number(Station.Buffer module) {
        return Math.max(1, module.module());
    }

    /** Its pump, vent and stays, each as a word and a time. */
    List<Timing> timings() {
        BufferStep step = shape.step();
        List<Timing> timings = new ArrayList<>();
        step.lock()
                .ifPresent(lock ->
                        timings.addAll(List.of(new Timing("Pump", lock.pump()), new Timing("Vent", lock.vent()))));
        Stream.of(
                        new Timing("Stay", step.out().process()),
                        new Timing("Cool", step.back().process()))
                .filter(timing -> timing.seconds() > 0)
                .forEach(timings::add);
        return timings;
    }

    record Timing(String word, double seconds) {}

    Box timingsBox() {
        return new Box(card.x(), shape.halfHeight() + 4, card.width(), timings().size() * LINE_HEIGHT);
    }

    /** The modules with all that is written about them. */
    Box bounds() {
        return shape.hasCard() ? Boxes.union(card, timingsBox()) : box(place);
    }

    boolean contains(double px, double py) {
        return box(place).contains(px, py)
                || (shape.hasCard() && (card.contains(px, py) || timingsBox().contains(px, py)));
    }
}
