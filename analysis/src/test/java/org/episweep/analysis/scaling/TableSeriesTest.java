package org.episweep.analysis.scaling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.episweep.analysis.estimate.TableSample;
import org.episweep.analysis.scaling.results.Estimate;
import org.episweep.analysis.scaling.results.FamilyResult;
import org.episweep.analysis.scaling.results.FamilySummary;
import org.junit.jupiter.api.Test;

/** Time series whose noise is a random walk in ln t, so that their points err together. */
class TableSeriesTest {
  private static final double[] GRID = Toy.grid(0.3971, 0.4031, 7);

  private static List<TableSample> series(
      double size, double x, double[] times, double walk, Random random) {
    List<TableSample> rows = new ArrayList<>();
    double noise = 0;
    for (int i = 0; i < times.length; i++) {
      double t = times[i];
      noise += i < 2 ? 0 : walk * Math.sqrt(Math.log(t / times[i - 1])) * random.nextGaussian();
      double offCritical = Math.pow(Math.log1p(Math.exp(3 * (x - 0.4) * Math.pow(t, 0.7))), 0.43);
      double value =
          Math.pow(t + 2, -0.3) * offCritical * Math.exp(noise - t / Math.pow(size, 1.5));
      rows.add(new TableSample(size, x, t, value, Double.NaN));
    }
    return rows;
  }

  private static List<TableSample> scan(long seed, int times) {
    Random random = new Random(seed);
    List<TableSample> rows = new ArrayList<>();
    for (double x : GRID) {
      // No two series have the same times.
      rows.addAll(series(1e9, x, Toy.grid(0, random.nextInt(3000, 6000), times), 0.002, random));
    }
    return rows;
  }

  private static FamilyResult analyze(List<TableSample> rows) {
    return TableScaling.analyzeSeries(rows, Toy.options(Map.of()));
  }

  @Test
  void severalControlsGiveTheCriticalPointAndTwoExponents() {
    FamilyResult result = analyze(scan(1, 300));
    Expect.near(result, "critical_point", 0.4, 1e-4);
    Expect.near(result, "decay_exponent", 0.3, 0.01);
    Expect.near(result, "one_over_nu_parallel", 0.7, 0.05);
    Expect.onePreferredRowEach(result);
  }

  /** Independent points would make the error ten times smaller. */
  @Test
  void writingTheSameRunsMoreOftenGainsNoPrecision() {
    List<TableSample> dense = scan(2, 4000);
    List<TableSample> sparse =
        IntStream.range(0, dense.size())
            .filter(i -> i % 4000 < 100 || i % 100 == 99)
            .mapToObj(dense::get)
            .toList();
    double[] errors =
        Stream.of(dense, sparse)
            .mapToDouble(rows -> analyze(rows).summary().estimate("critical_point").error())
            .toArray();
    assertThat(errors[0] / errors[1]).isBetween(0.5, 2.0);
  }

  @Test
  void severalSizesGiveZAndOneSeriesItsExponent() {
    Random random = new Random(3);
    double[] times = Arrays.stream(Toy.grid(0, 9, 50)).map(Math::exp).toArray();
    List<TableSample> rows = new ArrayList<>();
    for (int size = 64; size <= 512; size *= 2) {
      rows.addAll(series(size, 0.4, times, 0.002, random));
    }
    FamilyResult result = analyze(rows);
    Expect.near(result, "z", 1.5, 0.05);
    Expect.near(result, "decay_exponent", 0.3, 0.02);
    assertThat(result.summary().estimate("critical_point")).isNull();
    FamilyResult single = analyze(series(1e9, 0.4, times, 0.002, random));
    Expect.near(single, "decay_exponent", 0.3, 0.02);
    assertThat(single.summary().estimate("decay_exponent").note()).contains("taken to be exactly");
  }

  /** As on too small a lattice, every series falls off near t = 2,000, the active ones too. */
  @Test
  void aLatticeThatIsTooSmallGetsAdviceThatWorks() {
    Random random = new Random(5);
    List<TableSample> rows = new ArrayList<>();
    for (double x : GRID) {
      for (TableSample row : series(1e9, x, Toy.grid(0, 8000, 2000), 0.002, random)) {
        double alive = Math.exp(-Math.pow(row.time() / 2000, 3));
        rows.add(new TableSample(row.size(), x, row.time(), alive * row.value(), Double.NaN));
      }
    }
    FamilySummary whole = analyze(rows).summary();
    Matcher advice =
        Pattern.compile("times after (\\d+)\\. Set --max-time")
            .matcher(whole.warningTexts().toString());

    assertThat(whole.preferred()).noneMatch(Estimate::settled);
    assertThat(advice.find()).as("%s", whole.warningTexts()).isTrue();
    FamilyResult cut =
        TableScaling.analyzeSeries(
            rows, Toy.options(Map.of("max_time", Double.valueOf(advice.group(1)))));
    Expect.near(cut, "critical_point", 0.4, 3e-4);
    assertThat(cut.summary().estimate("critical_point").settled()).isTrue();
  }

  /** Each size swings in a way of its own, too slowly to pass for noise. */
  @Test
  void seriesThatDoNotCollapseHaveNoSettledZ() {
    Random random = new Random(6);
    double[] times = Arrays.stream(Toy.grid(0, 9, 80)).map(Math::exp).toArray();
    List<TableSample> rows = new ArrayList<>();
    for (int size = 64; size <= 512; size *= 2) {
      for (TableSample row : series(size, 0.4, times, 0.001, random)) {
        double swing = 1 + 0.02 * Math.sin(1.5 * Math.log(row.time()) + size);
        rows.add(new TableSample(size, 0.4, row.time(), swing * row.value(), Double.NaN));
      }
    }
    Estimate z = analyze(rows).summary().estimate("z");

    assertThat(z.settled()).isFalse();
    assertThat(z.note()).contains("may obey another law");
  }

  /** The decay exponent passes from 0.05 to 0.45 around t = 500. */
  @Test
  void aCrossoverInTimeIsCalledADrift() {
    Random random = new Random(1);
    List<TableSample> rows = new ArrayList<>();
    for (double size = 32; size <= 512; size *= 2) {
      for (double logTime : Toy.grid(2.3, Math.log(size * size / 2), 36)) {
        double t = Math.exp(logTime);
        double value =
            Math.pow(t, -0.05) * Math.pow(1 + t / 500, -0.4) * Math.exp(-6 * t / (size * size));
        rows.add(
            new TableSample(size, 0, t, value * (1 + 0.002 * random.nextGaussian()), Double.NaN));
      }
    }

    assertThat(analyze(rows).summary().estimate("decay_exponent").note())
        .contains("not settled", "drifts");
  }

  @Test
  void seriesThatShowNoTransitionSettleNothing() {
    List<TableSample> rows = scan(4, 300);
    FamilyResult active = analyze(rows.stream().filter(row -> row.control() > 0.401).toList());
    assertThat(active.summary().preferred()).noneMatch(Estimate::settled);
    assertThat(active.summary().estimate("critical_point").note()).contains("0.4011");
    Expect.empty(
        analyze(rows.stream().filter(row -> row.time() < 30).toList()),
        "critical_point",
        "seven times");
    Expect.empty(analyze(List.of()), "critical_point", "no row");
    Expect.empty(
        analyze(
            rows.stream()
                .map(r -> new TableSample(1, r.control(), r.time(), -r.value(), r.error()))
                .toList()),
        "critical_point",
        "logarithms");
  }
}
