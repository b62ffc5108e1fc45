package clustertakt.cli;

import clustertakt.engine.result.CleaningAnalysis;
import clustertakt.engine.result.ClosedFormReport;
import clustertakt.engine.result.Condition;
import clustertakt.engine.result.Plan;
import clustertakt.engine.result.Rhythm;
import clustertakt.engine.result.Run;
import clustertakt.model.Method;
import clustertakt.model.Timeline;
import clustertakt.model.Transfer;
import clustertakt.model.internal.Job;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;

/** Streams a plan as one line of JSON. The line is pure ASCII, so that no console or locale can change it. */
final class PlanJson {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();
    /** Written as null, like every number that JSON cannot hold. */
    private static final double NONE = Double.NaN;

    /**
     * A number this close to one of six decimals is that one, with the rounding errors of a long sum. Any other keeps all
     * its digits, since a caller may multiply a cycle time such as 298/3 by thousands.
     */
    private static final double NOISE = 1e-8;

    private final JsonGenerator json;

    private PlanJson(JsonGenerator json) {
        this.json = json;
    }

    static void write(String file, Plan plan, PrintWriter out) {
        try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), out)) {
            new PlanJson(json).plan(file, plan);
        } finally {
            // Also after a failure, so that the next file has a line of its own.
            out.print('\n');
        }
    }

    private void plan(String file, Plan plan) {
        json.writeStartObject();
        json.writeStringProperty("file", file);
        json.writeStringProperty("name", plan.tool().name());
        json.writeStringProperty("method", plan.method().id());
        json.writeBooleanProperty("feasible", plan.feasible());
        json.writeName("reason");
        plan.problem().ifPresentOrElse(problem -> json.writeString(problem.sentence()), json::writeNull);
        number("cycleTime", plan.rhythm().map(Rhythm::cycleTime).orElse(NONE));
        json.writeName("waits");
        plan.rhythm().ifPresentOrElse(rhythm -> waits(rhythm.waits()), json::writeNull);
        number("cycleTimeBound", plan.rhythm().map(Rhythm::cycleTimeBound).orElse(NONE));
        json.writeName("order");
        plan.rhythm().ifPresentOrElse(this::order, json::writeNull);
        number("wafersPerHour", plan.wafersPerHour().orElse(NONE));
        number("runWafersPerHour", plan.runWafersPerHour().orElse(NONE));
        number("lostTime", plan.run().map(Run::lostTime).orElse(NONE));
        number(
                "virtualWafers",
                plan.run()
                        .filter(run -> plan.rhythm().isPresent())
                        .map(run -> (double) run.virtualWafers())
                        .orElse(NONE));
        number("makespan", plan.run().map(Run::makespan).orElse(NONE));
        plan.run().ifPresent(run -> {
            run.lostTimeBound().ifPresent(bound -> number("lostTimeBound", bound));
            run.makespanBound().ifPresent(bound -> number("makespanBound", bound));
            plan.rhythm().ifPresent(rhythm -> run.longRun().ifPresent(longRun -> longRun(longRun, rhythm)));
        });
        Timeline timeline = plan.run().map(Run::timeline).orElse(new Timeline(List.of(), List.of(), List.of()));
        List<Plan.LotTimes> lots = plan.lots();
        objects(
                "lots",
                IntStream.range(0, lots.size()).boxed().toList(),
                index -> lot(plan.tool().lotName(index), lots.get(index)));
        Job job = new Job(plan.tool());
        objects("transfers", timeline.transfers(), transfer -> transfer(transfer, job));
        objects("cleanings", timeline.cleanings(), this::cleaning);
        objects("closedForm", analyses(plan), this::analysis);
        json.writeEndObject();
    }

    /** With the closed form, one for each cleaning, even where the lack of a steady state leaves it no figures. */
    private static List<Optional<CleaningAnalysis>> analyses(Plan plan) {
        List<CleaningAnalysis> known =
                plan.closedForm().map(ClosedFormReport::cleanings).orElse(List.of());
        return IntStream.range(
                        0,
                        plan.method() == Method.CLOSED_FORM
                                ? plan.tool().cleanings().size()
                                : 0)
                .mapToObj(index ->
                        index < known.size() ? Optional.of(known.get(index)) : Optional.<CleaningAnalysis>empty())
                .toList();
    }

    private void order(Rhythm rhythm) {
        json.writeStartArray();
        for (List<Rhythm.Operation> robot : rhythm.order()) {
            json.writeStartArray();
            for (Rhythm.Operation operation : robot) {
                json.writeStartObject();
                json.writeStringProperty("operation", operation.isLoad() ? "load" : "unload");
                number("step", operation.step());
                json.writeStringProperty("module", operation.station().id());
                number("lead", operation.lead());
                number("start", operation.start());
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private void longRun(Run.LongRun longRun, Rhythm rhythm) {
        json.writeObjectPropertyStart("longRun");
        number("limitPerHour", longRun.limitPerHour());
        number("lostTimePerWafer", longRun.lostTimePerWafer(rhythm));
        number("residencyMargin", longRun.residencyMargin());
        number("longestHold", longRun.longestHold());
        json.writeEndObject();
    }

    private void lot(String name, Plan.LotTimes times) {
        json.writeStringProperty("name", name);
        json.writeName("recipe");
        times.lot().recipe().ifPresentOrElse(json::writeString, json::writeNull);
        number("firstWafer", times.firstWafer());
        number("wafers", times.lot().wafers());
        number("start", times.start());
        number("end", times.end());
    }

    private void transfer(Transfer transfer, Job job) {
        number("wafer", transfer.wafer());
        number("robot", transfer.robot());
        json.writeStringProperty("from", transfer.from().id());
        json.writeStringProperty("to", transfer.to().id());
        number("unloadAt", transfer.unloadAt());
        number("loadAt", transfer.loadAt());
        number("arm", transfer.arm());
        if (job.tool().hasLots()) {
            number("lot", job.lotOf(transfer.wafer() - 1) + 1);
        }
    }

    private void cleaning(Timeline.CleaningSpan span) {
        json.writeStringProperty("module", span.chamber().id());
        number("start", span.start());
        number("end", span.end());
        json.writeArrayPropertyStart("causes");
        span.causes().forEach(cause -> json.writeString(cause.id()));
        json.writeEndArray();
    }

    private void analysis(Optional<CleaningAnalysis> analysis) {
        number("t", analysis.map(CleaningAnalysis::releaseTime).orElse(NONE));
        number("eta", analysis.map(CleaningAnalysis::gainedTime).orElse(NONE));
        number("delta", analysis.map(CleaningAnalysis::stretch).orElse(NONE));
        number("gamma", analysis.map(CleaningAnalysis::hold).orElse(NONE));
        json.writeArrayPropertyStart("waits");
        analysis.ifPresent(figures -> figures.waits().forEach(this::waits));
        json.writeEndArray();
        objects("conditions", analysis.map(CleaningAnalysis::conditions).orElse(List.of()), this::condition);
    }

    private void condition(Condition condition) {
        number("number", condition.rule().number());
        number("cluster", condition.cluster());
        number("left", condition.left());
        number("right", condition.right());
        json.writeBooleanProperty("holds", condition.holds());
    }

    private void waits(List<List<Double>> clusters) {
        json.writeStartArray();
        for (List<Double> cluster : clusters) {
            json.writeStartArray();
            cluster.forEach(this::value);
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private <T> void objects(String name, List<T> items, Consumer<T> fields) {
        json.writeArrayPropertyStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.accept(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void number(String name, double value) {
        json.writeName(name);
        value(value);
    }

    private void value(double raw) {
        double nearest = Math.rint(raw * 1e6) / 1e6;
        double value = Math.abs(raw - nearest) <= NOISE ? nearest : raw;
        if (!Double.isFinite(value)) {
            json.writeNull();
        } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            json.writeNumber((long) value);
        } else {
            json.writeNumber(value);
        }
    }
}
