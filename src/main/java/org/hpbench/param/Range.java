package org.hpbench.param;

/** The values that a real parameter may take. No range holds an infinity or NaN. */
public final class Range {
  private final double low;
  private final boolean lowIncluded;
  private final double high;
  private final boolean highIncluded;

  private Range(double low, boolean lowIncluded, double high, boolean highIncluded) {
    if (!(low < high)) {
      throw new IllegalArgumentException("empty range from " + low + " to " + high);
    }
    this.low = low;
    this.lowIncluded = lowIncluded;
    this.high = high;
    this.highIncluded = highIncluded;
  }

  public static Range closed(double low, double high) {
    return new Range(low, true, high, true);
  }

  public static Range open(double low, double high) {
    return new Range(low, false, high, false);
  }

  public static Range openClosed(double low, double high) {
    return new Range(low, false, high, true);
  }

  public static Range atLeast(double low) {
    return new Range(low, true, Double.POSITIVE_INFINITY, false);
  }

  public static Range above(double low) {
    return open(low, Double.POSITIVE_INFINITY);
  }

  public static Range any() {
    return above(Double.NEGATIVE_INFINITY);
  }

  boolean contains(double x) {
    return Double.isFinite(x)
        && (lowIncluded ? x >= low : x > low)
        && (highIncluded ? x <= high : x < high);
  }

  /** A phrase that can follow "must be". */
  @Override
  public String toString() {
    if (Double.isInfinite(low)) {
      return "a number";
    }
    if (Double.isInfinite(high)) {
      return (lowIncluded ? "a number of at least " : "a number above ") + Numbers.spell(low);
    }
    return "a number in "
        + (lowIncluded ? "[" : "(")
        + Numbers.spell(low)
        + ", "
        + Numbers.spell(high)
        + (highIncluded ? "]" : ")");
  }
}
