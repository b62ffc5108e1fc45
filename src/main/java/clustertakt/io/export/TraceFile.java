package clustertakt.io.export;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.Stay;
import clustertakt.analysis.Verdicts;
import clustertakt.analysis.internal.run.LockPressure;
import clustertakt.analysis.internal.run.RobotWork;
import clustertakt.analysis.internal.run.RunWords;
import clustertakt.analysis.internal.run.Track;
import clustertakt.engine.result.Plan;
import clustertakt.model.Place;
import clustertakt.model.Station;
import clustertakt.model.Tool;
import clustertakt.model.Transfer;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/**
 * Streams a run in Chrome's Trace Event Format: a process for each cluster, and a thread for each {@link Track}. The
 * slices of a thread must nest, so where those of an infeasible run overlap, the later one starts when the earlier ends.
 */
final class TraceFile {
    /** A number that no cluster and no thread has. */
    private static final int VERDICT_PROCESS = 100;

    private record Slice(String name, String category, double start, double end, int wafer, String why) {
        Slice(String name, String category, double start, double end, int wafer) {
            this(name, category, start, end, wafer, "");
        }
    }

    private final RunIndex index;
    private final JsonGenerator json;
    private int process;
    private int thread;

    /** The microsecond at which the thread's last slice ends. */
    private long free;

    private TraceFile(RunIndex index, JsonGenerator json) {
        this.index = index;
        this.json = json;
    }

