package clustertakt.drawing.layout;

import clustertakt.analysis.RunIndex;
import clustertakt.analysis.internal.run.LockPressure;
import clustertakt.model.Station;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.WeakHashMap;

/** Keeps the locks' pressures for as long as their run is in use, so that a frame of playback only looks them up. */
final class LockPressures {
    private static final Map<RunIndex, Map<Station.Buffer, LockPressure>> KNOWN =
            Collections.synchronizedMap(new WeakHashMap<>());

    private LockPressures() {}

    /** Of every module that is a load lock, in the order of the line. */
    static Map<Station.Buffer, LockPressure> of(RunIndex index) {
        return KNOWN.computeIfAbsent(index, LockPressures::trace);
    }

    private static Map<Station.Buffer, LockPressure> trace(RunIndex index) {
        Map<Station.Buffer, LockPressure> pressures = new LinkedHashMap<>();
        for (int cluster = 1; cluster < index.tool().clusterCount(); cluster++) {
            for (Station.Buffer module : index.tool().bufferModules(cluster)) {
                LockPressure.of(index, module).ifPresent(pressure -> pressures.put(module, pressure));
            }
        }
        return pressures;
    }
}
