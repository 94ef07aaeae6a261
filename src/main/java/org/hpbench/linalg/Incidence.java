package org.hpbench.linalg;

/** For each block, the elements that hold it, in increasing order, and its member in each. */
final class Incidence {
  int[] start = new int[0];
  int[] element = new int[0];
  int[] member = new int[0];

  void build(ElementSystem system) {
    int members = system.members();
    start = Capacity.filled(start, system.blocks + 1, 0);
    element = Capacity.atLeast(element, members);
    member = Capacity.atLeast(member, members);
    for (int m = 0; m < members; m++) {
      start[system.memberBlock[m]]++;
    }
    for (int b = 0; b < system.blocks; b++) {
      start[b + 1] += start[b];
    }
    for (int e = system.elements() - 1; e >= 0; e--) {
      enter(system, e);
    }
  }

  private void enter(ElementSystem system, int e) {
    for (int m = system.memberStart[e]; m < system.memberStart[e + 1]; m++) {
      int at = --start[system.memberBlock[m]];
      element[at] = e;
      member[at] = m;
    }
  }
}
