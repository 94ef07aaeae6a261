package org.hpbench.problem;

/**
 * The function z^β with its angle from 0 to 2π, to a few ulps, for -1 ≤ β ≤ 3 and z ≠ 0.
 *
 * <p>Measuring the error near a corner is mostly this, and the library's power, angle, sine and
 * cosine take four times as long. Here z is turned into the first quadrant and scaled by a power of
 * two, both exactly; from the nearest node of a table, a binomial series does the rest.
 */
final class ComplexPower {
  private static final int PER_UNIT = 8;
  private static final int NODES = 2 * PER_UNIT + 1;

  /** A node is less than 0.089 of its modulus away, and that to this power is below an ulp. */
  private static final int TERMS = 16;

  /** Binary exponents from 1 down to this many below have their power in a table. */
  private static final int SCALES = 128;

  private final double beta;
  private final double[] binomials = new double[TERMS];
  private final double[] scales = new double[SCALES];
  private final double[] turns = new double[8];

  /** By node, the real and imaginary parts of its reciprocal and of its power. */
  private final double[] nodes = new double[4 * NODES * NODES];

  ComplexPower(double beta) {
    this.beta = beta;
    binomials[0] = 1;
    for (int k = 1; k < TERMS; k++) {
      binomials[k] = binomials[k - 1] * (beta - k + 1) / k;
    }
    for (int k = 0; k < SCALES; k++) {
      scales[k] = scale(1 - k);
    }
    for (int quadrant = 0; quadrant < 4; quadrant++) {
      turns[2 * quadrant] = Math.cos(beta * quadrant * Math.PI / 2);
      turns[2 * quadrant + 1] = Math.sin(beta * quadrant * Math.PI / 2);
    }
    for (int i = 0; i < NODES; i++) {
      for (int j = i < PER_UNIT ? PER_UNIT : 0; j < NODES; j++) {
        double square = i * i + j * j;
        double size = Math.pow(square / (PER_UNIT * PER_UNIT), beta / 2);
        double angle = beta * Math.atan2(j, i);
        int at = 4 * (i * NODES + j);
        nodes[at] = i / square;
        nodes[at + 1] = -j / square;
        nodes[at + 2] = size * Math.cos(angle);
        nodes[at + 3] = size * Math.sin(angle);
      }
    }
  }

  /** The quadrant from 0 to 3. The positive x axis belongs to the first. */
  static int quadrant(double x, double y) {
    return y >= 0 ? (x >= 0 ? 0 : 1) : (x < 0 ? 2 : 3);
  }

  private double scale(int exponent) {
    return Math.pow(Math.scalb(1.0, exponent), beta);
  }

  /** Sets the real part and then the imaginary part. */
  void at(double x, double y, double[] parts) {
    int quadrant = quadrant(x, y);
    double re = Math.abs((quadrant & 1) == 0 ? x : y);
    double im = Math.abs((quadrant & 1) == 0 ? y : x);
    int exponent = Math.getExponent(re > im ? re : im);
    double toGrid = PER_UNIT * Double.longBitsToDouble((1023L - exponent) << 52);
    re *= toGrid;
    im *= toGrid;
    int i = (int) (re + 0.5);
    int j = (int) (im + 0.5);
    int at = 4 * (i * NODES + j);
    double wRe = (re - i) * nodes[at] - (im - j) * nodes[at + 1];
    double wIm = (re - i) * nodes[at + 1] + (im - j) * nodes[at];
    // Real coefficients allow Horner's rule modulo the real quadratic that has w as a root.
    double trace = 2 * wRe;
    double norm = wRe * wRe + wIm * wIm;
    double linear = binomials[TERMS - 1];
    double constant = binomials[TERMS - 2];
    for (int k = TERMS - 3; k >= 0; k--) {
      double next = constant + trace * linear;
      constant = binomials[k] - norm * linear;
      linear = next;
    }
    double size = exponent <= 1 && exponent > 1 - SCALES ? scales[1 - exponent] : scale(exponent);
    double seriesRe = size * (linear * wRe + constant);
    double seriesIm = size * linear * wIm;
    double nodeRe = nodes[at + 2] * turns[2 * quadrant] - nodes[at + 3] * turns[2 * quadrant + 1];
    double nodeIm = nodes[at + 2] * turns[2 * quadrant + 1] + nodes[at + 3] * turns[2 * quadrant];
    parts[0] = nodeRe * seriesRe - nodeIm * seriesIm;
    parts[1] = nodeRe * seriesIm + nodeIm * seriesRe;
  }
}
