package clustertakt.drawing.layout;

import clustertakt.drawing.Box;
import clustertakt.model.BufferStep;
import clustertakt.model.Cluster;
import clustertakt.model.Place;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One cluster in the top view. Wafers go round it clockwise: the steps before the buffer stand on top, and those after
 * it below. The hub is round while its chambers fit, and grows longer when they do not.
 *
 * @param gaps the ring positions between which the route runs free: gap g lies after the first g steps
 */
record Hub(int cluster, Ring ring, List<Bay> bays, List<Gap> gaps) {
    /** How much of a round hub's top or bottom may hold the middles of chambers. */
    private static final double ROUND_SPAN = 100;
    /** How far from the leftmost and rightmost point the route starts and ends, clear of the buffers. */
    private static final double PORT = 23;

    private static final double CARD_GAP = 5;
    private static final double CARD_OVERHANG = Sizes.BUFFER_REACH - CARD_GAP / 2;

    record Gap(double from, double to) {}

    static Hub of(Tool tool, int number, double left, double textScale) {
        Cluster cluster = tool.cluster(number);
        int outward = Floorplan.outwardSteps(cluster);
        boolean buffered = cluster.bufferStep().isPresent();
        List<Place.OfStep> top = steps(number, 1, outward);
        List<Place.OfStep> bottom = steps(number, outward + (buffered ? 2 : 1), cluster.stepCount());
        Ring ring = new Ring(left, Math.max(lengthFor(tool, top), lengthFor(tool, bottom)));
        List<Bay> bays = new ArrayList<>(side(tool, ring, top, true, textScale));
        bays.addAll(side(tool, ring, bottom, false, textScale));

        List<Gap> gaps = new ArrayList<>();
        double free = PORT;
        int next = 0;
        for (Step step : cluster.steps()) {
            if (step instanceof BufferStep) {
                gaps.add(new Gap(free, ring.half() - PORT));
                free = ring.half() + PORT;
            } else {
                Bay bay = bays.get(next++);
                gaps.add(new Gap(free, bay.from() - Sizes.BAND - 2));
                free = bay.to() + Sizes.BAND + 2;
            }
        }
        gaps.add(new Gap(free, 2 * ring.half() - PORT));
        return new Hub(number, ring, List.copyOf(bays), List.copyOf(gaps));
    }

    private static List<Place.OfStep> steps(int cluster, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(step -> new Place.OfStep(cluster, step))
                .toList();
    }

    /** From the first chamber of a side to its last. */
    private static double span(Tool tool, List<Place.OfStep> side) {
        int chambers = side.stream().mapToInt(at -> tool.step(at).chambers()).sum();
        return (chambers - side.size()) * Sizes.CHAMBER_PITCH + (side.size() - 1) * Sizes.STEP_PITCH;
    }

    private static double lengthFor(Tool tool, List<Place.OfStep> side) {
        double cards = side.size() * (Card.LEAST_WIDTH + CARD_GAP) - CARD_GAP - 2 * CARD_OVERHANG;
        return Math.max(0, Math.max(cards, span(tool, side) - ROUND_SPAN));
    }

    private static List<Bay> side(Tool tool, Ring ring, List<Place.OfStep> side, boolean top, double textScale) {
        int count = side.size();
        double[] from = new double[count];
        double[] x = new double[count];
        Box room = ring.around(CARD_OVERHANG);
        double pitch = Math.min(Card.MOST_WIDTH * textScale + CARD_GAP, (room.width() + CARD_GAP) / Math.max(1, count));
        boolean twoRows = count > 2 && pitch < Card.CRAMPED_WIDTH * textScale;
        pitch *= twoRows ? count / (count + 1.0) : 1;
        double width = (twoRows ? 2 : 1) * pitch - CARD_GAP;
        double position = ring.half() * (top ? 0.5 : 1.5) - span(tool, side) / 2;
        for (int index = 0; index < count; index++) {
            double own = (tool.step(side.get(index)).chambers() - 1) * Sizes.CHAMBER_PITCH;
            from[index] = position;
            x[top ? index : count - 1 - index] = ring.seat(position + own / 2).x() - width / 2;
            position += own + Sizes.STEP_PITCH;
        }
        spread(x, pitch, room.x(), room.right() - width);
        return IntStream.range(0, count)
                .mapToObj(index -> new Bay(
                        side.get(index),
                        tool.step(side.get(index)).chambers(),
                        ring,
                        from[index],
                        Card.at(x[top ? index : count - 1 - index], width, top, twoRows && index % 2 == 1, textScale)))
                .toList();
    }

    /** Moves rising values at least a pitch apart and within the limits: the mean of a push from each side. */
    private static void spread(double[] x, double pitch, double least, double most) {
        int count = x.length;
        double[] pushedRight = new double[count];
        for (int index = 0; index < count; index++) {
            x[index] = Math.max(least + index * pitch, Math.min(most - (count - 1 - index) * pitch, x[index]));
            pushedRight[index] = index == 0 ? x[0] : Math.max(x[index], pushedRight[index - 1] + pitch);
        }
        double pushedLeft = Double.POSITIVE_INFINITY;
        for (int index = count - 1; index >= 0; index--) {
            pushedLeft = Math.min(x[index], pushedLeft - pitch);
            x[index] = (pushedLeft + pushedRight[index]) / 2;
        }
    }

    Bay bay(int step) {
        return bays.stream()
                .filter(bay -> bay.place().step() == step)
                .findFirst()
                .orElseThrow();
    }

    Seat nextBuffer() {
        return new Seat(ring.right(), 0, 0, Sizes.BUFFER_REACH);
    }

    /** The robot of a tool at rest. */
    Seat parked() {
        return new Seat(ring.middle(), 0, -Math.PI / 2, Sizes.FOLDED_REACH);
    }

    /** The hub with its route, its chambers and their cards. */
    Box box() {
        return bays.stream().map(Bay::box).reduce(ring.around(Sizes.RING + 8), Boxes::union);
    }
}
