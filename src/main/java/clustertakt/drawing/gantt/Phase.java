package clustertakt.drawing.gantt;

import clustertakt.analysis.RunIndex;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Palette;
import clustertakt.engine.result.CleaningOutcome;
import clustertakt.engine.result.Run;
import clustertakt.model.Seconds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A stretch of the run with one character. Where several apply, the one declared first is shown. */
record Phase(Phase.Kind kind, double start, double end) {
    enum Kind {
        CLEANING("Cleaning"),
        RECOVERY("Recovery"),
        START_UP("Start-up"),
        CLOSE_DOWN("Close-down"),
        SIGNALLED("Cleaning signalled"),
        PERIODIC("Periodic cleaning"),
        STEADY("Steady state");

        final String title;

        Kind(String title) {
            this.title = title;
        }

        Colour colour(Palette palette) {
            return switch (this) {
                case CLEANING -> palette.background().mix(palette.cleaning(), 0.42);
                case RECOVERY -> palette.background().mix(palette.waiting(), 0.36);
                case START_UP, CLOSE_DOWN -> palette.background().mix(palette.mutedText(), 0.22);
                case SIGNALLED, PERIODIC -> palette.background().mix(palette.cleaning(), 0.14);
                case STEADY -> palette.background().mix(palette.good(), 0.17);
            };
        }
    }

    private record Edge(double time, Kind kind, int change) {}

    /** Phases that follow each other with no gap from 0 to the end of the run. */
    static List<Phase> of(RunIndex index, List<Bar.OfCleaning> triggered) {
        Run run = index.run();
        double end = run.makespan();
        double full = index.returns().get(0).loadedAt();
        double lastIn = index.releases().get(index.tool().wafers() - 1).unloadAt();
        List<Phase> claims = new ArrayList<>();
        boolean due = run.timeline().cleanings().stream()
                .anyMatch(span -> span.trigger().isEmpty());
        claims.add(new Phase(due ? Kind.PERIODIC : Kind.STEADY, 0, end));
        claims.add(new Phase(Kind.START_UP, 0, Math.min(full, lastIn)));
        claims.add(new Phase(Kind.CLOSE_DOWN, lastIn, end));
        for (Bar.OfCleaning bar : triggered) {
            CleaningOutcome outcome = run.outcomes().get(bar.trigger().orElseThrow());
            claims.add(new Phase(Kind.SIGNALLED, outcome.signalAt().orElse(bar.start()), bar.start()));
            if (bar.planned()) {
                claims.add(new Phase(Kind.CLEANING, bar.start(), bar.end()));
                claims.add(new Phase(
                        Kind.RECOVERY, bar.end(), outcome.recoveredAt().orElse(bar.end())));
            }
        }
        return flatten(claims);
    }

    private static List<Phase> flatten(List<Phase> claims) {
        List<Edge> edges = claims.stream()
                .filter(claim -> Seconds.less(claim.start, claim.end))
                .flatMap(claim -> Stream.of(new Edge(claim.start, claim.kind, 1), new Edge(claim.end, claim.kind, -1)))
                .sorted(Comparator.comparingDouble(Edge::time))
                .toList();
        Map<Kind, Integer> open = new EnumMap<>(Kind.class);
        List<Phase> phases = new ArrayList<>();
        double since = 0;
        for (Edge edge : edges) {
            if (Seconds.less(since, edge.time) && !open.isEmpty()) {
                Kind kind = open.keySet().iterator().next();
                boolean continues = !phases.isEmpty() && phases.get(phases.size() - 1).kind == kind;
                phases.add(new Phase(kind, continues ? phases.remove(phases.size() - 1).start : since, edge.time));
                since = edge.time;
            }
            open.merge(edge.kind, edge.change, (count, change) -> count + change == 0 ? null : count + change);
        }
        return phases;
    }
}
