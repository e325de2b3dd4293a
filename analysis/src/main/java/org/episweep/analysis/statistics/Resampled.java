package org.episweep.analysis.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.episweep.kernel.model.Column;

/**
 * A value and how it shifts when each block of realizations is left out. The shifts are scaled so
 * that the sum of their squares is the variance, whatever the sizes of the blocks.
 *
 * <p>Block j is the same set of realization numbers at every point of a campaign. A function of
 * several values, evaluated on each replica in turn, therefore carries their correlations.
 *
 * @param shifts one for each replica; NaN where no error can be estimated
 */
public record Resampled(double value, double[] shifts) {
  /** The number of blocks in a campaign. Other sources of data may have other numbers. */
  public static final int BLOCKS = 64;

  /** The block of a time bin, given that of its realization. */
  public static int blockOfBin(int block, int bin) {
    return (block * Column.BINS + bin) % BLOCKS;
  }

  public double error() {
    double squares = 0;
    for (double shift : shifts) {
      squares += shift * shift;
    }
    return Math.sqrt(squares);
  }

  public Resampled map(DoubleUnaryOperator function) {
    double mapped = function.applyAsDouble(value);
    double[] moved = new double[shifts.length];
    for (int replica = 0; replica < moved.length; replica++) {
      moved[replica] = function.applyAsDouble(value + shifts[replica]) - mapped;
    }
    return new Resampled(mapped, moved);
  }

  /** A function of several values, which must have equally many replicas. */
  public static Resampled combine(List<Resampled> inputs, ToDoubleFunction<double[]> function) {
    double[] arguments = new double[inputs.size()];
    Arrays.setAll(arguments, i -> inputs.get(i).value);
    double value = function.applyAsDouble(arguments);
    double[] shifts = new double[inputs.get(0).shifts.length];
    for (int replica = 0; replica < shifts.length; replica++) {
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = inputs.get(i).value + inputs.get(i).shifts[replica];
      }
      shifts[replica] = function.applyAsDouble(arguments) - value;
    }
    return new Resampled(value, shifts);
  }
}
