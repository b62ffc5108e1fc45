package clustertakt.model;

/** One of the parallel chambers of a process step. */
public record Chamber(int cluster, int step, int number) implements Station {
    @Override
    public String id() {
        return "C" + cluster + ".S" + step + "." + number;
    }

    public Place.OfStep ofStep() {
        return new Place.OfStep(cluster, step);
    }
}
