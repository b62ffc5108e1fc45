package clustertakt.drawing;

import java.util.function.Consumer;

/** A finished drawing that any surface can take: the unit of export. */
public record Picture(double width, double height, Consumer<Surface> painter) {}
