package org.hpbench.reference;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.hpbench.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A solution that is accurate enough to stand for the unknown exact one, with a checked bound on
 * its own error. Threads may share it. A {@link Search} computes it, {@link ErrorBound} checks it,
 * and {@link Overlay} measures against it.
 */
public final class Reference {
  /** An error is measured to 1% if it is this many times the reference's own. */
  static final double MARGIN = 100;

  /** Measuring may change the reference by this share of the least error that it measures. */
  private static final double NEGLIGIBLE = 1e-6;

  private static final int FORMAT = 1;

  private final Snapshot snapshot;
  private final double reach;
  private final double norm;
  private final long dofs;

  /** These need the problem's coefficients, so the first run makes them for all. */
  private @Nullable Map<Integer, Summary> summaries;

  Reference(Snapshot snapshot, double reach, double norm, long dofs) {
    this.snapshot = snapshot;
    this.reach = reach;
    this.norm = norm;
    this.dofs = dofs;
  }

  /**
   * Solves a problem by the continuous Galerkin method, within a budget. The result depends on the
   * first three arguments alone, and not on the problem's truth.
   *
   * @param target the least relative error that is to be measured to 1%
   * @param maxDofs the limit on the dofs of the runs that will be measured
   * @param checkpoint is called often, and may throw to cancel
   * @throws RuntimeException as a run would, if the problem cannot be solved on its initial mesh
   */
  public static Reference compute(
      Problem problem, double target, long maxDofs, Runnable checkpoint) {
    if (!(target >= 0)) {
      throw new IllegalArgumentException("the target must not be negative, but is " + target);
    }
    return new Search(problem, target, maxDofs, checkpoint).run();
  }

  /**
   * The least relative error that is measured to 1%. It is at most the target if the budget and
   * rounding errors allowed that, and infinite if nothing can be measured.
   */
  public double reach() {
    return reach;
  }

  /** The energy norm. */
  public double norm() {
    return norm;
  }

  public long dofs() {
    return dofs;
  }

  Snapshot snapshot() {
    return snapshot;
  }

  /** For one run, on a newly created problem of the key that this was computed for. */
  public ReferenceError errorsOf(Problem problem, Runnable checkpoint) {
    if (!snapshot.fits(problem.mesh(), problem.equation().components())) {
      throw new IllegalArgumentException("the reference solution is that of another problem");
    }
    Overlay overlay = new Overlay(problem, NEGLIGIBLE * Math.min(1, reach), checkpoint);
    return new ReferenceError(
        snapshot, summaries(overlay, problem), overlay, problem.mesh(), checkpoint);
  }

  private synchronized Map<Integer, Summary> summaries(Overlay overlay, Problem problem) {
    if (summaries == null) {
      summaries = Summaries.of(snapshot, overlay, problem.mesh());
    }
    return summaries;
  }

  /** The deflated content, followed by its CRC-32. */
  public byte[] toBytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
      out.writeInt(FORMAT);
      out.writeDouble(reach);
      out.writeDouble(norm);
      out.writeLong(dofs);
      snapshot.write(out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    byte[] content = bytes.toByteArray();
    return ByteBuffer.allocate(content.length + Integer.BYTES)
        .put(content)
        .putInt(checksum(content, content.length))
        .array();
  }

  /** Throws an {@link IllegalArgumentException} unless {@link #toBytes} has made the bytes. */
  public static Reference fromBytes(byte[] bytes) {
    int length = bytes.length - Integer.BYTES;
    if (length <= 0 || ByteBuffer.wrap(bytes).getInt(length) != checksum(bytes, length)) {
      throw new IllegalArgumentException("the reference solution is damaged: wrong checksum");
    }
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(
                new InflaterInputStream(new ByteArrayInputStream(bytes, 0, length))))) {
      int format = in.readInt();
      if (format != FORMAT) {
        throw new IllegalArgumentException(
            "the reference solution has the unknown format " + format);
      }
      double reach = in.readDouble();
      double norm = in.readDouble();
      long dofs = in.readLong();
      return new Reference(Snapshot.read(in), reach, norm, dofs);
    } catch (IOException unreadable) {
      throw new IllegalArgumentException("the reference solution is damaged", unreadable);
    }
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
