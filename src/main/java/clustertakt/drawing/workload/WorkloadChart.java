package clustertakt.drawing.workload;

import clustertakt.analysis.Verdicts;
import clustertakt.analysis.internal.Load;
import clustertakt.analysis.internal.Loads;
import clustertakt.analysis.internal.Yardstick;
import clustertakt.analysis.internal.run.RefusalWords;
import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Problem;
import clustertakt.engine.result.Rhythm;
import clustertakt.model.Phrases;
import clustertakt.model.Place;
import clustertakt.model.Seconds;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where each robot's, step's and buffer's time goes. A row's whole width is all the time there is, and its bar is the part
 * that it is busy, so the busiest has the longest. The rest is waiting with a finished wafer, drawn thin, or idle.
 */
public final class WorkloadChart {
    /** The height of the heading, which stays in view while the rows scroll under it. */
    public static final double TOP = 24;

    private static final double BOTTOM = 46;
    private static final double LEAST_ROW = 16;
    private static final double GREATEST_ROW = 34;
    private static final double LEAST_NAME_WIDTH = 90;
    private static final double REMARK_WIDTH = 170;

    /** What the time goes to, from the left of a row. */
    private enum Use {
        PROCESSING("Processing"),
        HANDLING("Handling"),
        CLEANING("Cleaning"),
        WAITING("Wafer waiting"),
        IDLE("Idle");

        private final String title;

        Use(String title) {
            this.title = title;
        }

        Colour colour(Palette palette) {
            return switch (this) {
                case PROCESSING -> palette.process();
                case HANDLING -> palette.robot();
                case CLEANING -> palette.cleaning();
                case WAITING -> palette.background().mix(palette.process(), 0.5);
                case IDLE -> palette.grid();
            };
        }
    }

    private final Tool tool;
    private final Loads loads;
    private final Map<Place, Double> waiting;
    private final List<Place> conflict;
    private final List<Place> costlyLimits;
    private final String heading;

    /** Takes time in proportion to the run. With no run, the parts are measured against the busiest. */
    public WorkloadChart(Plan plan) {
        tool = plan.tool();
        loads = Loads.of(plan);
        waiting = Waiting.of(plan);
        conflict = plan.problem()
                .filter(problem -> !Verdicts.undecided(plan))
                .map(Problem::places)
                .orElse(List.of());
        costlyLimits = plan.rhythm()
                .flatMap(Rhythm::limitCost)
                .map(Rhythm.LimitCost::places)
                .orElse(List.of());
        String pace = "one wafer every " + Phrases.time(loads.pace());
        heading = plan.run().isEmpty()
                ? (RefusalWords.provesNoRhythm(plan) ? "No plan" : "No plan by this method")
                        + "; the busiest part would allow " + pace
                : "Where the time goes " + (Yardstick.isOneRun(tool) ? "in this run" : "in the long run") + ", at "
                        + pace;
    }

    public double leastHeight() {
        return TOP + BOTTOM + loads.all().size() * LEAST_ROW;
    }

    double naturalHeight() {
        return loads.all().size() > 24
                ? leastHeight()
                : TOP + BOTTOM + loads.all().size() * 26;
    }

    /** The robots, steps and buffers, from the top. */
    public List<Place> places() {
        return loads.all().stream().map(Load::place).toList();
    }

    /** The row at this index of {@link #places()} when the chart is painted into {@code area}. */
    public Box rowBox(int index, Box area) {
        double height = Math.floor(Math.max(
                LEAST_ROW,
                Math.min(
                        GREATEST_ROW,
                        (area.height() - TOP - BOTTOM) / loads.all().size())));
        return new Box(area.x(), area.y() + TOP + index * height, area.width(), height);
    }

    /** The row in words. */
    public String describe(int index) {
        Load load = loads.all().get(index);
        double[] seconds = seconds(load);
        String uses = IntStream.range(0, seconds.length)
                .filter(use -> Seconds.less(0, seconds[use]))
                .mapToObj(use -> Use.values()[use].title.toLowerCase(Locale.ROOT) + " " + Phrases.time(seconds[use]))
                .collect(Collectors.joining(", "));
        return tool.nameOf(load.place()) + " is " + loads.percent(load.place()) + " busy"
                + (loads.limits(load.place()) ? ", the bottleneck" : "")
                + (costlyLimits.contains(load.place()) ? ", and its limit slows the tool" : "") + ". For each wafer: "
                + uses + ".";
    }

    /** For each {@link Use}; they add up to the pace. */
    private double[] seconds(Load load) {
        double[] seconds = {
            load.processing(), load.handling(), load.cleaning(), waiting.getOrDefault(load.place(), 0.0), loads.pace()
        };
        double left = loads.pace();
        for (int use = 0; use < seconds.length; use++) {
            seconds[use] = Math.min(seconds[use], left);
            left -= seconds[use];
        }
        return seconds;
    }

