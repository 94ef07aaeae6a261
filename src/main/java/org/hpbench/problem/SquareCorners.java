package org.hpbench.problem;

import java.util.List;
import org.hpbench.param.Definition;
import org.hpbench.pde.Feature;
import org.hpbench.pde.Field;

/**
 * The solution of -Δu = 1 on the unit square with u = 0 on the boundary, which has r² log r at each
 * corner: u = x(1-x)/2 - (4/π³) Σ sin(kπx) cosh(kπ(y - ½)) / (k³ cosh(kπ/2)) over odd k.
 *
 * <p>That series converges too slowly near y = 0 to measure small errors. So a point is first
 * mirrored into the quarter at the origin, and there the slow part, H(w) = Σ exp(ikπw) / k³ with w
 * = x + iy, is summed by its expansion about w = 0, which converges for |w| < 1.
 */
final class SquareCorners implements Manufactured {
  static final Definition<Problem> DEFINITION =
      new Family(
              "unit square",
              "-Δu = 1 on (0,1)², with u = 0 on the boundary.",
              (values, cells) -> new SquareCorners().on(Grid.square(0, 1, cells)))
          .preset("square-corners", "A constant source, with weak singularities at four corners.");

  private static final double SCALE = 4 / Math.pow(Math.PI, 3);

  /** From index 1, the coefficients of w^(2n) in log(tan v / v), v = πw/2. */
  private static final double[] LOG_TANGENT = logTangent(44);

  /** With tan v / v = Σ t(n) v^(2n) from tan' = 1 + tan², and then the logarithm of that series. */
  private static double[] logTangent(int terms) {
    double[] tangent = new double[terms];
    double[] logarithm = new double[terms];
    tangent[0] = 1;
    for (int n = 1; n < terms; n++) {
      for (int k = 0; k < n; k++) {
        tangent[n] += Math.PI * Math.PI / 4 * tangent[k] * tangent[n - 1 - k] / (2 * n + 1);
      }
      logarithm[n] = tangent[n];
      for (int k = 1; k < n; k++) {
        logarithm[n] -= k * logarithm[k] * tangent[n - k] / n;
      }
    }
    return logarithm;
  }

  @Override
  public void value(double x, double y, double[] values) {
    double[] jet = new double[3];
    inQuarter(Math.min(x, 1 - x), Math.min(y, 1 - y), jet);
    values[0] = jet[0];
  }

  @Override
  public void gradient(double x, double y, double[] gradient) {
    double[] jet = new double[3];
    inQuarter(Math.min(x, 1 - x), Math.min(y, 1 - y), jet);
    gradient[0] = x > 0.5 ? -jet[1] : jet[1];
    gradient[1] = y > 0.5 ? -jet[2] : jet[2];
  }

  /** Sets u and its gradient, for x and y up to ½. */
  private static void inQuarter(double x, double y, double[] jet) {
    if (x == 0 && y == 0) {
      return;
    }
    // H' = iπ³/8 + (π²/2) w A and H = H(0) + iπ³w/8 + (π²/2) w² B, with power series A and B.
    double squareRe = x * x - y * y;
    double squareIm = 2 * x * y;
    double aRe = Math.log(Math.PI * Math.PI / 4 * (x * x + y * y)) / 2 - 1;
    double aIm = -Math.atan2(x, y);
    double bRe = (aRe - 0.5) / 2;
    double bIm = aIm / 2;
    double re = 1;
    double im = 0;
    for (int n = 1; n < LOG_TANGENT.length && re * re + im * im > 1e-30; n++) {
      double next = re * squareRe - im * squareIm;
      im = re * squareIm + im * squareRe;
      re = next;
      double term = LOG_TANGENT[n] / (2 * n + 1);
      aRe += term * re;
      aIm += term * im;
      bRe += term / (2 * n + 2) * re;
      bIm += term / (2 * n + 2) * im;
    }
    double factor = 2 / Math.PI;
    jet[0] = -x * x / 2 - factor * (squareRe * bIm + squareIm * bRe);
    jet[1] = -x - factor * (x * aIm + y * aRe);
    jet[2] = -factor * (x * aRe - y * aIm);
    subtractFastPart(x, y, jet);
  }

  /** What the series has beyond H; its terms fall at least like exp(-kπ/2). */
  private static void subtractFastPart(double x, double y, double[] jet) {
    double cos = Math.cos(Math.PI * x);
    double sin = Math.sin(Math.PI * x);
    double turnCos = cos * cos - sin * sin;
    double turnSin = 2 * sin * cos;
    double decay = Math.exp(-Math.PI);
    double far = Math.exp(-Math.PI * (1 - y));
    double mirrored = decay * decay / far;
    double[] powers = {decay, far, mirrored};
    for (int k = 1; k < 24; k += 2) {
      double weight = SCALE / (k * k * (1 + powers[0]));
      jet[0] -= weight * sin * (powers[1] - powers[2]) / k;
      jet[1] -= weight * Math.PI * cos * (powers[1] - powers[2]);
      jet[2] -= weight * Math.PI * sin * (powers[1] + powers[2]);
      double next = cos * turnCos - sin * turnSin;
      sin = sin * turnCos + cos * turnSin;
      cos = next;
      powers[0] *= decay * decay;
      powers[1] *= far * far;
      powers[2] *= mirrored * mirrored;
    }
  }

  @Override
  public Field source() {
    return Field.constant(1);
  }

  @Override
  public Field boundaryValues() {
    return Field.constant(0);
  }

  @Override
  public List<Feature> features() {
    return List.of(
        Feature.singularPoint(0, 0, 2),
        Feature.singularPoint(1, 0, 2),
        Feature.singularPoint(0, 1, 2),
        Feature.singularPoint(1, 1, 2));
  }
}
