package clustertakt.drawing.workload;

import clustertakt.analysis.internal.run.RefusalWords;
import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A row for each robot, step and buffer, with the cycle time as a line across. A step whose interval from Π_L to Π_U ends short
 * of the line is out of balance: its chambers must stand idle for the sake of its residency limit.
 */
public final class WorkloadChart {
    /** The height of the heading, which stays in view while the rows scroll under it. */
    public static final double TOP = 24;

    private static final double BOTTOM = 46;
    private static final double LEAST_ROW = 16;
    private static final double GREATEST_ROW = 34;
    private static final double LEAST_NAME_WIDTH = 90;
    private static final double REMARK_WIDTH = 190;
    private static final double WIDTH_FOR_LONG_KEY = 820;

    private final Tool tool;
    private final List<Load> loads;
    private final boolean steady;
    private final boolean impossible;
    private final double cycleTime;
    private final List<Place> bottleneck;
    private final List<Place> costlyLimits;
    private final List<Place> conflict;
    private final double axisEnd;

    /** Where the plan has no steady state, the line stands at the least cycle time that the workloads allow. */
    public WorkloadChart(Plan plan) {
        tool = plan.tool();
        loads = Load.of(tool);
        steady = plan.rhythm().isPresent();
        impossible = RefusalWords.provesNoRhythm(plan);
        double bound = loads.stream().mapToDouble(Load::least).max().orElseThrow();
        cycleTime = plan.rhythm().map(Rhythm::cycleTime).orElse(bound);
        bottleneck = loads.stream()
                .filter(load -> Seconds.atLeast(load.least(), cycleTime)
                        || plan.rhythm()
                                .filter(it -> it.bottleneck().contains(load.place()))
                                .isPresent())
                .map(Load::place)
                .toList();
        costlyLimits = plan.rhythm()
                .flatMap(Rhythm::limitCost)
                .map(Rhythm.LimitCost::places)
                .orElse(List.of());
        conflict =
                plan.problem().filter(problem -> !steady).map(Problem::places).orElse(List.of());
        double furthest = loads.stream()
                .mapToDouble(Load::greatest)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        axisEnd = Math.max(1.15 * cycleTime, Math.min(1.6 * cycleTime, 1.04 * furthest));
    }

    public double leastHeight() {
        return TOP + BOTTOM + loads.size() * LEAST_ROW;
    }

    double naturalHeight() {
        return TOP + BOTTOM + loads.size() * (loads.size() > 24 ? LEAST_ROW : 26);
    }

    /** The robots, steps and buffers, from the top. */
    public List<Place> places() {
        return loads.stream().map(Load::place).toList();
    }

    /** The row at this index of {@link #places()} when the chart is painted into {@code area}. */
    public Box rowBox(int index, Box area) {
        double height =
                Math.floor(Math.max(LEAST_ROW, Math.min(GREATEST_ROW, (area.height() - TOP - BOTTOM) / loads.size())));
        return new Box(area.x(), area.y() + TOP + index * height, area.width(), height);
    }

    /** The row in words. */
    public String describe(int index) {
        Load load = loads.get(index);
        if (load.allowsNone()) {
            return tool.nameOf(load.place()) + " allows no cycle time: " + remark(load);
        }
        return tool.nameOf(load.place())
                + (load.isStep() ? " allows a cycle time of " : load.isRobot() ? " works " : " needs ")
                + load.figures()
                + (load.isStep() ? ": " : " a cycle: ")
                + remark(load);
    }

    private String remark(Load load) {
        if (load.allowsNone()) {
            return "no stay fits";
        } else if (bottleneck.contains(load.place())) {
            return Seconds.less(load.least(), cycleTime) && !costlyLimits.isEmpty()
                    ? "bottleneck, but for the limits"
                    : "bottleneck";
        } else if (costlyLimits.contains(load.place())) {
            return "its limit slows the tool";
        } else if (!load.isStep()) {
            return Seconds.text(cycleTime - load.least()) + " to spare";
        } else if (Seconds.less(load.greatest(), cycleTime)) {
            int chambers = tool.step((Place.OfStep) load.place()).chambers();
            return "must stand idle " + Seconds.text(chambers * (cycleTime - load.greatest()));
        }
        return "in balance";
    }

