package org.hpbench.formula;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Evaluates terms together, as a list of operations on numbered registers. Going through the list
 * once for many points makes it nearly as quick as compiled code. For one thread.
 */
public final class Tape {
  private static final int BLOCK = 128;
  private static final int X = 0;
  private static final int Y = 1;

  private record Instruction(Op op, int target, int a, int b, int c) {}

  private final Instruction[] program;
  private final int[] results;
  private final boolean ofDerivatives;
  private final double[] scalars;
  private double[][] blocks = new double[0][];

  /** For formulas as their author wrote them. */
  public static Tape of(List<Term> terms) {
    return new Tape(terms, false);
  }

  /** For terms that differentiation has made; see {@link Op#applyInDerivative}. */
  public static Tape ofDerivatives(List<Term> terms) {
    return new Tape(terms, true);
  }

  private Tape(List<Term> terms, boolean ofDerivatives) {
    this.ofDerivatives = ofDerivatives;
    List<Term> parts = Term.partsOf(terms);
    Map<Term, Term> lastUser = new HashMap<>();
    parts.forEach(part -> part.arguments().forEach(argument -> lastUser.put(argument, part)));
    terms.forEach(lastUser::remove);
    Map<Term, Integer> registers = new HashMap<>();
    Deque<Integer> free = new ArrayDeque<>();
    Deque<Instruction> instructions = new ArrayDeque<>();
    double[] values = new double[parts.size() + 2];
    int count = 2;
    for (Term part : parts) {
      if (part.arguments().isEmpty()) {
        int register = part.op() == Op.X ? X : part.op() == Op.Y ? Y : count++;
        registers.put(part, register);
        values[register] = part.value();
        continue;
      }
      int target = free.isEmpty() ? count++ : free.pop();
      registers.put(part, target);
      int[] from = Arrays.copyOf(numbers(part.arguments(), registers), 3);
      instructions.add(new Instruction(part.op(), target, from[0], from[1], from[2]));
      for (Term argument : part.arguments()) {
        if (!argument.arguments().isEmpty() && lastUser.remove(argument, part)) {
          free.push(Objects.requireNonNull(registers.get(argument)));
        }
      }
    }
    program = instructions.toArray(Instruction[]::new);
    results = numbers(terms, registers);
    scalars = Arrays.copyOf(values, count);
  }

  private static int[] numbers(List<Term> terms, Map<Term, Integer> registers) {
    return terms.stream().mapToInt(term -> Objects.requireNonNull(registers.get(term))).toArray();
  }

  /** Sets a value for each term, and tells whether all are finite. */
  public boolean at(double x, double y, double[] values) {
    run(x, y);
    boolean finite = true;
    for (int k = 0; k < results.length; k++) {
      values[k] = scalars[results[k]];
      finite &= Double.isFinite(values[k]);
    }
    return finite;
  }

  private void run(double x, double y) {
    double[] r = scalars;
    r[X] = x;
    r[Y] = y;
    for (Instruction step : program) {
      double result = step.op.apply(r[step.a], r[step.b], r[step.c]);
      r[step.target] =
          ofDerivatives && Double.isNaN(result)
              ? step.op.applyInDerivative(r[step.a], r[step.b], r[step.c])
              : result;
    }
  }

  /** Sets a row for each term, and returns a point at which one is not finite, or -1. */
  public int at(int count, double[] x, double[] y, double[][] values) {
    if (blocks.length == 0) {
      blocks = new double[scalars.length][BLOCK];
      for (int register = 0; register < scalars.length; register++) {
        Arrays.fill(blocks[register], scalars[register]);
      }
    }
    for (int start = 0; start < count; start += BLOCK) {
      int length = Math.min(BLOCK, count - start);
      System.arraycopy(x, start, blocks[X], 0, length);
      System.arraycopy(y, start, blocks[Y], 0, length);
      for (Instruction step : program) {
        run(step.op, length, blocks[step.target], blocks[step.a], blocks[step.b], blocks[step.c]);
      }
      for (int k = 0; k < results.length; k++) {
        System.arraycopy(blocks[results[k]], 0, values[k], start, length);
      }
    }
    for (int k = 0; k < results.length; k++) {
      double[] row = values[k];
      for (int q = 0; q < count; q++) {
        if (!Double.isFinite(row[q])) {
          run(x[q], y[q]);
          row[q] = scalars[results[k]];
          if (!Double.isFinite(row[q])) {
            return q;
          }
        }
      }
    }
    return -1;
  }

  /** The arithmetic has loops of its own, which the compiler turns into vector instructions. */
  private static void run(Op op, int length, double[] to, double[] a, double[] b, double[] c) {
    switch (op) {
      case ADD -> {
        for (int q = 0; q < length; q++) {
          to[q] = a[q] + b[q];
        }
      }
      case SUBTRACT -> {
        for (int q = 0; q < length; q++) {
          to[q] = a[q] - b[q];
        }
      }
      case MULTIPLY -> {
        for (int q = 0; q < length; q++) {
          to[q] = a[q] * b[q];
        }
      }
      case DIVIDE -> {
        for (int q = 0; q < length; q++) {
          to[q] = a[q] / b[q];
        }
      }
      case EXP -> {
        for (int q = 0; q < length; q++) {
          // The library takes a slow path to the same 0.
          to[q] = a[q] < -746 ? 0 : Math.exp(a[q]);
        }
      }
      case SQRT -> {
        for (int q = 0; q < length; q++) {
          to[q] = Math.sqrt(a[q]);
        }
      }
      default -> {
        for (int q = 0; q < length; q++) {
          to[q] = op.apply(a[q], b[q], c[q]);
        }
      }
    }
  }
}
