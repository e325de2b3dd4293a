package org.episweep.kernel.lanes;

import static jdk.incubator.vector.VectorOperators.I2D;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops of {@link LaneSums}, a vector of lanes at a time. The compiler leaves loops of so few
 * turns scalar. Each method returns the first lane that it has left undone.
 */
final class VectorSums {
  private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS =
      VectorSpecies.of(int.class, VectorShape.forBitSize(DOUBLES.vectorBitSize() / 2));
  private static final Class<? extends DoubleVector> EXACT = DoubleVector.zero(DOUBLES).getClass();

  private VectorSums() {}

  static int addPowers(int[] counts, double[] converted, double[][] sums) {
    double[] first = sums[0];
    double[] second = sums[1];
    double[] third = sums[2];
    double[] fourth = sums[3];
    int end = counts.length & -DOUBLES.length();
    for (int lane = 0; lane < end; lane += DOUBLES.length()) {
      DoubleVector count =
          EXACT.cast(IntVector.fromArray(INTS, counts, lane).convertShape(I2D, DOUBLES, 0));
      DoubleVector square = count.mul(count);
      EXACT.cast(count).intoArray(converted, lane);
      EXACT.cast(DoubleVector.fromArray(DOUBLES, first, lane).add(count)).intoArray(first, lane);
      EXACT.cast(DoubleVector.fromArray(DOUBLES, second, lane).add(square)).intoArray(second, lane);
      EXACT
          .cast(DoubleVector.fromArray(DOUBLES, third, lane).add(square.mul(count)))
          .intoArray(third, lane);
      EXACT
          .cast(DoubleVector.fromArray(DOUBLES, fourth, lane).add(square.mul(square)))
          .intoArray(fourth, lane);
    }
    return end;
  }

  static int add(double[] values, double[] sums) {
    int end = sums.length & -DOUBLES.length();
    for (int lane = 0; lane < end; lane += DOUBLES.length()) {
      EXACT
          .cast(
              DoubleVector.fromArray(DOUBLES, sums, lane)
                  .add(DoubleVector.fromArray(DOUBLES, values, lane)))
          .intoArray(sums, lane);
    }
    return end;
  }

  static int divide(int[] counts, double sites, double[] shares) {
    int end = counts.length & -DOUBLES.length();
    for (int lane = 0; lane < end; lane += DOUBLES.length()) {
      DoubleVector count =
          EXACT.cast(IntVector.fromArray(INTS, counts, lane).convertShape(I2D, DOUBLES, 0));
      EXACT.cast(count.div(sites)).intoArray(shares, lane);
    }
    return end;
  }
}
