package clustertakt.engine.internal.freeorder;

/** What each wafer of a run does, wherever that is kept. */
interface WaferRecords {
    double start(int wafer, int operation);

    /** Counted from 0. */
    int module(int wafer, int visit);

    /** Whether the chamber is cleaned for its periodic rule before it takes the wafer. */
    boolean cleanedBefore(int wafer, int visit);
}
