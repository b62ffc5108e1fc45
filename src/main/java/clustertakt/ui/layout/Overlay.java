package clustertakt.ui.layout;

import clustertakt.drawing.Box;
import clustertakt.drawing.Colour;
import clustertakt.drawing.Outline;
import clustertakt.drawing.Palette;
import clustertakt.drawing.Pen;
import clustertakt.drawing.Surface;
import clustertakt.drawing.TextStyle;
import javafx.geometry.Point2D;

/** Paints the editor's aids over the top view, at one size whatever the zoom. */
record Overlay(Surface surface, Palette palette, Viewport viewport) {
    static final double PLUS_RADIUS = 9;

    /** A "+": round for a step, hollow for a chamber, a module or an arm, and six-sided like the palette's icon for a cluster. */
    void plus(DropSpot spot, boolean hovered) {
        Point2D at = viewport.pointOf(spot);
        double radius = PLUS_RADIUS + (hovered ? 2 : 0);
        Outline outline = spot instanceof DropSpot.Joint ? hexagon(at, radius + 3) : circle(at, radius);
        boolean solid = hovered || spot instanceof DropSpot.Gap;
        surface.fill(outline, solid ? palette.accent() : palette.background());
        surface.stroke(outline, new Pen(palette.accent(), 1.5));
        cross(at, 4.5, 0, solid ? palette.onData() : palette.accent());
    }

    /** The usual sign of a power switch: a ring with a stroke through its top. */
    void power(Point2D at, boolean hovered) {
        Outline button = circle(at, PowerSwitch.RADIUS + (hovered ? 2 : 0));
        Colour ground = hovered ? palette.danger() : palette.background();
        Pen pen = new Pen(hovered ? palette.onData() : palette.danger(), 1.5);
        surface.fill(button, ground);
        surface.stroke(button, new Pen(palette.danger(), 1));
        surface.stroke(circle(at, 4), pen);
        surface.line(at.getX(), at.getY() - 5.5, at.getX(), at.getY(), new Pen(ground, 4));
        surface.line(at.getX(), at.getY() - 5.5, at.getX(), at.getY(), pen);
    }

    /** A spot that a carried part could go to. */
    void candidate(Point2D at) {
        if (viewport.area().contains(at.getX(), at.getY())) {
            Outline dot = circle(at, Math.min(6, 2 + 5 * viewport.camera().zoom()));
            surface.fill(dot, palette.background());
            surface.stroke(dot, new Pen(palette.accent(), 1.5));
        }
    }

    /** The spot that it would go to now, crossed out where it is refused. */
    void target(DropSpot spot, boolean refused) {
        Point2D at = viewport.pointOf(spot);
        Colour colour = refused ? palette.danger() : palette.accent();
        if (spot instanceof DropSpot.Joint) {
            surface.line(at.getX(), 8, at.getX(), viewport.area().height() - 8, new Pen(colour, 3, 7));
        }
        Outline halo = circle(at, Math.max(16, 23 * viewport.camera().zoom()));
        surface.fill(halo, colour.withOpacity(0.2));
        surface.stroke(halo, new Pen(colour, 2, 4));
        surface.fill(circle(at, PLUS_RADIUS + 1), colour);
        cross(at, 5, refused ? Math.PI / 4 : 0, palette.onData());
    }

    /** Fades the part that is being carried. */
    void veil(Box box) {
        surface.fill(Outline.rounded(box.grown(3), 10), palette.background().withOpacity(0.6));
        surface.stroke(Outline.rounded(box.grown(3), 10), new Pen(palette.mutedText(), 1, 4));
    }

    /** A line of text beside a point, kept within the view. */
    void note(String text, Point2D beside, boolean refusal) {
        Box area = viewport.area();
        TextStyle style = new TextStyle(12, palette.onData()).inBold();
        String shown = surface.fit(text, style, area.width() - 28);
        double width = surface.textWidth(shown, style) + 16;
        double x = Math.max(4, Math.min(area.width() - width - 4, beside.getX() + 16));
        double y = beside.getY() + 54 < area.height() ? beside.getY() + 26 : beside.getY() - 50;
        Box box = new Box(x, Math.max(4, Math.min(area.height() - 28, y)), width, 24);
        surface.fill(Outline.rounded(box, 6), refusal ? palette.danger() : palette.text());
        surface.text(shown, x + 8, style.baselineAround(box.centreY()), style);
    }

    private void cross(Point2D at, double arm, double turn, Colour colour) {
        for (double angle : new double[] {turn, turn + Math.PI / 2}) {
            double x = arm * Math.cos(angle);
            double y = arm * Math.sin(angle);
            surface.line(at.getX() - x, at.getY() - y, at.getX() + x, at.getY() + y, new Pen(colour, 2));
        }
    }

    private static Outline circle(Point2D at, double radius) {
        return Outline.circle(at.getX(), at.getY(), radius);
    }

    private static Outline hexagon(Point2D at, double radius) {
        double[] xy = new double[12];
        for (int corner = 0; corner < 6; corner++) {
            xy[2 * corner] = at.getX() + radius * Math.sin(corner * Math.PI / 3);
            xy[2 * corner + 1] = at.getY() + radius * Math.cos(corner * Math.PI / 3);
        }
        return Outline.polygon(xy);
    }
}
