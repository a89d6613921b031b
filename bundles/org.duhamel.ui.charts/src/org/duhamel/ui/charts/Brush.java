package org.duhamel.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.duhamel.mechanics.Drawing;
import org.duhamel.ui.Palette;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** The pen that paints. Its lines run between fractions of pixels, so that curves are smooth and do not jitter. */
final class Brush implements Pen {
    /** Cairo's coordinates overflow a little beyond this. */
    private static final double FARTHEST = 1e6;

    private static final int MOST_LABELS = 300;

    private final GC gc;
    private final Point size;
    private final Predicate<Drawing.Figure> highlighted;
    private final List<Rectangle> labels = new ArrayList<>();
    private Optional<Wires> wires = Optional.empty();
    private boolean lit;
    private Color colour = Palette.INK.colour();
    private int rgb;
    private double width = 1;

    Brush(GC gc, Point size, Predicate<Drawing.Figure> highlighted) {
        this.gc = gc;
        this.size = size;
        this.highlighted = highlighted;
        gc.setAntialias(SWT.ON);
    }

    @Override
    public void figure(Optional<Drawing.Figure> figure) {
        lit = figure.filter(highlighted).isPresent();
    }

    @Override
    public void use(Color wanted, double thickness) {
        colour = wanted;
        rgb = Wires.packed(wanted);
        width = thickness;
    }

    private void trace(double[] xy, Optional<Color> inside) {
        Path path = new Path(gc.getDevice());
        for (int k = 0; k < xy.length; k += 2) {
            float x = (float) Math.clamp(xy[k], -FARTHEST, FARTHEST);
            float y = (float) Math.clamp(xy[k + 1], -FARTHEST, FARTHEST);
            if (k == 0) {
                path.moveTo(x, y);
            } else {
                path.lineTo(x, y);
            }
        }
        inside.ifPresent(_ -> path.close());
        if (lit) {
            gc.setAlpha(130);
            stroke(path, Palette.ORANGE.colour(), width + 6);
            gc.setAlpha(255);
        }
        inside.ifPresent(fill -> {
            gc.setBackground(fill);
            gc.fillPath(path);
        });
        stroke(path, colour, width);
        path.dispose();
    }

    private void stroke(Path path, Color ink, double thickness) {
        gc.setForeground(ink);
        gc.setLineAttributes(new LineAttributes((float) thickness, SWT.CAP_ROUND, SWT.JOIN_ROUND));
        gc.drawPath(path);
    }

    @Override
    public void line(double... xy) {
        trace(xy, Optional.empty());
    }

    @Override
    public void shape(Color inside, double... xy) {
        trace(xy, Optional.of(inside));
    }

    @Override
    public void label(String text, double x, double y, int right, int down) {
        if (text.isEmpty()
                || labels.size() >= MOST_LABELS
                || !(x >= -2 && x <= size.x + 2 && y >= -2 && y <= size.y + 2)) {
            return;
        }
        Point extent = gc.stringExtent(text);
        Rectangle box = inside(x + (right - 1) * extent.x / 2.0, y + (down - 1) * extent.y / 2.0, extent);
        if (labels.stream().noneMatch(other -> other.intersects(box.x - 2, box.y + 2, box.width + 4, box.height - 4))) {
            labels.add(box);
            if (right != 0 || down != 0) {
                // Lines that pass behind the text fade.
                gc.setAlpha(170);
                gc.setBackground(Palette.PAPER.colour());
                gc.fillRectangle(box.x, box.y + 2, box.width, box.height - 4);
                gc.setAlpha(255);
            }
            gc.setForeground(colour);
            gc.drawString(text, box.x, box.y, true);
        }
    }

    private Rectangle inside(double x, double y, Point extent) {
        return new Rectangle(
                (int) Math.max(1, Math.min(x, size.x - extent.x - 1)),
                (int) Math.max(0, Math.min(y, size.y - extent.y)),
                extent.x,
                extent.y);
    }

    /** A text on a patch of paper beside a point, on whichever side has room. One with a frame covers any other. */
    void tag(String text, double x, double y, boolean framed) {
        Point extent = gc.stringExtent(text);
        Point padded = new Point(extent.x + 8, extent.y + (framed ? 4 : 0));
        double top = framed ? y - padded.y - 10 : y - padded.y / 2.0;
        Optional<Rectangle> free = Stream.of(x + 8, x - 8 - padded.x)
                .filter(left -> left + padded.x < size.x)
                .map(left -> inside(left, framed && top < 0 ? y + 10 : top, padded))
                .filter(box -> framed
                        || !box.contains((int) x, (int) y) && labels.stream().noneMatch(box::intersects))
                .findFirst();
        free.filter(_ -> y >= 0 && y <= size.y).ifPresent(box -> {
            labels.add(box);
            gc.setBackground(Palette.PAPER.colour());
            gc.setAlpha(framed ? 255 : 215);
            gc.fillRectangle(box);
            gc.setAlpha(255);
            if (framed) {
                gc.setForeground(Palette.FAINT.colour());
                gc.setLineWidth(1);
                gc.drawRectangle(box);
            }
            gc.setForeground(colour);
            gc.drawString(text, box.x + 4, box.y + (framed ? 2 : 0), true);
        });
    }

    @Override
    public void wire(double[] points, int from, int to) {
        if (wires.isEmpty()) {
            wires = Optional.of(new Wires(size.x, size.y, Wires.packed(Palette.PAPER.colour())));
        }
        wires.get().add(points, from, to, lit ? Wires.packed(Palette.ORANGE.colour()) : rgb, lit);
    }

    @Override
    public void endWires() {
        wires.ifPresent(drawn -> {
            Image image = new Image(gc.getDevice(), drawn.image());
            gc.drawImage(image, 0, 0);
            image.dispose();
        });
        wires = Optional.empty();
    }
}
