package org.episweep.kernel.random;

import jdk.incubator.vector.LongVector;

/**
 * Whether kernels may take their Vector API paths. Each has a scalar path with the same bits.
 *
 * <p>A path casts each vector that it stores to its exact class. Otherwise the compiler relies on a
 * profile that all callers of {@code intoArray} share, and boxes the vectors if that is mixed.
 */
public final class Vectors {
  /** False without the module, on narrow CPUs, and with {@code -Depisweep.scalar=true}. */
  public static final boolean USABLE =
      !Boolean.getBoolean("episweep.scalar")
          && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
          && Probe.longsPerVector() >= 4;

  private Vectors() {}

  /** A class of its own, so that it is not linked when the module is absent. */
  private static final class Probe {
    static int longsPerVector() {
      return LongVector.SPECIES_PREFERRED.length();
    }
  }
}
