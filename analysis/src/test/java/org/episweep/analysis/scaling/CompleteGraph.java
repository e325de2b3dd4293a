package org.episweep.analysis.scaling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.episweep.analysis.estimate.TableSample;

/** The exact quasi-stationary state of SIS on the complete graph, whose corrections are strong. */
final class CompleteGraph {
  private CompleteGraph() {}

  /**
   * The chance of each number infected. Given the rate of extinction, the master equation fixes the
   * flow between neighbouring numbers, so this iterates to the state that restarts from itself.
   */
  private static double[] quasiStationary(int nodes, double rate) {
    double[] chance = new double[nodes + 1];
    Arrays.fill(chance, 1, nodes + 1, 1.0 / nodes);
    for (int round = 0; round < 60; round++) {
      double[] next = new double[nodes + 1];
      double[] above = new double[nodes + 2];
      for (int n = nodes; n > 0; n--) {
        above[n] = above[n + 1] + chance[n];
      }
      for (int n = 1; n <= nodes; n++) {
        next[n] = (above[n] + next[n - 1] * rate * (n - 1) * (nodes - n + 1) / (nodes - 1)) / n;
      }
      double total = Arrays.stream(next).sum();
      Arrays.setAll(chance, n -> next[n] / total);
    }
    return chance;
  }

  private static double moment(double[] chance, int power) {
    return IntStream.range(0, chance.length).mapToDouble(n -> chance[n] * Math.pow(n, power)).sum();
  }

  static double susceptibility(int nodes, double rate) {
    double[] chance = quasiStationary(nodes, rate);
    return moment(chance, 2) / moment(chance, 1) - moment(chance, 1);
  }

  /** The moment ratio around the critical rate 1, with a little noise. */
  static List<TableSample> ratios(long seed) {
    Random random = new Random(seed);
    List<TableSample> rows = new ArrayList<>();
    for (int nodes = 32; nodes <= 2048; nodes *= 2) {
      for (int step = -4; step <= 4; step++) {
        double rate = 1.005 + 0.02 * step;
        double[] chance = quasiStationary(nodes, rate);
        double ratio = moment(chance, 2) / Math.pow(moment(chance, 1), 2);
        rows.add(new TableSample(nodes, rate, ratio + 5e-4 * random.nextGaussian(), 5e-4));
      }
    }
    return rows;
  }
}
