package clustertakt.drawing.layout.internal;

import clustertakt.analysis.RunIndex;

/** A backdrop over which a run can be recorded. The keyframes' form may change, so only {@link Keyframes#of} hands them out. */
public abstract class Recordable {
    protected abstract Keyframes keyframes(RunIndex index);
}
