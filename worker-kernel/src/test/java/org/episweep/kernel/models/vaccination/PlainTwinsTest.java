package org.episweep.kernel.models.vaccination;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.episweep.kernel.lanes.LaneCounter;
import org.episweep.kernel.lanes.LaneSums;
import org.episweep.kernel.lattice.Torus;
import org.episweep.kernel.model.Model;
import org.episweep.kernel.model.Point;
import org.episweep.kernel.model.Realization;
import org.episweep.kernel.model.Realizations;
import org.episweep.kernel.random.StreamKey;
import org.episweep.kernel.testing.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fast path against a plain one, bit for bit. */
class PlainTwinsTest {
  private static final Model MODEL = new SisVaccination();

  private static Point point(String text) {
    return Simulation.point(MODEL, "p=0.7 sweeps=1 method=lanes " + text);
  }

  @ParameterizedTest
  @CsvSource({
    "L=23, 1",
    "L=23, 32",
    "L=23 vaccination=quenched, 7",
    "L=23, 33",
    "L=19 vaccination=quenched, 64",
    "L=9 dimension=3, 20",
    "L=300 dimension=1, 5",
    "L=4 dimension=5, 3",
    "L=21 protocol=spreading, 64",
    "L=9 dimension=3 protocol=spreading vaccination=quenched, 9"
  })
  void everyLaneIsAPlainLattice(String text, int lanes) {
    SplittableRandom random = new SplittableRandom(lanes);
    List<Point> points = new ArrayList<>();
    for (int lane = 0; lane < lanes; lane++) {
      points.add(
          point(text)
              .with("p", lane == 1 ? 1 : random.nextDouble(0.6, 1))
              .with("k", lane == 2 ? 1 : random.nextDouble(0.4))
              .with("epsilon", lane == 3 ? 0 : random.nextDouble(0.1)));
    }
    Realization realization = new Realizations(MODEL, points.get(0), 1).get(0);
    Torus torus = VaccinatedPopulation.torus(points.get(0));
    boolean spreading = text.contains("spreading");
    VaccinatedPopulation population = new LanePopulation(points);
    population.reset(realization);
    List<PlainLattice> twins = points.stream().map(p -> new PlainLattice(p, realization)).toList();
    for (int site = 0; site < torus.sites(); site++) {
      if (!spreading || site == torus.centre()) {
        population.infect(site);
        for (PlainLattice twin : twins) {
          twin.states[site] = 'I';
        }
      }
    }
    int[] counts = new int[lanes];
    for (int sweep = 1; sweep <= 60; sweep++) {
      assertThat(population.advanceTo(sweep)).isTrue();
      twins.forEach(PlainLattice::sweep);
      population.countInfected(counts);
      assertThat(counts).isEqualTo(twins.stream().mapToInt(twin -> twin.count('I')).toArray());
      population.countVaccinated(counts);
      assertThat(counts).isEqualTo(twins.stream().mapToInt(twin -> twin.count('V')).toArray());
      for (int lane = 0; spreading && lane < lanes; lane++) {
        assertThat((population.wrapped() >>> lane & 1) == 1).isEqualTo(twins.get(lane).wrapped);
      }
    }
    assertThat(
            IntStream.range(0, torus.sites())
                .map(i -> "SIV".charAt(population.stateAt(i)))
                .toArray())
        .isEqualTo(new String(twins.get(0).states).chars().toArray());
  }

  /** The large lattices make some words be drawn again. */
  @ParameterizedTest
  @CsvSource({
    "3, 1",
    "3, 2",
    "3, 3",
    "4, 2",
    "16, 2",
    "80, 2",
    "1024, 2",
    "3001, 2",
    "32768, 2",
    "150, 3",
    "1000, 3",
    "1024, 3",
    "32767, 1",
    "32768, 1",
    "32769, 1",
    "3000001, 1",
    "1073741824, 1"
  })
  void vectorsFindTheSameSites(int side, int dimension) {
    Torus torus = VaccinatedPopulation.torus(point("L=" + side + " dimension=" + dimension));
    Steps usual = new Steps(torus);
    Steps scalar = new Steps(torus, false);
    usual.restart(new StreamKey(1, 2));
    scalar.restart(new StreamKey(1, 2));
    for (int block = 0; block < 30; block++) {
      usual.nextBlock();
      scalar.nextBlock();
      assertThat(usual.choices).isEqualTo(scalar.choices);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 8, 64, 100, 255, 256, 992, 1024, 1984, 2049, 6400, 20011})
  void counterCountsEveryLane(int length) {
    // The low lanes are always set, which fills the counter's bytes to the brim.
    long[] words = new SplittableRandom(length).longs(length).map(word -> word | 7).toArray();
    int[] expected = new int[64];
    for (long word : words) {
      for (int lane = 0; lane < 64; lane++) {
        expected[lane] += (int) (word >>> lane & 1);
      }
    }
    int[] counts = new int[64];
    new LaneCounter().count(words, counts);
    assertThat(counts).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 13, 32})
  void sumsByLaneHaveTheBitsOfPlainArithmetic(int lanes) {
    int[] counts = new SplittableRandom(lanes).ints(lanes, 0, 1 << 30).toArray();
    double[][] sums = new double[4][lanes];
    double[] converted = new double[lanes];
    double[] shares = new double[lanes];
    LaneSums.addPowers(counts, converted, sums);
    LaneSums.addPowers(counts, converted, sums);
    LaneSums.divide(counts, 6400, shares);
    LaneSums.add(shares, converted);
    for (int lane = 0; lane < lanes; lane++) {
      double n = counts[lane];
      assertThat(
              new double[] {
                sums[0][lane], sums[1][lane], sums[2][lane], sums[3][lane], converted[lane]
              })
          .containsExactly(
              2 * n, 2 * (n * n), 2 * (n * n * n), 2 * ((n * n) * (n * n)), n + n / 6400);
    }
  }
}
