package clustertakt.model;

/** The one-wafer buffer to the next cluster. It has no time limits. */
public record BufferStep(String name) implements Step {
    public BufferStep() {
        this("");
    }
}
