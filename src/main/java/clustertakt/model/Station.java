package clustertakt.model;

/** A module that can hold a wafer. */
public sealed interface Station extends Place permits Station.LoadLock, Station.Buffer, Chamber {
    Station LOAD_LOCK = new LoadLock();

    /** "LL", "B1", "B1.2" or "C2.S4.1". */
    String id();

    /** The load port, where wafers enter and leave; the paper's load lock. It holds any number. */
    record LoadLock() implements Station {
        @Override
        public String id() {
            return "LL";
        }
    }

    /**
     * The buffer between {@code cluster} and the next one.
     *
     * @param module from 1 where the buffer has several; 0 for its only module, or for the buffer as a whole
     */
    record Buffer(int cluster, int module) implements Station {
        public Buffer(int cluster) {
            this(cluster, 0);
        }

        /** The buffer with all its modules. */
        public Buffer whole() {
            return module == 0 ? this : new Buffer(cluster);
        }

        @Override
        public String id() {
            return module == 0 ? "B" + cluster : "B" + cluster + "." + module;
        }
    }
}
