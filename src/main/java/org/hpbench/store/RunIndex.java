package org.hpbench.store;

import java.util.HexFormat;
import java.util.Optional;
import org.hpbench.run.Status;

/**
 * The status of each stored run, by its id. A slot takes 13 bytes where a map of strings takes over
 * 100 a run, which lets a driver hold ten million. Ids are hashes already, so they pick their
 * slots.
 */
final class RunIndex {
  private static final int HIGH_DIGITS = 16;
  private static final int DIGITS = 24;
  private static final Status[] STATUSES = Status.values();

  private long[] highs = new long[1024];
  private int[] lows = new int[highs.length];

  /** One more than the status's ordinal; 0 marks a free slot. */
  private byte[] codes = new byte[highs.length];

  private int size;

  /** Returns false, and changes nothing, if the run is there already. */
  @SuppressWarnings("EnumOrdinal") // The codes never leave this object.
  boolean add(String id, Status status) {
    if (size > codes.length / 4 * 3) {
      grow();
    }
    return put(high(id), low(id), (byte) (status.ordinal() + 1));
  }

  Optional<Status> status(String id) {
    int code = codes[slot(high(id), low(id))];
    return code == 0 ? Optional.empty() : Optional.of(STATUSES[code - 1]);
  }

  private boolean put(long high, int low, byte code) {
    int slot = slot(high, low);
    if (codes[slot] != 0) {
      return false;
    }
    highs[slot] = high;
    lows[slot] = low;
    codes[slot] = code;
    size++;
    return true;
  }

  private int slot(long high, int low) {
    int mask = codes.length - 1;
    int slot = low & mask;
    while (codes[slot] != 0 && (highs[slot] != high || lows[slot] != low)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long[] oldHighs = highs;
    int[] oldLows = lows;
    byte[] oldCodes = codes;
    highs = new long[2 * oldCodes.length];
    lows = new int[highs.length];
    codes = new byte[highs.length];
    size = 0;
    for (int i = 0; i < oldCodes.length; i++) {
      if (oldCodes[i] != 0) {
        put(oldHighs[i], oldLows[i], oldCodes[i]);
      }
    }
  }

  private static long high(String id) {
    if (id.length() != DIGITS) {
      throw new IllegalArgumentException("'" + id + "' is not a run's id");
    }
    return HexFormat.fromHexDigitsToLong(id, 0, HIGH_DIGITS);
  }

  private static int low(String id) {
    return HexFormat.fromHexDigits(id, HIGH_DIGITS, DIGITS);
  }
}
