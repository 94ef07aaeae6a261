package org.hpbench.linalg;

/**
 * Chooses the dense kernels, once per JVM: those on the Vector API if the JVM was started with
 * {@code --add-modules=jdk.incubator.vector}, unless {@code -Dhpbench.kernel=plain} forbids it.
 */
public final class Kernel {
  static final RankUpdate UPDATE = choose();

  private Kernel() {}

  /** Returns "vector" or "plain". */
  public static String name() {
    return UPDATE instanceof PlainRankUpdate ? "plain" : "vector";
  }

  private static RankUpdate choose() {
    // Only the optimising compiler turns vectors into registers; without it they are objects.
    String mode = System.getProperty("java.vm.info", "");
    boolean optimising = !mode.contains("emulated-client") && !mode.contains("interpreted");
    if (!optimising
        || "plain".equals(System.getProperty("hpbench.kernel"))
        || ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return new PlainRankUpdate();
    }
    try {
      return Class.forName("org.hpbench.linalg.VectorRankUpdate")
          .asSubclass(RankUpdate.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | LinkageError e) {
      // An incubating API may change in any release of the JDK.
      return new PlainRankUpdate();
    }
  }
}
