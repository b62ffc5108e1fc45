package clustertakt.engine.replay;

import clustertakt.model.Transfer;

/** A transfer on its route, with the ends of its unload and its load as the tool has them. */
record Carry(Transfer transfer, double unloadedAt, double loadedAt) {}
