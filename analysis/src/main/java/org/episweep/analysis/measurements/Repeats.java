package org.episweep.analysis.measurements;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.episweep.analysis.estimate.TableSample;
import org.episweep.analysis.table.read.Account;
import org.episweep.kernel.model.Point;

/** Readings with no errors. Where they repeat, they are samples, whose scatter gives the errors. */
final class Repeats implements Pool {
  /** A variance from fewer degrees of freedom is so noisy that a fit would follow its flukes. */
  private static final int FEWEST_DEGREES = 15;

  /** Welford's running mean and sum of squared deviations. */
  private static final class Moments {
    long count;
    double mean;
    double squares;

    void add(double value) {
      double step = value - mean;
      mean += step / (double) ++count;
      squares += step * (value - mean);
    }
  }

  private final Map<Reading.Place, Moments> points = new LinkedHashMap<>();
  private final Mixture mixture;
  private boolean onlyZeroOrOne = true;
  private long rows;

  Repeats(Mixture mixture) {
    this.mixture = mixture;
  }

  @Override
  public void add(Reading reading, Account warnings) {
    points.computeIfAbsent(reading.place(), place -> new Moments()).add(reading.value());
    onlyZeroOrOne &= reading.value() == 0 || reading.value() == 1;
    rows++;
  }

  @Override
  public int size() {
    return points.size();
  }

  @Override
  public List<TableSample> samples(Consumer<String> notes) {
    mixture.requireOneSystem(notes);
    Collection<List<Reading.Place>> curves = curves();
    warnOfLostRuns(curves, notes);
    String averaged = "%s rows are averaged to %s points".formatted(rows, points.size());
    boolean repeated =
        2 * points.values().stream().filter(point -> point.count > 1).count() >= points.size();
    if (!repeated && startsAgain()) {
      notes.accept(
          "warning: the times of a series start again, but differ. If these are separate runs, they cannot be averaged, and mostly the first is used; write all runs at the same times");
    }
    if (repeated && onlyZeroOrOne) {
      notes.accept(averaged + ", with binomial errors");
      return withErrors(
          (place, point) ->
              Binomial.error(point.mean * (double) point.count, (double) point.count));
    }
    Map<Reading.Place, Double> errors = repeated ? standardErrors(curves) : Map.of();
    if (repeated && errors.values().stream().allMatch(error -> error > 0)) {
      boolean few = points.values().stream().anyMatch(point -> point.count <= FEWEST_DEGREES);
      notes.accept(
          averaged
              + ", with the standard errors of independent samples"
              + (few
                  ? "; a point with few samples takes its scatter from its neighbours too"
                  : ""));
      return withErrors((place, point) -> errors.getOrDefault(place, Double.NaN));
    }
    if (rows > points.size()) {
      notes.accept(averaged + ", but too few repeats differ to give errors");
    }
    return withErrors((place, point) -> Double.NaN);
  }

  /** Programs often stop writing a run when it dies, and a mean over the rest has another power. */
  private void warnOfLostRuns(Collection<List<Reading.Place>> curves, Consumer<String> notes) {
    for (List<Reading.Place> curve : curves) {
      Reading.Place end = curve.get(curve.size() - 1);
      long first = moments(curve.get(0)).count;
      if (!Double.isNaN(end.time()) && moments(end).count < first) {
        notes.accept(
            "warning: a series begins with %s runs, but has %s at time %s, and only those are averaged. If the others have died, give them rows of 0; a mean over survivors has another exponent"
                .formatted(first, moments(end).count, Point.text(end.time())));
        return;
      }
    }
  }

  /** Whether some series goes back in time. */
  private boolean startsAgain() {
    Map<Reading.Place, Double> latest = new HashMap<>();
    return points.keySet().stream()
        .anyMatch(place -> latest.merge(place.curve(), place.time(), Math::max) > place.time());
  }

  /** The places of each curve, in order. */
  private Collection<List<Reading.Place>> curves() {
    return points.keySet().stream()
        .sorted(Comparator.comparingDouble(Reading.Place::position))
        .collect(
            Collectors.groupingBy(Reading.Place::curve, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private Moments moments(Reading.Place place) {
    return Objects.requireNonNull(points.get(place));
  }

  private List<TableSample> withErrors(ToDoubleBiFunction<Reading.Place, Moments> error) {
    return points.entrySet().stream()
        .map(e -> e.getKey().with(e.getValue().mean, error.applyAsDouble(e.getKey(), e.getValue())))
        .toList();
  }

  /** Zero or NaN for a size whose repeats never differ. */
  private Map<Reading.Place, Double> standardErrors(Collection<List<Reading.Place>> curves) {
    Map<Reading.Place, Double> errors = new HashMap<>();
    for (List<Reading.Place> curve : curves) {
      List<Moments> moments = curve.stream().map(this::moments).toList();
      double least =
          moments.stream()
              .filter(m -> m.squares > 0)
              .mapToDouble(m -> m.squares / (double) (m.count - 1))
              .min()
              .orElse(0);
      for (int i = 0; i < curve.size(); i++) {
        double variance = varianceAround(moments, i);
        errors.put(
            curve.get(i),
            Math.sqrt((variance > 0 ? variance : least) / (double) moments.get(i).count));
      }
    }
    return errors;
  }

  /** The pooled variance of a point and as many neighbours as it needs. NaN if none has repeats. */
  private static double varianceAround(List<Moments> curve, int middle) {
    double squares = curve.get(middle).squares;
    long degrees = curve.get(middle).count - 1;
    for (int reach = 1; degrees < FEWEST_DEGREES && reach <= FEWEST_DEGREES; reach++) {
      for (int i : new int[] {middle - reach, middle + reach}) {
        if (i >= 0 && i < curve.size()) {
          squares += curve.get(i).squares;
          degrees += curve.get(i).count - 1;
        }
      }
    }
    return squares / (double) degrees;
  }
}
