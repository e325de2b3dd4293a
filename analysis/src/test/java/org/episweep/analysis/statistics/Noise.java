package org.episweep.analysis.statistics;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Gaussian noise in blocks, which wanders as it is carried from one point to the next. */
public final class Noise {
  private static final int BLOCKS = Resampled.BLOCKS;

  private final SplittableRandom random;
  private final double[] blocks = new double[BLOCKS];

  public Noise(SplittableRandom random) {
    this.random = random;
    advance(0);
  }

  /** Moves on to noise that has this correlation with the last. */
  public Noise advance(double correlation) {
    double fresh = Math.sqrt(1 - correlation * correlation);
    Arrays.setAll(blocks, i -> correlation * blocks[i] + fresh * random.nextGaussian());
    return this;
  }

  /** A measurement of a true value that has this standard error. */
  public Resampled measure(double truth, double error) {
    double mean = Arrays.stream(blocks).sum() / BLOCKS;
    double[] shifts = new double[BLOCKS];
    Arrays.setAll(shifts, i -> error * (mean - blocks[i]) / Math.sqrt(BLOCKS - 1));
    return new Resampled(truth + error * mean * Math.sqrt(BLOCKS), shifts);
  }
}
