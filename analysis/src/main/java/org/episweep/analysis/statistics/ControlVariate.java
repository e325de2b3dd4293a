package org.episweep.analysis.statistics;

import java.util.Arrays;

/** The mean of something whose expectation is zero, which tells how lucky the runs have been. */
public record ControlVariate(Resampled luck) {
  /**
   * The value less the part of its noise that goes with this luck, or just the value if a block
   * shows no luck. Each block's coefficient is fitted to the other blocks: one from all would bias
   * skewed data, and hide some of their noise.
   */
  public Measured steadied(Measured value) {
    double[] own = luck.shifts();
    double[] theirs = value.replicas();
    if (theirs.length != own.length || !Arrays.stream(own).allMatch(s -> Math.abs(s) > 0)) {
      return value;
    }
    double products = Vectors.dot(own, theirs);
    double squares = Vectors.dot(own, own);
    double explained = 0;
    double[] shifts = new double[own.length];
    for (int block = 0; block < own.length; block++) {
      double coefficient =
          (products - own[block] * theirs[block]) / (squares - own[block] * own[block]);
      // A block's part of the mean is an even share, less what the mean gains without it.
      explained += coefficient * (luck.value() / own.length - own[block]);
      shifts[block] = coefficient * own[block];
    }
    return value.minus(Measured.of(new Resampled(explained, shifts)));
  }
}
