package org.hpbench.problem;

import org.hpbench.mesh.Mesh;
import org.hpbench.pde.Equation;

/** An equation, its initial mesh, and what is known of its solution. */
public record Problem(Equation equation, Mesh mesh, Truth truth) {}
