package org.episweep.analysis.statistics.process;

import java.util.ArrayList;
import java.util.List;
import org.episweep.analysis.statistics.Measured;

/**
 * Data in groups whose noise is taken to be independent. Within a group its covariance is a blend
 * of two, which the data choose between.
 *
 * <p>The first keeps each value's correlation with its neighbours, and continues it as a Markov
 * chain. For values with replicas the second is their whole covariance, which is truer but too
 * noisy to invert. For other values it is a noise that they share, as after reweighting one run.
 */
public final class Observations {
  private static final double MOST_CORRELATED = 0.999;

  private final List<Measured> values = new ArrayList<>();
  private final double[] y;
  private final int[] first;
  private final int[] end;
  private final double[][][] covariances;

  /**
   * Values in the order of their positions.
   *
   * @param pooled how many independent values each is the mean of
   */
  public record Group(double[] positions, List<Measured> values, int[] pooled) {}

  public Observations(List<Group> groups) {
    groups.forEach(group -> values.addAll(group.values));
    y = values.stream().mapToDouble(Measured::value).toArray();
    first = new int[y.length];
    end = new int[y.length];
    covariances = new double[2][y.length][y.length];
    int offset = 0;
    for (Group group : groups) {
      add(group, offset);
      offset += group.values.size();
    }
  }

  private void add(Group group, int offset) {
    List<Measured> own = group.values;
    int count = own.size();
    double[] errors = own.stream().mapToDouble(Measured::error).toArray();
    double[] links = new double[count];
    for (int i = 1; i < count; i++) {
      double link = own.get(i).covariance(own.get(i - 1)) / (errors[i] * errors[i - 1]);
      links[i] = link > 0 ? Math.min(MOST_CORRELATED, link) : 0;
    }
    boolean resampled = own.stream().anyMatch(value -> value.replicas().length > 0);
    double range = group.positions[count - 1] - group.positions[0];
    for (int i = 0; i < count; i++) {
      first[offset + i] = offset;
      end[offset + i] = offset + count;
      double chain = 1;
      for (int j = i; j < count; j++) {
        chain *= j > i ? links[j] : 1;
        double distance = j > i ? (group.positions[j] - group.positions[i]) / range : 0;
        double shared = Math.sqrt((double) group.pooled[i] * group.pooled[j]) * Math.exp(-distance);
        double both = errors[i] * errors[j];
        set(0, offset + i, offset + j, both * chain);
        set(
            1,
            offset + i,
            offset + j,
            resampled ? own.get(i).covariance(own.get(j)) : both * shared);
      }
    }
  }

  private void set(int kind, int i, int j, double covariance) {
    covariances[kind][i][j] = covariance;
    covariances[kind][j][i] = covariance;
  }

  public List<Measured> values() {
    return values;
  }

  int count() {
    return y.length;
  }

  double[] y() {
    return y;
  }

  /** Where the group of a datum begins. */
  int first(int datum) {
    return first[datum];
  }

  int end(int datum) {
    return end[datum];
  }

  double[] covarianceRow(int kind, int datum) {
    return covariances[kind][datum];
  }

  /** A blend of the two covariances, times a vector. */
  double[] noiseTimes(double[] weights, double[] vector) {
    double[] product = new double[y.length];
    for (int i = 0; i < product.length; i++) {
      double[] chained = covariances[0][i];
      double[] other = covariances[1][i];
      for (int j = first[i]; j < end[i]; j++) {
        product[i] += (weights[0] * chained[j] + weights[1] * other[j]) * vector[j];
      }
    }
    return product;
  }
}
