package clustertakt.engine.replay;

/** A wafer's time in one module: the start and end of its load, and the start and end of its unload. */
record Stay(int wafer, Stop stop, double loadAt, double loadedAt, double unloadAt, double freeAt) {}
