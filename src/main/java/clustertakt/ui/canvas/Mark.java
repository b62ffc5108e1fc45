package clustertakt.ui.canvas;

import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;

/** One call of a painter, as a value. */
sealed interface Mark {
    /** Paints what of it may touch this area. */
    void paint(Surface surface, Area area);

    /** All that it may touch. */
    Area area();

    /** Where it looks different from another mark. */
    default Area differenceFrom(Mark other) {
        return area().with(other.area());
    }

    record Block(double x, double y, double width, double height, Colour colour) implements Mark {
        @Override
        public void paint(Surface surface, Area area) {
            surface.fillBox(x, y, width, height, colour);
        }

        @Override
        public Area area() {
            return new Area(x, y, x + width, y + height);
        }
    }

    record Filled(TracedOutline outline, Colour colour) implements Mark {
        @Override
        public void paint(Surface surface, Area area) {
            surface.fill(outline, colour);
        }

        @Override
        public Area area() {
            return outline.area();
        }
    }

    record Stroked(TracedOutline outline, Pen pen) implements Mark {
        @Override
        public void paint(Surface surface, Area area) {
            surface.stroke(outline, pen);
        }

        @Override
        public Area area() {
            return outline.area().grown(pen.width() / 2);
        }
    }

    record Written(String text, double x, double y, TextStyle style) implements Mark {
        @Override
        public void paint(Surface surface, Area area) {
            surface.text(text, x, y, style);
        }

        /** Generous, as glyphs overhang and fonts come in steps of size. */
        @Override
        public Area area() {
            double width = 1.1 * Fonts.width(text, style);
            double left = switch (style.align()) {
                case LEFT -> x;
                case CENTRE -> x - width / 2;
                case RIGHT -> x - width;
            };
            return new Area(left, y - style.size(), left + width, y).grown(style.size() / 2);
        }
    }

    record Clipped(Box box, DisplayList inside) implements Mark {
        @Override
        public void paint(Surface surface, Area area) {
            surface.clipped(box, () -> inside.paint(surface, area));
        }

        @Override
        public Area area() {
            return new Area(box.x(), box.y(), box.right(), box.bottom());
        }

        @Override
        public Area differenceFrom(Mark other) {
            return other instanceof Clipped it && it.box.equals(box)
                    ? inside.differenceFrom(it.inside)
                    : Mark.super.differenceFrom(other);
        }
    }

    record Transformed(double dx, double dy, double scale, DisplayList inside) implements Mark {
        @Override
        public void paint(Surface surface, Area area) {
            surface.transformed(
                    dx, dy, scale, () -> inside.paint(surface, area.transformed(-dx / scale, -dy / scale, 1 / scale)));
        }

        @Override
        public Area area() {
            return inside.area().transformed(dx, dy, scale);
        }

        @Override
        public Area differenceFrom(Mark other) {
            return other instanceof Transformed it && it.dx == dx && it.dy == dy && it.scale == scale
                    ? inside.differenceFrom(it.inside).transformed(dx, dy, scale)
                    : Mark.super.differenceFrom(other);
        }
    }
}
