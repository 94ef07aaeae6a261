package org.hpbench.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A sparse matrix given as a sum of dense element matrices, which is never assembled.
 *
 * <p>Unknowns come in blocks that always occur together, such as the modes of an edge, so that
 * ordering works on a graph much smaller than the matrix's.
 */
public final class ElementSystem {
  int blocks;

  /** Block b has the unknowns from blockStart[b] up to blockStart[b + 1]. */
  int[] blockStart = new int[1];

  /** A member is one occurrence of a block. Element e has those up to memberStart[e + 1]. */
  int[] memberStart = new int[1];

  int[] memberBlock = new int[0];

  /** Where a member's rows start in {@link #signedRows}. */
  int[] memberRows = new int[0];

  /** Twice a row of an element matrix, plus one if its sign is negative. */
  int[] signedRows = new int[0];

  private final List<Matrix> matrices = new ArrayList<>();
  private int[] blockOfUnknown = new int[0];
  private int rowCount;

  /** Forgets all blocks and elements, but keeps the memory. */
  public void clear() {
    blocks = 0;
    rowCount = 0;
    matrices.clear();
  }

  /** Declares {@code size} new consecutive unknowns and returns the index of the first. */
  public int addBlock(int size) {
    if (size < 1) {
      throw new IllegalArgumentException("A block cannot have " + size + " unknowns");
    }
    int first = unknowns();
    blockOfUnknown = Capacity.extend(blockOfUnknown, first + size);
    blockOfUnknown[first] = blocks;
    blockStart = Capacity.extend(blockStart, blocks + 2);
    blockStart[++blocks] = first + size;
    return first;
  }

  public int unknowns() {
    return blockStart[blocks];
  }

  /**
   * Starts an element, which may be left without blocks. The matrix is not copied, so it must stay
   * as it is until the last solve.
   */
  public void beginElement(Matrix matrix) {
    if (matrix.rows() != matrix.columns()) {
      throw new IllegalArgumentException(
          "An element matrix cannot be " + matrix.rows() + " x " + matrix.columns());
    }
    int members = members();
    matrices.add(matrix);
    memberStart = Capacity.extend(memberStart, elements() + 1);
    memberStart[elements()] = members;
  }

  /**
   * Says that the block at {@code firstUnknown} occurs in the current element: its k-th unknown is
   * row and column {@code rows[offset + k]} of the matrix, times {@code signs[offset + k]}, which
   * is 1 or -1. Rows that no block names are ignored. The arrays are copied.
   */
  public void addBlockToElement(int firstUnknown, int[] rows, double[] signs, int offset) {
    int element = elements() - 1;
    if (element < 0) {
      throw new IllegalStateException("No element has been begun");
    }
    int block = blockAt(firstUnknown);
    int member = members();
    for (int other = memberStart[element]; other < member; other++) {
      if (memberBlock[other] == block) {
        throw new IllegalArgumentException("The element has block " + firstUnknown + " already");
      }
    }
    int size = blockSize(block);
    int order = matrices.get(element).rows();
    signedRows = Capacity.extend(signedRows, rowCount + size);
    for (int k = 0; k < size; k++) {
      int row = rows[offset + k];
      if (row < 0 || row >= order) {
        throw new IllegalArgumentException("The element matrix has no row " + row);
      }
      signedRows[rowCount + k] = 2 * row + (signs[offset + k] < 0 ? 1 : 0);
    }
    memberBlock = Capacity.extend(memberBlock, member + 1);
    memberRows = Capacity.extend(memberRows, member + 1);
    memberBlock[member] = block;
    memberRows[member] = rowCount;
    rowCount += size;
    memberStart[element + 1]++;
  }

  /** The same for a block whose unknowns are the last rows of the current element's matrix. */
  public void addBlockOfLastRows(int firstUnknown) {
    int size = blockSize(blockAt(firstUnknown));
    int order = matrices.get(elements() - 1).rows();
    double[] signs = new double[size];
    Arrays.fill(signs, 1);
    addBlockToElement(firstUnknown, IntStream.range(order - size, order).toArray(), signs, 0);
  }

  int elements() {
    return matrices.size();
  }

  int members() {
    return memberStart[elements()];
  }

  int blockSize(int block) {
    return blockStart[block + 1] - blockStart[block];
  }

  Matrix matrix(int element) {
    return matrices.get(element);
  }

  /** Makes this a copy that can be read but not added to. */
  void copyFrom(ElementSystem other) {
    clear();
    blocks = other.blocks;
    matrices.addAll(other.matrices);
    blockStart = copy(other.blockStart, blocks + 1, blockStart);
    memberStart = copy(other.memberStart, elements() + 1, memberStart);
    memberBlock = copy(other.memberBlock, members(), memberBlock);
    memberRows = copy(other.memberRows, members(), memberRows);
    signedRows = copy(other.signedRows, other.rowCount, signedRows);
  }

  private static int[] copy(int[] source, int length, int[] reusable) {
    int[] target = Capacity.atLeast(reusable, length);
    System.arraycopy(source, 0, target, 0, length);
    return target;
  }

  private int blockAt(int unknown) {
    // Entries at unknowns that start no block are stale, hence the check against blockStart.
    int block = unknown >= 0 && unknown < unknowns() ? blockOfUnknown[unknown] : blocks;
    if (block >= blocks || blockStart[block] != unknown) {
      throw new IllegalArgumentException("No block starts at unknown " + unknown);
    }
    return block;
  }
}