    /** Paints those rows of {@code area} that touch {@code visible}. */
    public void paint(Surface surface, Box area, Box visible, List<Place> selected, Palette palette) {
        surface.fillBox(visible, palette.background());
        TextStyle plain = new TextStyle(12, palette.text());
        double widest = places().stream()
                .mapToDouble(place -> surface.textWidth(tool.nameOf(place), plain))
                .max()
                .orElse(0);
        double names = Math.max(LEAST_NAME_WIDTH, Math.min(area.width() / 4, widest + 40));
        double bottom = rowBox(loads.all().size() - 1, area).bottom();
        Box plot = new Box(
                area.x() + names,
                area.y() + TOP,
                Math.max(60, area.width() - names - REMARK_WIDTH),
                bottom - area.y() - TOP);
        for (int index = 0; index < loads.all().size(); index++) {
            Box row = rowBox(index, area);
            if (row.bottom() > visible.y() && row.y() < visible.bottom()) {
                Load load = loads.all().get(index);
                paintName(surface, load.place(), row, names, isAmong(load.place(), selected), palette);
                paintBar(surface, load, row, plot, palette);
                paintRemark(surface, load.place(), plot.right() + 10, row.centreY(), palette);
            }
        }
        TextStyle tick = new TextStyle(10, palette.mutedText()).centred();
        for (int percent = 0; percent <= 100; percent += 25) {
            double x = plot.x() + plot.width() * percent / 100;
            surface.fillBox(x, bottom, 1, 4, palette.border());
            surface.text(percent + " %", x, bottom + 15, tick);
        }
        surface.fillBox(visible.x(), visible.y(), visible.width(), TOP, palette.background());
        surface.text(
                surface.fit(heading, plain.inBold(), area.width() - 24),
                area.x() + 12,
                visible.y() + 16,
                plain.inBold());
        paintKey(surface, area.x() + 12, bottom + 34, palette);
    }

    private static boolean isAmong(Place part, List<Place> places) {
        int cluster = part instanceof Place.OfRobot robot
                ? robot.cluster()
                : part instanceof Place.OfStep step ? step.cluster() : ((Station.Buffer) part).cluster();
        return places.stream().anyMatch(it -> Load.partOf(it).equals(part) || it.equals(new Place.OfCluster(cluster)));
    }

    private void paintName(Surface surface, Place place, Box row, double width, boolean selected, Palette palette) {
        boolean robot = place instanceof Place.OfRobot;
        if (selected) {
            surface.fillBox(row, palette.background().mix(palette.accent(), 0.2));
            surface.fillBox(row.x(), row.y(), 3, row.height(), palette.accent());
        } else if (robot) {
            surface.fillBox(row.x(), row.y(), row.width(), 1, palette.grid());
        }
        TextStyle style = new TextStyle(12, palette.text(), robot, TextStyle.Align.LEFT);
        double indent = robot ? 12 : 22;
        surface.text(
                surface.fit(tool.nameOf(place), style, width - indent - 6),
                row.x() + indent,
                style.baselineAround(row.centreY()),
                style);
    }

    private void paintBar(Surface surface, Load load, Box row, Box plot, Palette palette) {
        double height = 2 * Math.min(8, Math.floor(row.height() * 0.32));
        double[] seconds = seconds(load);
        double x = plot.x();
        for (int use = 0; use < seconds.length; use++) {
            double width = plot.width() * seconds[use] / loads.pace();
            paintUse(surface, Use.values()[use], new Box(x, row.centreY() - height / 2, width, height), palette);
            x += width;
        }
    }

    private static void paintUse(Surface surface, Use use, Box box, Palette palette) {
        if (use == Use.WAITING) {
            surface.fillBox(box, Use.IDLE.colour(palette));
            surface.fillBox(box.x(), box.centreY() - 2, box.width(), 4, use.colour(palette));
        } else {
            surface.fillBox(box, use.colour(palette));
        }
    }

    /** The tags have the words and colours that they have in the layout. */
    private void paintRemark(Surface surface, Place place, double x, double y, Palette palette) {
        boolean clashes = isAmong(place, conflict);
        boolean tagged = clashes || loads.limits(place);
        TextStyle busy = new TextStyle(11, palette.text(), tagged, TextStyle.Align.RIGHT);
        surface.text(loads.percent(place) + " busy", x + 66, busy.baselineAround(y), busy);
        if (tagged) {
            Colour ink = clashes ? palette.onData() : Palette.LIGHT.text();
            TextStyle tag = new TextStyle(10.5, ink).inBold().centred();
            surface.fill(
                    Outline.rounded(new Box(x + 74, y - 7.5, 74, 15), 7.5),
                    clashes ? palette.danger() : palette.waiting());
            surface.text(clashes ? "Conflict" : "Bottleneck", x + 111, tag.baselineAround(y), tag);
        } else if (costlyLimits.contains(place)) {
            TextStyle note = new TextStyle(11, palette.text()).inBold();
            surface.text("Tight limit", x + 78, note.baselineAround(y), note);
        }
    }

    private void paintKey(Surface surface, double left, double y, Palette palette) {
        TextStyle style = new TextStyle(11, palette.text());
        double x = left;
        for (Use use : Use.values()) {
            String title = use == Use.PROCESSING && tool.hasLoadLocks() ? "Processing, pumping" : use.title;
            paintUse(surface, use, new Box(x, y - 5, 20, 10), palette);
            surface.text(title, x + 26, style.baselineAround(y), style);
            x += 26 + surface.textWidth(title, style) + 16;
        }
    }
}
