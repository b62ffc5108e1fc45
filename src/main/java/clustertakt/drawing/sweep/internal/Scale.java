package clustertakt.drawing.sweep.internal;

import clustertakt.analysis.Axis;
import clustertakt.drawing.Box;
import java.util.stream.IntStream;

/** A linear scale from one value to a greater one. */
public record Scale(double low, double high) {
    /** Reaches half a step beyond both ends of the axis, so that each value has a cell. */
    public static Scale of(Axis axis) {
        double half = axis.size() == 1 ? 0.5 : (axis.last() - axis.first()) / (axis.size() - 1) / 2;
        return new Scale(axis.first() - half, axis.last() + half);
    }

    /** From a round value below the least, though not below 0, to one above the greatest. */
    public static Scale around(double least, double greatest, double step) {
        return new Scale(Math.max(0, Math.ceil(least / step - 1.2) * step), Math.floor(greatest / step + 1.2) * step);
    }

    public double share(double value) {
        return (value - low) / (high - low);
    }

    public double x(Box plot, double value) {
        return plot.x() + share(value) * plot.width();
    }

    public double y(Box plot, double value) {
        return plot.bottom() - share(value) * plot.height();
    }

    /** Where the cell of the axis's value at this index begins: half way from the value before. */
    public static double edge(Axis axis, int index) {
        if (index == 0 || index == axis.size()) {
            return index == 0 ? 0 : 1;
        }
        return of(axis).share((axis.values().get(index - 1) + axis.values().get(index)) / 2);
    }

    /** The index of the value whose cell holds this share of the axis. */
    public static int indexAt(Axis axis, double share) {
        return (int) IntStream.range(1, axis.size())
                .filter(index -> edge(axis, index) <= share)
                .count();
    }
}
