package clustertakt.drawing.layout;

import clustertakt.model.Place;
import clustertakt.model.Tool;
import java.util.List;
import java.util.stream.IntStream;

/** The process steps on top of a hub or below it, and how they and their cards are spaced. */
record StepRow(Tool tool, List<Place.OfStep> steps, boolean top) {
    static final double CARD_GAP = 5;

    static StepRow of(Tool tool, int cluster, int first, int last, boolean top) {
        return new StepRow(
                tool,
                IntStream.rangeClosed(first, last)
                        .mapToObj(step -> new Place.OfStep(cluster, step))
                        .toList(),
                top);
    }

    /** From its first chamber to its last. */
    double span() {
        int chambers = steps.stream().mapToInt(at -> tool.step(at).chambers()).sum();
        return (chambers - steps.size()) * Sizes.CHAMBER_PITCH + (steps.size() - 1) * Sizes.STEP_PITCH;
    }

    /** What its cards need side by side. */
    double cardsWidth() {
        return steps.size() * (cardWidth() + CARD_GAP) - CARD_GAP;
    }

    private double cardWidth() {
        return steps.stream()
                .mapToDouble(at -> Card.widthFor(tool.step(at).name()))
                .max()
                .orElse(0);
    }

    /** The steps on a ring, with their cards between {@code left} and {@code right}. */
    List<StepBay> bays(Ring ring, double left, double right, double textScale) {
        int count = steps.size();
        double[] from = new double[count];
        double[] x = new double[count];
        double widest = Math.max(Card.USUAL_WIDTH, 1.2 * cardWidth()) * textScale;
        double pitch = Math.min(widest + CARD_GAP, (right - left + CARD_GAP) / Math.max(1, count));
        boolean twoRows = count > 2 && pitch < Card.CRAMPED_WIDTH * textScale;
        pitch *= twoRows ? count / (count + 1.0) : 1;
        double width = (twoRows ? 2 : 1) * pitch - CARD_GAP;
        double position = ring.half() * (top ? 0.5 : 1.5) - span() / 2;
        for (int index = 0; index < count; index++) {
            double own = (tool.step(steps.get(index)).chambers() - 1) * Sizes.CHAMBER_PITCH;
            from[index] = position;
            x[top ? index : count - 1 - index] = ring.seat(position + own / 2).x() - width / 2;
            position += own + Sizes.STEP_PITCH;
        }
        spread(x, pitch, left, right - width);
        return IntStream.range(0, count)
                .mapToObj(index -> new StepBay(
                        steps.get(index),
                        tool.step(steps.get(index)).chambers(),
                        ring,
                        from[index],
                        Card.at(
                                ring,
                                x[top ? index : count - 1 - index],
                                width,
                                top,
                                twoRows && index % 2 == 1,
                                textScale)))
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
}
