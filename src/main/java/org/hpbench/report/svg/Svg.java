package org.hpbench.report.svg;

import java.util.Locale;

/** A page being drawn, in plain SVG 1.1 without style sheets, which any editor opens. */
final class Svg {
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  static final String INK = "#1c1c1c";
  static final String GREY = "#555555";
  static final String FAINT = "#e4e4e4";
  static final double FONT = 13;

  private final StringBuilder body = new StringBuilder();

  /** To a hundredth of a pixel. */
  static String number(double value) {
    long hundredths = Math.round(100 * value);
    return hundredths % 100 == 0
        ? Long.toString(hundredths / 100)
        : Double.toString((double) hundredths / 100);
  }

  static String stroke(String colour, double width) {
    return "fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + number(width) + "\"";
  }

  static String fill(String colour) {
    return "fill=\"" + colour + "\"";
  }

  /** Draws within a group, by whose id an editor or a script finds the part. */
  void group(String id, Runnable drawing) {
    body.append("<g id=\"").append(id).append("\">\n");
    drawing.run();
    body.append("</g>\n");
  }

  void path(CharSequence path, String attributes) {
    if (path.length() > 0) {
      body.append("<path ").append(attributes).append(" d=\"").append(path).append("\"/>\n");
    }
  }

  void line(double x, double y, double toX, double toY, String attributes) {
    path("M" + number(x) + " " + number(y) + " " + number(toX) + " " + number(toY), attributes);
  }

  void circle(double x, double y, double radius, String attributes) {
    body.append(
        "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" %s/>\n"
            .formatted(number(x), number(y), number(radius), attributes));
  }

  void text(double x, double y, Anchor anchor, Text text) {
    text(x, y, anchor, text, "");
  }

  /** The point is on the baseline. */
  void text(double x, double y, Anchor anchor, Text text, String attributes) {
    body.append("<text x=\"").append(number(x)).append("\" y=\"").append(number(y)).append('"');
    if (anchor != Anchor.START) {
      body.append(" text-anchor=\"").append(anchor.name().toLowerCase(Locale.ROOT)).append('"');
    }
    body.append(attributes.isEmpty() ? "" : " " + attributes).append('>');
    body.append(text.markup()).append("</text>\n");
  }

  /** Centred on the point, and read from below. */
  void upright(double x, double y, Text text) {
    String turn = "transform=\"rotate(-90 " + number(x) + " " + number(y) + ")\"";
    text(x, y, Anchor.MIDDLE, text, turn);
  }

  String finish(double width, double height, String title) {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
        font-family="Helvetica, Arial, sans-serif" font-size="%3$s" fill="%4$s" stroke-linejoin="round">
        <title>%5$s</title>
        <rect width="%1$s" height="%2$s" fill="#ffffff"/>
        %6$s</svg>
        """
        .formatted(number(width), number(height), number(FONT), INK, Text.of(title).markup(), body);
  }
}
