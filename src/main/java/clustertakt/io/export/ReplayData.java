package clustertakt.io.export;

import clustertakt.analysis.RunIndex;
import clustertakt.drawing.layout.Captions;
import clustertakt.drawing.layout.Scenery;
import clustertakt.drawing.layout.Seat;
import clustertakt.model.Chamber;
import clustertakt.model.Place;
import clustertakt.model.ProcessStep;
import clustertakt.model.Robot;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import tools.jackson.databind.json.JsonMapper;

/** The run as player.js reads it, which describes the fields. Times are whole milliseconds. */
final class ReplayData {
    private final RunIndex index;
    private final Tool tool;
    private final Scenery scenery;
    private final Map<Station, Integer> numbers = new LinkedHashMap<>();

    private ReplayData(RunIndex index) {
        this.index = index;
        tool = index.tool();
        scenery = new Scenery(index.plan(), Report.PALETTE);
        numbers.put(Station.LOAD_LOCK, 0);
        for (int cluster = 1; cluster < tool.clusterCount(); cluster++) {
            tool.bufferModules(cluster).forEach(module -> numbers.put(module, numbers.size()));
        }
        for (Place.OfStep step : tool.processSteps()) {
            for (int chamber = 1; chamber <= tool.step(step).chambers(); chamber++) {
                numbers.put(new Chamber(step.cluster(), step.step(), chamber), numbers.size());
            }
        }
    }

    /** The JSON has no "&lt;", so no name can end the script element that holds it. */
    static void write(RunIndex index, Writer out) throws IOException {
        out.write(new JsonMapper()
                .writeValueAsString(new ReplayData(index).fields())
                .replace("<", "\\u003c"));
    }

    private Map<String, Object> fields() {
        Map<String, Object> run = new LinkedHashMap<>();
        run.put("end", millis(index.run().makespan()));
        run.put("cycle", millis(index.plan().rhythm().orElseThrow().cycleTime()));
        run.put(
                "radii",
                List.of(
                        scenery.waferRadius(),
                        scenery.chamberRadius(),
                        scenery.robotBaseRadius(),
                        scenery.foldedReach()));
        run.put("modules", numbers.keySet().stream().map(this::module).toList());
        run.put(
                "robots",
                IntStream.rangeClosed(1, tool.clusterCount())
                        .mapToObj(this::robot)
                        .toList());
        run.put(
                "captions",
                new Captions(index)
                        .cues().stream()
                                .map(cue -> List.of(millis(cue.from()), cue.text()))
                                .toList());
        return run;
    }

    private Map<String, Object> module(Station station) {
        Map<String, Object> module = new LinkedHashMap<>();
        module.put("in", seats(station, true));
        module.put("out", seats(station, false));
        if (station instanceof Chamber chamber) {
            ProcessStep step = tool.step(chamber.ofStep());
            module.put("process", millis(step.process()));
            if (step.hasResidencyLimit()) {
                module.put("limit", millis(step.residencyLimit()));
            }
        }
        module.put(
                "cleanings",
                index.cleanings(station).stream()
                        .map(span -> List.of(millis(span.start()), millis(span.end())))
                        .toList());
        module.put(
                "virtual",
                index.virtualStays(station).stream()
                        .map(stay -> List.of(millis(stay.start()), millis(stay.end())))
                        .toList());
        return module;
    }

    /** By the number of each robot that reaches the module. */
    private Map<Integer, List<Double>> seats(Station station, boolean loading) {
        List<Integer> robots = station instanceof Station.Buffer buffer
                ? List.of(buffer.cluster(), buffer.cluster() + 1)
                : List.of(station instanceof Chamber chamber ? chamber.cluster() : 1);
        Map<Integer, List<Double>> seats = new TreeMap<>();
        for (int robot : robots) {
            Seat seat = scenery.seat(robot, station, loading);
            seats.put(robot, List.of(seat.baseX(), seat.baseY(), seat.angle(), seat.reach()));
        }
        return seats;
    }

    private Map<String, Object> robot(int cluster) {
        List<Transfer> legs = index.transfersOfRobot(cluster);
        long[] packed = new long[5 * legs.size()];
        int at = 0;
        long before = 0;
        for (Transfer leg : legs) {
            packed[at++] = leg.wafer();
            packed[at++] = Objects.requireNonNull(numbers.get(leg.from()));
            packed[at++] = Objects.requireNonNull(numbers.get(leg.to()));
            packed[at++] = millis(leg.unloadAt()) - before;
            packed[at++] = millis(leg.loadAt()) - millis(leg.unloadAt());
            before = millis(leg.unloadAt());
        }
        Robot robot = tool.cluster(cluster).robot();
        return new TreeMap<>(Map.of("load", millis(robot.load()), "move", millis(robot.move()), "transfers", packed));
    }

    private static long millis(double seconds) {
        return Math.round(seconds * 1000);
    }
}
