package org.duhamel.io.internal.drawing;

import java.util.HexFormat;
import java.util.List;

/** A picture as an SVG element, which stands alone or within HTML. */
public final class Svg {
    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    public static String of(Picture picture) {
        Svg svg = new Svg();
        svg.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + Picture.WIDTH
                + "\" height=\"" + picture.height()
                + "\" viewBox=\"0 0 " + Picture.WIDTH + " " + picture.height()
                + "\" font-family=\"Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\">\n<title>"
                + escape(picture.title()) + "</title>\n");
        picture.marks().forEach(svg::add);
        return svg.out.append("</svg>\n").toString();
    }

    /** Text that stays text in XML and HTML. Characters that XML cannot hold become U+FFFD. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\t', '\n', '\r' -> escaped.append((char) c);
                default ->
                    escaped.appendCodePoint(
                            c < ' ' || c >= 0xD800 && c <= 0xDFFF || c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c);
            }
        });
        return escaped.toString();
    }

    private void add(Mark mark) {
        switch (mark) {
            case Mark.Lines(List<double[]> lines, Mark.Pen pen) -> {
                out.append("<path fill=\"none\" stroke=\"" + colour(pen.colour()) + "\" stroke-width=\"" + pen.width()
                        + (pen.dash() > 0 ? "\" stroke-dasharray=\"" + pen.dash() + " 3" : "") + "\" d=\"");
                lines.stream().filter(line -> line.length > 2).forEach(this::path);
                out.append("\"/>\n");
            }
            case Mark.Area(int colour, double[] corners) -> {
                out.append("<path fill=\"" + colour(colour) + "\" d=\"");
                path(corners);
                out.append("Z\"/>\n");
            }
            case Mark.Dots(int colour, double radius, double[] centres) -> {
                for (int i = 0; i < centres.length; i += 2) {
                    out.append("<circle cx=\"" + round(centres[i]) + "\" cy=\"" + round(centres[i + 1]) + "\" r=\""
                            + radius + "\" fill=\"" + colour(colour) + "\"/>\n");
                }
            }
            case Mark.Label label -> label(label);
        }
    }

    private void label(Mark.Label label) {
        if (label.text().isEmpty()) {
            return;
        }
        String layout = switch (label.align()) {
            case START -> "";
            case MIDDLE -> " text-anchor=\"middle\"";
            case END -> " text-anchor=\"end\"";
            case TITLE -> " text-anchor=\"middle\" font-weight=\"bold\"";
            case UPWARD ->
                " text-anchor=\"middle\" transform=\"rotate(-90 " + round(label.x()) + " " + round(label.y()) + ")\"";
        };
        out.append("<text x=\"" + round(label.x()) + "\" y=\"" + round(label.y()) + "\" font-size=\""
                + round(label.size()) + "\" fill=\"" + colour(label.colour()) + "\"" + layout + ">"
                + escape(label.text()) + "</text>\n");
    }

    private void path(double[] points) {
        for (int i = 0; i < points.length; i++) {
            out.append(i == 0 ? 'M' : ' ').append(round(points[i]));
        }
    }

    private static double round(double pixels) {
        return Math.round(10 * pixels) / 10.0;
    }

    private static String colour(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb, 6);
    }
}
