package org.hpbench.adapt;

import org.hpbench.mesh.Mesh;

/**
 * How much an operator near resonance magnifies errors in its mode, which no local problem sees.
 */
public interface Amplification {
  /** For an operator that is far from resonance. */
  Amplification NONE =
      new Amplification() {
        @Override
        public double ofEstimate(Mesh mesh) {
          return 1;
        }

        @Override
        public double ofRounding() {
          return 0;
        }
      };

  /** The factor, at least 1, by which the error on a mesh may exceed the estimate. It is dear. */
  double ofEstimate(Mesh mesh);

  /** The factor by which a relative error in the matrix changes the solution; 0 if negligible. */
  double ofRounding();
}
