package clustertakt.ui.canvas;

import clustertakt.drawing.Outline;
import java.util.ArrayList;
import java.util.List;

/** An outline as a value: two are equal where they trace the same path. */
record TracedOutline(List<Outline> segments) implements Outline {
    private record Move(double x, double y) implements Outline {
        @Override
        public void trace(Tracer tracer) {
            tracer.moveTo(x, y);
        }
    }

    private record Line(double x, double y) implements Outline {
        @Override
        public void trace(Tracer tracer) {
            tracer.lineTo(x, y);
        }
    }

    private record Curve(double x1, double y1, double x2, double y2, double x, double y) implements Outline {
        @Override
        public void trace(Tracer tracer) {
            tracer.curveTo(x1, y1, x2, y2, x, y);
        }
    }

    private record Close() implements Outline {
        @Override
        public void trace(Tracer tracer) {
            tracer.close();
        }
    }

    static TracedOutline of(Outline outline) {
        List<Outline> segments = new ArrayList<>();
        outline.trace(new Tracer() {
            @Override
            public void moveTo(double x, double y) {
                segments.add(new Move(x, y));
            }

            @Override
            public void lineTo(double x, double y) {
                segments.add(new Line(x, y));
            }

            @Override
            public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
                segments.add(new Curve(x1, y1, x2, y2, x, y));
            }

            @Override
            public void close() {
                segments.add(new Close());
            }
        });
        return new TracedOutline(segments);
    }

    @Override
    public void trace(Tracer tracer) {
        segments.forEach(segment -> segment.trace(tracer));
    }

    /** A curve stays among its control points. */
    Area area() {
        Area area = Area.NONE;
        for (Outline segment : segments) {
            if (segment instanceof Move it) {
                area = area.with(it.x, it.y);
            } else if (segment instanceof Line it) {
                area = area.with(it.x, it.y);
            } else if (segment instanceof Curve it) {
                area = area.with(it.x1, it.y1).with(it.x2, it.y2).with(it.x, it.y);
            }
        }
        return area;
    }
}
