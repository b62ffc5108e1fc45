package clustertakt.drawing.gantt;

import clustertakt.model.Chamber;
import clustertakt.model.Place;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What is shown on top of the run.
 *
 * @param places the parts of the tool whose rows stand out
 * @param wafer the wafer whose route is drawn
 * @param picked the bar that is framed
 * @param range the time that is measured
 * @param cycle the cycle that a finding is about
 * @param overlay the run to compare with
 */
public record Marks(
        List<Place> places,
        OptionalInt wafer,
        Optional<Bar> picked,
        Optional<TimeWindow> range,
        OptionalInt cycle,
        Optional<Overlay> overlay) {
    public static final Marks NONE = new Marks(
            List.of(), OptionalInt.empty(), Optional.empty(), Optional.empty(), OptionalInt.empty(), Optional.empty());

    public Marks {
        places = List.copyOf(places);
    }

    boolean highlights(Rows.Row row, Rows rows) {
        return places.stream()
                .anyMatch(place -> place.equals(new Place.OfCluster(row.cluster()))
                        || (row.place() instanceof Chamber chamber && place.equals(chamber.ofStep()))
                        || rows.rowsOf(place).contains(row));
    }
}