    /** Paints those rows of {@code area} that touch {@code visible}. */
    public void paint(Surface surface, Box area, Box visible, List<Place> selected, Palette palette) {
        surface.fillBox(visible, palette.background());
        double bottom = rowBox(loads.size() - 1, area).bottom();
        double names = Math.max(
                LEAST_NAME_WIDTH,
                Math.min(area.width() / 4, widest(surface, load -> tool.nameOf(load.place()), 12) + 34));
        double labels = names + widest(surface, Load::figures, 11) + 16;
        Box plot = new Box(
                area.x() + labels,
                area.y() + TOP,
                Math.max(60, area.width() - labels - REMARK_WIDTH),
                bottom - area.y() - TOP);
        List<Integer> shown = IntStream.range(0, loads.size())
                .filter(index -> rowBox(index, area).bottom() > visible.y()
                        && rowBox(index, area).y() < visible.bottom())
                .boxed()
                .toList();
        for (int index : shown) {
            paintBehind(surface, loads.get(index), rowBox(index, area), selected, palette);
        }
        paintAxis(surface, plot, palette);
        for (int index : shown) {
            paintRow(surface, loads.get(index), rowBox(index, area), names, plot, palette);
        }
        double x = x(plot, cycleTime);
        double top = visible.y() + TOP;
        surface.fillBox(visible.x(), visible.y(), visible.width(), TOP, palette.background());
        surface.fillBox(x - 1, top - 4, 2, plot.bottom() - top + 4, palette.text());
        surface.text(
                (steady
                                ? "Cycle time Θ = "
                                : (impossible ? "No steady state" : "No plan by this method") + "; least cycle time ")
                        + Seconds.text(cycleTime),
                x,
                top - 9,
                new TextStyle(12, impossible ? palette.danger() : palette.text())
                        .inBold()
                        .centred());
        paintKey(surface, area.x() + 12, bottom + 34, area.width() < WIDTH_FOR_LONG_KEY, palette);
    }

    private double widest(Surface surface, Function<Load, String> text, double size) {
        TextStyle style = new TextStyle(size, Palette.LIGHT.text());
        return loads.stream()
                .mapToDouble(load -> surface.textWidth(text.apply(load), style))
                .max()
                .orElse(0);
    }

    private double x(Box plot, double time) {
        return plot.x() + plot.width() * Math.min(1, time / axisEnd);
    }

    private static void paintBehind(Surface surface, Load load, Box row, List<Place> selected, Palette palette) {
        if (load.isAmong(selected)) {
            surface.fillBox(row, palette.background().mix(palette.accent(), 0.2));
            surface.fillBox(row.x(), row.y(), 3, row.height(), palette.accent());
        } else if (load.isRobot()) {
            surface.fillBox(row, palette.panel());
        }
    }

    private void paintAxis(Surface surface, Box plot, Palette palette) {
        double spacing = Seconds.roundStep(64 * axisEnd / plot.width());
        TextStyle style = new TextStyle(10, palette.mutedText()).centred();
        for (int tick = 0; tick * spacing <= axisEnd; tick++) {
            double x = x(plot, tick * spacing);
            surface.fillBox(x, plot.y(), 1, plot.height() + 3, palette.grid());
            surface.text(Seconds.text(tick * spacing), x, plot.bottom() + 15, style);
        }
    }

