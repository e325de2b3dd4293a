package org.episweep.declared.engine.percolation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.episweep.declared.engine.Draws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seven tests of χ², each with a false alarm in 10,000. */
class BondVariatesTest {
  private static final long KEY = Draws.bits(1, 1);
  private static final int SITES = 1_000_000;

  /** The bins are finer than the cells, and do not share their edges. */
  @Test
  void variatesAreExponential() {
    long[] counts = new long[5000];
    for (int site = 0; site < SITES; site++) {
      counts[bin(BondVariates.of(KEY, site, site % 7), counts.length)]++;
    }
    assertEven(counts);
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0, 4", "1, 0", "160, 2"})
  void nearbyBondsAreIndependent(int distance, int way) {
    long[] counts = new long[50 * 50];
    for (int site = 0; site < SITES; site++) {
      counts[
          50 * bin(BondVariates.of(KEY, site, 0), 50)
              + bin(BondVariates.of(KEY, site + distance, way), 50)]++;
    }
    assertEven(counts);
  }

  @Test
  void masksNeverContradictTheVariate() {
    SplittableRandom random = new SplittableRandom(1);
    int wrong = 0;
    int undecided = 0;
    for (int site = 0; site < SITES / 10; site++) {
      int way = random.nextInt(BondVariates.BONDS_PER_HASH);
      long bond = 1L << (way + 1) * BondVariates.FIELD - 1;
      long cells = BondVariates.cells(KEY, site, 0);
      double variate = BondVariates.of(KEY, site, way);
      double any = Math.exp(random.nextDouble(-12, 4));
      for (double reach :
          new double[] {0, variate, Math.nextUp(variate), any, Double.POSITIVE_INFINITY}) {
        long mask =
            variate < reach
                ? ~BondVariates.perhapsBelow(cells, reach)
                : BondVariates.surelyBelow(cells, reach);
        wrong += Long.bitCount(mask & bond);
      }
      undecided +=
          Long.bitCount(
              bond
                  & (BondVariates.perhapsBelow(cells, any) ^ BondVariates.surelyBelow(cells, any)));
    }
    assertThat(wrong).isZero();
    assertThat(undecided).isLessThan(SITES / 1000);
  }

  private static int bin(double variate, int bins) {
    return (int) (-bins * Math.expm1(-variate));
  }

  private static void assertEven(long[] counts) {
    double[] expected = new double[counts.length];
    Arrays.fill(expected, (double) SITES / counts.length);
    assertThat(new ChiSquareTest().chiSquareTest(expected, counts)).isGreaterThan(1e-4);
  }

  @Test
  void aSitesOwnVariateIsExponentialAndIndependentOfItsBonds() {
    long[] alone = new long[5000];
    long[] joint = new long[50 * 50];
    for (int site = 0; site < SITES; site++) {
      double own = BondVariates.ofSite(KEY, site);
      alone[bin(own, alone.length)]++;
      joint[50 * bin(own, 50) + bin(BondVariates.of(KEY, site, site % 4), 50)]++;
    }
    assertEven(alone);
    assertEven(joint);
  }
}