    static void write(RunIndex index, OutputStream out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), out)) {
            json.writeStartObject();
            json.writeArrayPropertyStart("traceEvents");
            new TraceFile(index, json).events();
            json.writeEndArray();
            json.writeObjectPropertyStart("otherData");
            json.writeStringProperty("tool", index.tool().name());
            json.writeStringProperty("method", index.plan().method().id());
            json.writeStringProperty("verdict", Verdicts.headline(index.plan()));
            json.writeEndObject();
            json.writeEndObject();
        } catch (JacksonException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getOriginalMessage(), e);
        }
    }

    private void events() {
        Tool tool = index.tool();
        // Viewers take a thread that has a process's number for that process's main thread.
        thread = VERDICT_PROCESS;
        verdict();
        for (process = 1; process <= tool.clusterCount(); process++) {
            RobotWork robot = new RobotWork(index, process);
            for (Track track : Track.ofCluster(tool, process)) {
                thread++;
                free = 0;
                describe("thread", track.name(tool) + (track.isDown(tool) ? ", down" : ""), thread);
                if (!(track.place() instanceof Station station)) {
                    arm(robot, track);
                } else if (track.part() == Track.Part.PRESSURE) {
                    pressure((Station.Buffer) station);
                } else {
                    module(station, track.stays(index));
                }
            }
            describe("process", tool.nameOf(new Place.OfCluster(process)), process);
        }
        process = 1;
        index.run().violations().forEach(violation -> instant("Violation: " + violation.sentence(), violation.time()));
        for (int at = 0; at < tool.cleanings().size(); at++) {
            String chamber = tool.nameOf(tool.cleanings().get(at).chamber());
            index.run().outcomes().get(at).signalAt().ifPresent(time -> instant("Cleaning signal: " + chamber, time));
        }
    }

    /** A process of its own above the clusters, as Perfetto shows nothing of "otherData". */
    private void verdict() {
        String verdict = Verdicts.headline(index.plan());
        process = VERDICT_PROCESS;
        thread++;
        describe("thread", index.plan().method().title(), thread);
        describe("process", "Verdict: " + verdict, 0);
        slice(new Slice(verdict, "verdict", 0, index.run().makespan(), 0));
        List<Plan.LotTimes> lots = index.plan().lots();
        for (int at = 0; at < lots.size(); at++) {
            Plan.LotTimes lot = lots.get(at);
            thread++;
            free = 0;
            describe("thread", index.tool().lotName(at), thread);
            slice(new Slice(index.tool().recipeOf(lot.lot()).name(), "lot", lot.start(), lot.end(), 0));
        }
    }

    private void arm(RobotWork robot, Track arm) {
        for (Transfer leg : robot.transfers(arm)) {
            RobotWork.Approach deliver = robot.toLoad(leg);
            int wafer = leg.wafer();
            slice(new Slice(
                    "Unload " + leg.from().id() + swap(robot.toUnload(leg)),
                    "unload",
                    leg.unloadAt(),
                    leg.unloadedAt(),
                    wafer));
            slice(new Slice("Hold", "hold", leg.unloadedAt(), deliver.start(), wafer));
            slice(new Slice("Carry", "move", deliver.start(), deliver.arrival(), wafer));
            slice(new Slice("Hold", "hold", deliver.arrival(), leg.loadAt(), wafer));
            slice(new Slice("Load " + leg.to().id() + swap(deliver), "load", leg.loadAt(), leg.loadedAt(), wafer));
        }
    }

    private static String swap(RobotWork.Approach approach) {
        return approach.swapSince().isPresent() ? " (swap)" : "";
    }

    private void pressure(Station.Buffer module) {
        for (LockPressure.Span span :
                LockPressure.of(index, module).orElseThrow().spans()) {
            slice(new Slice(span.state().title(), "pressure", span.start(), span.end(), 0));
        }
    }

    private void module(Station station, List<Stay> stays) {
        List<Slice> slices = new ArrayList<>();
        for (Stay stay : stays) {
            String wafer = "Wafer " + stay.wafer();
            if (stay.doneAt() > stay.start()) {
                slices.add(new Slice(
                        wafer, "process", stay.start(), Math.min(stay.doneAt(), stay.unloadAt()), stay.wafer()));
                slices.add(new Slice("Stay after process", "stay", stay.doneAt(), stay.unloadAt(), stay.wafer()));
            } else {
                slices.add(new Slice(wafer, "buffer", stay.start(), stay.unloadAt(), stay.wafer()));
            }
        }
        index.cleanings(station)
                .forEach(span -> slices.add(new Slice(
                        span.isSeasoning() ? "Seasoning" : "Cleaning",
                        "cleaning",
                        span.start(),
                        span.end(),
                        0,
                        RunWords.why(span.causes()))));
        slices.sort(Comparator.comparingDouble(Slice::start));
        slices.forEach(this::slice);
        index.virtualStays(station).forEach(stay -> {
            event("Virtual wafer", "i", micros(Math.max(0, stay.start())));
            json.writeStringProperty("s", "t");
            json.writeEndObject();
        });
    }

    private void describe(String kind, String name, int order) {
        event(kind + "_name", "M", 0);
        json.writeObjectPropertyStart("args")
                .writeStringProperty("name", name)
                .writeEndObject()
                .writeEndObject();
        event(kind + "_sort_index", "M", 0);
        json.writeObjectPropertyStart("args")
                .writeNumberProperty("sort_index", order)
                .writeEndObject()
                .writeEndObject();
    }

    private void slice(Slice slice) {
        long start = Math.max(free, micros(slice.start()));
        long end = micros(slice.end());
        // Rounding can leave a microsecond where there is no time at all.
        if (end - start <= 1) {
            return;
        }
        free = end;
        event(slice.name(), "X", start);
        json.writeNumberProperty("dur", end - start);
        json.writeStringProperty("cat", slice.category());
        if (slice.wafer() > 0) {
            json.writeObjectPropertyStart("args").writeNumberProperty("wafer", slice.wafer());
            if (index.tool().hasLots()) {
                json.writeStringProperty("lot", index.tool().lotName(index.lotOf(slice.wafer())));
            }
            json.writeEndObject();
        } else if (!slice.why().isEmpty()) {
            json.writeObjectPropertyStart("args")
                    .writeStringProperty("why", slice.why())
                    .writeEndObject();
        }
        json.writeEndObject();
    }

    private void instant(String name, double time) {
        event(name, "i", micros(Math.max(0, time)));
        json.writeStringProperty("s", "g");
        json.writeEndObject();
    }

    /** Starts an event's object and leaves it open. */
    private void event(String name, String phase, long micros) {
        json.writeStartObject();
        json.writeStringProperty("name", name);
        json.writeStringProperty("ph", phase);
        json.writeNumberProperty("ts", micros);
        json.writeNumberProperty("pid", process);
        json.writeNumberProperty("tid", thread);
    }

    private static long micros(double seconds) {
        return Math.round(seconds * 1e6);
    }
}