    private void paintRow(Surface surface, Load load, Box row, double names, Box plot, Palette palette) {
        double y = row.centreY();
        TextStyle name = new TextStyle(12, palette.text(), load.isRobot(), TextStyle.Align.LEFT);
        double indent = load.isRobot() ? 12 : 22;
        surface.text(
                surface.fit(tool.nameOf(load.place()), name, names - indent),
                row.x() + indent,
                name.baselineAround(y),
                name);
        TextStyle figures = new TextStyle(11, palette.mutedText()).rightAligned();
        surface.text(load.figures(), plot.x() - 10, figures.baselineAround(y), figures);

        double half = Math.min(7, Math.floor(row.height() * 0.3));
        double left = x(plot, load.least());
        double right = x(plot, load.greatest());
        boolean light = Seconds.less(load.greatest(), cycleTime);
        if (!load.isStep()) {
            surface.fillBox(
                    plot.x(),
                    y - half + 1,
                    left - plot.x(),
                    2 * half - 2,
                    load.isRobot() ? palette.robot() : bufferColour(palette));
        } else {
            surface.fillBox(plot.x(), y, left - plot.x(), 1, palette.border());
            surface.fillBox(
                    left, y - half, Math.max(2, right - left), 2 * half, light ? palette.waiting() : palette.process());
            if (load.greatest() > axisEnd) {
                surface.fill(
                        Outline.polygon(right - 0.5, y - half, right + 7, y, right - 0.5, y + half), palette.process());
            } else if (light) {
                surface.line(right, y, x(plot, cycleTime), y, new Pen(palette.waiting(), 2, 3));
            }
        }
        boolean clashes = load.isAmong(conflict);
        boolean plain =
                !clashes && !light && !bottleneck.contains(load.place()) && !costlyLimits.contains(load.place());
        TextStyle style = new TextStyle(
                11,
                clashes ? palette.danger() : plain ? palette.mutedText() : palette.text(),
                !plain,
                TextStyle.Align.LEFT);
        String remark = (clashes ? "conflict: " : "")
                + (clashes && load.isRobot() && !bottleneck.contains(load.place()) ? "only " : "")
                + remark(load);
        surface.text(surface.fit(remark, style, REMARK_WIDTH - 16), plot.right() + 14, style.baselineAround(y), style);
    }

    private static Colour bufferColour(Palette palette) {
        return palette.good().mix(palette.background(), 0.35);
    }

    private void paintKey(Surface surface, double left, double y, boolean brief, Palette palette) {
        TextStyle style = new TextStyle(11, palette.text());
        List<Map.Entry<String, Colour>> key = new ArrayList<>(List.of(
                Map.entry((brief ? "Allowed" : "Cycle times that the step allows") + ", Π_L to Π_U", palette.process()),
                Map.entry(brief ? "Out of balance" : "Step out of balance", palette.waiting()),
                Map.entry(brief ? "Robot" : "Robot's work in a cycle", palette.robot())));
        if (tool.clusterCount() > 1) {
            key.add(Map.entry(
                    (tool.hasLoadLocks() ? "Lock or buffer" : "Buffer") + (brief ? "" : " in use"),
                    bufferColour(palette)));
        }
        double x = left;
        for (Map.Entry<String, Colour> entry : key) {
            surface.fillBox(x, y - 5, 20, 10, entry.getValue());
            x = write(surface, entry.getKey(), x + 26, style.baselineAround(y), style) + 20;
        }
    }

    /** Sets the letter after each "_" as a subscript, and returns where the text ends. */
    private static double write(Surface surface, String text, double left, double baseline, TextStyle style) {
        int mark = text.indexOf('_');
        String head = mark < 0 ? text : text.substring(0, mark);
        surface.text(head, left, baseline, style);
        double x = left + surface.textWidth(head, style);
        if (mark < 0) {
            return x;
        }
        TextStyle small = new TextStyle(style.size() - 2.5, style.colour());
        x = write(surface, text.substring(mark + 1, mark + 2), x, baseline + 2.5, small);
        return write(surface, text.substring(mark + 2), x, baseline, style);
    }
}
