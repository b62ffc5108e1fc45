package clustertakt.drawing.layout;

import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.internal.LotMark;
import clustertakt.model.Chamber;
import clustertakt.model.Station;
import clustertakt.model.Tool;

/** Paints wafers and their gauges. */
record GaugePainter(Brush brush) {
    static final double TAG_SIZE = 10.5;
    /** How far below the middle of a chamber the time left of its cleaning is written. */
    static final double CLEANING_CLOCK = 8;

    /** In a run of lots a wafer has its lot's colour, and its lot's shape above its number. */
    void wafer(Seat seat, Tool tool, int lot) {
        LotMark mark = new LotMark(lot);
        brush.shape(
                Outline.circle(seat.x(), seat.y(), Sizes.WAFER),
                mark.colour(brush.palette()),
                brush.palette().background(),
                1);
        if (tool.hasLots()) {
            brush.surface()
                    .fill(
                            mark.shape(seat.x(), seat.y() - 8.7, 2.6),
                            brush.palette().onData());
        }
    }

    void paint(Gauge gauge, Seat seat, Seat tag) {
        Gauge.Kind kind = gauge.kind();
        Colour colour = kind.colour(brush.palette());
        if (kind.radius() > 0) {
            brush.surface()
                    .stroke(Outline.circle(seat.x(), seat.y(), kind.radius()), new Pen(brush.tint(colour, 0.2), 4));
            if (gauge.share() > 0) {
                brush.surface()
                        .stroke(
                                Outline.arc(
                                        seat.x(), seat.y(), kind.radius(), -Math.PI / 2, 2 * Math.PI * gauge.share()),
                                new Pen(colour, 4));
            }
        }
        emblem(kind, seat);
        if (kind.fillsChamber()) {
            brush.squeeze(
                    Brush.countdown(gauge.seconds()),
                    seat.x(),
                    seat.y() + CLEANING_CLOCK,
                    11.5,
                    34,
                    brush.palette().onData());
        }
        if (!kind.tag().isEmpty()) {
            brush.tag(kind.tag().replace("%s", Brush.countdown(gauge.seconds())), tag.x(), tag.y(), TAG_SIZE, colour);
        }
    }

    /** The part of a gauge that does not change with time. */
    void emblem(Gauge.Kind kind, Seat seat) {
        Palette palette = brush.palette();
        double x = seat.x();
        double y = seat.y();
        switch (kind) {
            case COOLING -> brush.coolingBadge(x + 12, y - 12, 8);
            case CLEANING, SEASONING -> {
                brush.surface()
                        .stroke(
                                Outline.circle(x, y, Sizes.CHAMBER + 9),
                                new Pen(palette.cleaning().withOpacity(0.22), 6));
                brush.shape(Outline.circle(x, y, Sizes.CHAMBER + 1), palette.cleaning(), palette.background(), 2);
                brush.sparkle(x, y - 15, 4.5, palette.onData());
                brush.squeeze(kind == Gauge.Kind.CLEANING ? "Clean" : "Season", x, y - 4.5, 10.5, 37, palette.onData());
            }
            case VIRTUAL -> {
                Outline disc = Outline.circle(x, y, Sizes.WAFER + 2);
                brush.surface().fill(disc, palette.background());
                brush.surface().stroke(disc, new Pen(palette.cleaning(), 1.5, 3));
                brush.squeeze("virtual", x, y, 9, 26, palette.cleaning());
            }
            default -> {}
        }
    }

    /** Where a wafer's tag stands: outside a chamber, and in a buffer towards the middle of the line. */
    static Seat tagOf(Station station, Seat seat) {
        double side = seat.y() > 1 ? 1 : -1;
        return Seat.at(seat.x(), seat.y() + (station instanceof Chamber ? 23 : -21) * side);
    }
}
