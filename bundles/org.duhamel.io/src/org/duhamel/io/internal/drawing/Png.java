package org.duhamel.io.internal.drawing;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A picture as a PNG image, painted by Java 2D without a display. */
public final class Png {
    /** Dots to a pixel of the picture, which gives about 240 to the inch across a page. */
    private static final int SHARPNESS = 2;

    static {
        // Java would otherwise try the display that DISPLAY names, and fail where that is stale.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private Png() {}

    public static void write(Picture picture, OutputStream out) throws IOException {
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(paint(picture), "png", stream);
        } catch (AWTError | InternalError | LinkageError e) {
            throw noFonts(e);
        }
    }

    private static IOException noFonts(Throwable cause) {
        return new IOException(
                "PNG needs a font, and Java finds none on this machine. Install fontconfig and a font such as DejaVu, or export the charts as SVG.",
                cause);
    }

    private static BufferedImage paint(Picture picture) throws IOException {
        BufferedImage image =
                new BufferedImage(SHARPNESS * Picture.WIDTH, SHARPNESS * picture.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D sheet = image.createGraphics();
        try {
            sheet.getFontMetrics();
        } catch (RuntimeException e) {
            throw noFonts(e);
        }
        sheet.scale(SHARPNESS, SHARPNESS);
        sheet.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        sheet.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        sheet.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        picture.marks().forEach(mark -> paint(mark, sheet));
        sheet.dispose();
        return image;
    }

    private static void paint(Mark mark, Graphics2D sheet) {
        switch (mark) {
            case Mark.Lines(List<double[]> lines, Mark.Pen pen) -> {
                sheet.setColor(new Color(pen.colour()));
                sheet.setStroke(new BasicStroke(
                        (float) pen.width(),
                        BasicStroke.CAP_BUTT,
                        BasicStroke.JOIN_ROUND,
                        1,
                        pen.dash() > 0 ? new float[] {(float) pen.dash(), 3} : null,
                        0));
                lines.forEach(line -> sheet.draw(path(line)));
            }
            case Mark.Area(int colour, double[] corners) -> {
                sheet.setColor(new Color(colour));
                sheet.fill(path(corners));
            }
            case Mark.Dots(int colour, double radius, double[] centres) -> {
                sheet.setColor(new Color(colour));
                for (int i = 0; i < centres.length; i += 2) {
                    sheet.fill(
                            new Ellipse2D.Double(centres[i] - radius, centres[i + 1] - radius, 2 * radius, 2 * radius));
                }
            }
            case Mark.Label label -> write(label, sheet);
        }
    }

    private static void write(Mark.Label label, Graphics2D sheet) {
        AffineTransform before = sheet.getTransform();
        sheet.setColor(new Color(label.colour()));
        sheet.setFont(new Font(Font.SANS_SERIF, label.align() == Mark.Align.TITLE ? Font.BOLD : Font.PLAIN, 1)
                .deriveFont((float) label.size()));
        double width =
                sheet.getFontMetrics().getStringBounds(label.text(), sheet).getWidth();
        sheet.translate(label.x(), label.y());
        sheet.rotate(label.align() == Mark.Align.UPWARD ? -Math.PI / 2 : 0);
        sheet.drawString(
                label.text(),
                (float) (label.align() == Mark.Align.START ? 0 : label.align() == Mark.Align.END ? -width : -width / 2),
                0);
        sheet.setTransform(before);
    }

    private static Path2D path(double[] points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo(points[i], points[i + 1]);
        }
        return path;
    }
}
