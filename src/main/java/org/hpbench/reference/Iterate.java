package org.hpbench.reference;

import org.hpbench.mesh.Mesh;

/** One solution of a {@link Sequence}, with an absolute estimate that includes its rounding. */
record Iterate(Mesh mesh, Snapshot snapshot, double estimate, boolean hasEnergy) {}
