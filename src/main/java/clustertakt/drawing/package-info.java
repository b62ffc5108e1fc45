/** A small surface that the screen, SVG, PNG and PDF each implement. The packages below paint on it. */
@NullMarked
package clustertakt.drawing;

import org.jspecify.annotations.NullMarked;
