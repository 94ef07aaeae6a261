package org.hpbench.param;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads numbers as people type them, and gives each one a single spelling. */
public final class Numbers {
  private static final int LONGEST = 100;
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+(_\\d+)*\\.?\\d*|\\.\\d+)([eEdD][+-]?\\d{1,4})?");

  private Numbers() {}

  /**
   * The shortest decimal that reads back as {@code x}, with an exponent only outside [0.001, 1e7).
   * Keys must not depend on the JVM, and {@link Double#toString} changed its digits in Java 19.
   */
  public static String spell(double x) {
    if (x == 0) {
      return "0";
    }
    BigDecimal exact = new BigDecimal(x);
    BigDecimal shortest;
    int digits = 1;
    do {
      shortest = exact.round(new MathContext(digits++, RoundingMode.HALF_EVEN));
    } while (Double.parseDouble(shortest.toString()) != x);
    shortest = shortest.stripTrailingZeros();
    int exponent = shortest.precision() - shortest.scale() - 1;
    if (exponent >= -3 && exponent < 7) {
      return shortest.toPlainString();
    }
    return shortest.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Accepts Fortran's {@code 1.0D-6}, {@code 500_000} and a typeset minus sign too. */
  static Optional<BigDecimal> read(String text) {
    String ascii = text.replace('\u2212', '-');
    if (ascii.length() > LONGEST || !DECIMAL.matcher(ascii).matches()) {
      return Optional.empty();
    }
    return Optional.of(new BigDecimal(ascii.replace("_", "").replace('d', 'e').replace('D', 'e')));
  }

  /** Empty also where a number that is not zero would round to zero. */
  public static Optional<Double> real(String text) {
    return read(text)
        .filter(exact -> exact.signum() == 0 || Double.parseDouble(exact.toString()) != 0)
        .map(exact -> Double.parseDouble(exact.toString()));
  }

  static Optional<Integer> integer(String text) {
    try {
      return read(text).map(BigDecimal::intValueExact);
    } catch (ArithmeticException fractionOrOverflow) {
      return Optional.empty();
    }
  }
}
