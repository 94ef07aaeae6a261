package org.hpbench.report.svg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/**
 * A line of text. All words reach the page through {@link #of}, so none can be taken for markup.
 *
 * @param width a guess, in pixels of the usual font
 */
record Text(String markup, double width) {
  private static final double LETTER = 0.56 * Svg.FONT;

  static Text of(String plain) {
    StringBuilder markup = new StringBuilder();
    plain
        .codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> markup.append("&amp;");
                case '<' -> markup.append("&lt;");
                case '>' -> markup.append("&gt;");
                default -> markup.appendCodePoint(isAllowed(c) ? c : ' ');
              }
            });
    return new Text(markup.toString(), LETTER * plain.length());
  }

  /** XML cannot hold the others, not even as references. */
  private static boolean isAllowed(int c) {
    return !Character.isISOControl(c)
        && Character.getType(c) != Character.SURROGATE
        && c != 0xfffe
        && c != 0xffff;
  }

  static Text shortened(String plain, int letters) {
    return of(plain.length() <= letters ? plain : plain.substring(0, letters - 1) + "…");
  }

  static Text count(long count) {
    return of(String.format(Locale.ROOT, "%,d", count));
  }

  static Text powerOfTen(int exponent) {
    return of("10").raised(signed(Integer.toString(exponent)));
  }

  /** Rounded to some digits, with a power of ten if it is far from 1. */
  static Text number(double value, int digits) {
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -2 && exponent < Math.max(4, rounded.precision())) {
      return of(signed(rounded.toPlainString()));
    }
    String mantissa = signed(rounded.scaleByPowerOfTen(-exponent).toPlainString());
    return of(mantissa.equals("1") ? "" : mantissa + "·").then(powerOfTen(exponent));
  }

  private static String signed(String number) {
    return number.replace('-', '−');
  }

  Text then(String plain) {
    return then(of(plain));
  }

  Text then(Text more) {
    return new Text(markup + more.markup, width + more.width);
  }

  /** Few programs know baseline-shift. The way back down needs a character, one of no width. */
  Text raised(String plain) {
    Text exponent = of(plain);
    return new Text(
        markup
            + "<tspan dy=\"-5\" font-size=\"10\">"
            + exponent.markup
            + "</tspan><tspan dy=\"5\">&#8203;</tspan>",
        width + 0.77 * exponent.width);
  }
}
