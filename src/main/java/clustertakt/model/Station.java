package clustertakt.model;

/** A module that can hold a wafer. */
public sealed interface Station extends Place permits Station.LoadLock, Station.Buffer, Chamber {
    Station LOAD_LOCK = new LoadLock();

    /** "LL", "B1" or "C2.S4.1". */
    String id();

    /** Where wafers enter and leave. It holds any number. */
    record LoadLock() implements Station {
        @Override
        public String id() {
            return "LL";
        }
    }

    /** The buffer between {@code cluster} and the next one. */
    record Buffer(int cluster) implements Station {
        @Override
        public String id() {
            return "B" + cluster;
        }
    }
}
