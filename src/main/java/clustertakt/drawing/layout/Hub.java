package clustertakt.drawing.layout;

import clustertakt.drawing.Box;
import clustertakt.model.BufferStep;
import clustertakt.model.Cluster;
import clustertakt.model.Step;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;

/**
 * One cluster in the top view. Wafers go round it clockwise: the steps before the buffer stand on top, and those after
 * it below. A transfer chamber is round while its chambers fit, and grows longer when they do not. A front end is a
 * housing across the line, with its steps inside at either end.
 *
 * @param gaps the ring positions between which the route runs free: gap g lies after the first g steps
 * @param stretch its share of the line, from the middle of one buffer to that of the next
 */
record Hub(int cluster, boolean frontEnd, Ring ring, List<StepBay> bays, List<Gap> gaps, Box stretch) {
    /** How much of a round hub's top or bottom may hold the middles of chambers. */
    private static final double ROUND_SPAN = 100;
    /** The same, where they must leave room for a buffer's card. */
    private static final double ROUND_SPAN_BESIDE_A_CARD = 50;

    private static final double FRONT_END_RADIUS = 33;
    /** A front end that is longer than this has its track along the line, and not across it. */
    private static final double FRONT_END_ACROSS = 130;

    record Gap(double from, double to) {}

    /** The hub whose stretch of the line begins at {@code start}. */
    static Hub of(Tool tool, int number, double start, double textScale) {
        Cluster cluster = tool.cluster(number);
        BufferShape before = BufferShape.after(tool, number - 1);
        BufferShape after = BufferShape.after(tool, number);
        boolean frontEnd = number == 1 && after.isLock();
        int outward = Floorplan.outwardSteps(cluster);
        List<StepRow> rows = List.of(
                StepRow.of(tool, number, 1, outward, true),
                StepRow.of(
                        tool,
                        number,
                        outward + (cluster.bufferStep().isPresent() ? 2 : 1),
                        cluster.stepCount(),
                        false));

        double reach = frontEnd ? Sizes.FRONT_END + 5 + after.width() / 2 : after.reach();
        double overhang = before.reach() + reach - StepRow.CARD_GAP;
        double onCorners = frontEnd ? 0 : before.hasCard() || after.hasCard() ? ROUND_SPAN_BESIDE_A_CARD : ROUND_SPAN;
        double length = rows.stream()
                .mapToDouble(row -> Math.max(row.cardsWidth() - overhang, row.span() - onCorners))
                .reduce(0, Math::max);
        double radius = frontEnd ? FRONT_END_RADIUS : Sizes.RING;
        double rise = Sizes.RING
                - radius
                + Math.max(0, Math.max(before.halfHeight(), after.halfHeight()) - BufferShape.PAIR_OF_LOCKS);
        Ring ring = new Ring(start + before.reach(), length, rise, radius);

        double height = rise + radius + 18;
        Box stretch = new Box(start, -height, before.reach() + length + reach, 2 * height);
        Box cards = stretch.grown(-StepRow.CARD_GAP / 2);
        List<StepBay> bays = rows.stream()
                .flatMap(row -> row.bays(ring, cards.x(), cards.right(), textScale).stream())
                .toList();
        List<Gap> gaps = frontEnd
                ? gaps(cluster, ring, bays, 22, 22)
                : gaps(cluster, ring, bays, before.tunnel() + 11, after.tunnel() + 11);
        return new Hub(number, frontEnd, ring, bays, gaps, stretch);
    }

    /** The route keeps this far from the middle of the left and the right side. */
    private static List<Gap> gaps(Cluster cluster, Ring ring, List<StepBay> bays, double left, double right) {
        List<Gap> gaps = new ArrayList<>();
        double free = left;
        int next = 0;
        for (Step step : cluster.steps()) {
            if (step instanceof BufferStep) {
                gaps.add(new Gap(free, ring.half() - right));
                free = ring.half() + right;
            } else {
                StepBay bay = bays.get(next++);
                gaps.add(new Gap(free, bay.from() - Sizes.BAND - 2));
                free = bay.to() + Sizes.BAND + 2;
            }
        }
        gaps.add(new Gap(free, 2 * ring.half() - left));
        return List.copyOf(gaps);
    }

    StepBay bay(int step) {
        return bays.stream()
                .filter(bay -> bay.place().step() == step)
                .findFirst()
                .orElseThrow();
    }

    /** The housing. */
    Box body() {
        double height = ring.rise() + ring.radius() + Sizes.BAND + 5;
        return frontEnd
                ? new Box(ring.left() - Sizes.FRONT_END, -height, ring.length() + 2 * Sizes.FRONT_END, 2 * height)
                : ring.around(Sizes.HUB);
    }

    double cornerRadius() {
        return frontEnd ? 10 : Sizes.HUB;
    }

    boolean contains(double x, double y) {
        return frontEnd ? body().contains(x, y) : ring.distanceFromRectangle(x, y) <= Sizes.HUB;
    }

    /** How far beyond either end of the ring's rectangle a buffer's card may begin. */
    double clearance(BufferShape buffer) {
        // Beside a hub that a taller buffer has raised, the route runs straight past the card.
        double straight = ring.rise() - Math.max(0, buffer.halfHeight() - BufferShape.PAIR_OF_LOCKS);
        return frontEnd ? Sizes.FRONT_END + 5 : 60 + Math.min(25, straight);
    }

    /** The line on which the robot's base slides; a point in a round hub. */
    Box rail() {
        boolean across = ring.length() < (frontEnd ? FRONT_END_ACROSS : 2 * ring.rise());
        double half = frontEnd ? ring.rise() - 9 : ring.rise();
        return across ? new Box(ring.middle(), -half, 0, 2 * half) : new Box(ring.left(), 0, ring.length(), 0);
    }

    /** How the robot reaches a seat, from the nearest point of its rail. */
    Seat reaching(Seat seat) {
        Box rail = rail();
        double x = Math.max(rail.x(), Math.min(rail.right(), seat.x()));
        double y = Math.max(rail.y(), Math.min(rail.bottom(), seat.y()));
        return new Seat(x, y, Math.atan2(seat.y() - y, seat.x() - x), seat.distanceTo(x, y));
    }

    /** The robot of a tool at rest. In a front end it faces the load ports. */
    RobotPose parked() {
        return RobotPose.folded(ring.middle(), 0, frontEnd ? Math.PI : -Math.PI / 2);
    }

    /** The hub with its route, its chambers and their cards. */
    Box box() {
        return bays.stream()
                .map(StepBay::box)
                .reduce(Boxes.union(body(), ring.around(ring.radius() + 8)), Boxes::union);
    }
}
