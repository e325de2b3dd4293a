package org.episweep.analysis.scaling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.episweep.analysis.estimate.TableSample;

/**
 * Time series of the contact process on the square lattice, with no errors and with the habits of
 * published tables, good and bad. The numbers take the habits in turn.
 */
record ContactTable(int number) implements KnownSeries {
  private static final double CRITICAL = 1.64877;
  private static final double DELTA = 0.4505;

  enum Habit {
    /** One run on a large lattice, written at every sweep. */
    ONE_RUN,
    /** One long run, written too seldom to show its start. */
    FEW_TIMES,
    /** Most series die at once or level off. */
    WIDE_GRID,
    /** The series go on long after the lattice's size has begun to show. */
    SMALL_LATTICE,
    /** The same, averaged over the runs that are still alive. */
    SMALL_LATTICE_SURVIVORS,
    SPREADING_SURVIVAL,
    SPREADING_GROWTH,
    SIZES,
    SIZES_SURVIVORS,
    SIZES_SURVIVAL
  }

  private Habit habit() {
    return Habit.values()[number % Habit.values().length];
  }

  @Override
  public String group() {
    return habit().name();
  }

  @Override
  public Map<String, Double> truth() {
    return switch (habit()) {
      case SIZES, SIZES_SURVIVORS -> Map.of("decay_exponent", DELTA, "z", 1.766);
      case SIZES_SURVIVAL -> Map.of("z", 1.766);
      case SPREADING_GROWTH -> overControls("growth_exponent", 0.2295);
      default -> overControls("decay_exponent", DELTA);
    };
  }

  private static Map<String, Double> overControls(String exponent, double value) {
    return Map.of("critical_point", CRITICAL, "one_over_nu_parallel", 1 / 1.295, exponent, value);
  }

  @Override
  public List<TableSample> samples() {
    SplittableRandom random = new SplittableRandom(number).split();
    return switch (habit()) {
      case ONE_RUN -> scan(0.005, 400, 1, every(1, random.nextInt(300, 600)), random);
      case FEW_TIMES -> scan(0.005, 400, 1, every(30, random.nextInt(500, 1000)), random);
      case WIDE_GRID -> scan(0.04, 128, 3, every(1, random.nextInt(200, 500)), random);
      case SMALL_LATTICE, SMALL_LATTICE_SURVIVORS ->
          scan(0.015, 24, 400, tenToADecade(100 << random.nextInt(5)), random);
      case SPREADING_SURVIVAL, SPREADING_GROWTH ->
          scan(0.008, 256, 4000, every(1, random.nextInt(150, 300)), random);
      case SIZES, SIZES_SURVIVORS, SIZES_SURVIVAL -> sizes(random.nextInt(6, 10), random);
    };
  }

  private static int[] every(int step, int last) {
    return IntStream.iterate(0, t -> t <= last, t -> t + step).toArray();
  }

  private static int[] tenToADecade(int last) {
    return IntStream.iterate(0, i -> Math.pow(10, i / 10.0) <= last, i -> i + 1)
        .map(i -> (int) Math.round(Math.pow(10, i / 10.0)))
        .distinct()
        .toArray();
  }

  private List<TableSample> scan(
      double usualStep, int size, int runs, int[] times, SplittableRandom random) {
    int count = random.nextInt(5, 8);
    double step = usualStep * random.nextDouble(0.7, 1.4);
    double first = CRITICAL - step * (count - 1) * random.nextDouble(0.3, 0.7);
    List<TableSample> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      rows.addAll(series(size, first + i * step, runs, times, random));
    }
    return rows;
  }

  private List<TableSample> sizes(int smallest, SplittableRandom random) {
    List<TableSample> rows = new ArrayList<>();
    for (int halves : new int[] {2, 3, 4, 6, 8}) {
      int size = smallest * halves / 2;
      rows.addAll(series(size, CRITICAL, 800, tenToADecade(3 * size * size), random));
    }
    return rows;
  }

  private List<TableSample> series(
      int size, double rate, int runs, int[] times, SplittableRandom random) {
    double[] infected = new double[times.length];
    double[] alive = new double[times.length];
    boolean spreads = habit() == Habit.SPREADING_SURVIVAL || habit() == Habit.SPREADING_GROWTH;
    Lattice lattice = new Lattice(size, rate, random);
    for (int run = 0; run < runs; run++) {
      lattice.start(spreads ? 1 : size * size);
      for (int i = 0; i < times.length && lattice.runUntil(times[i]) > 0; i++) {
        infected[i] += lattice.count;
        alive[i]++;
      }
    }
    double[] values = new double[times.length];
    Arrays.setAll(
        values,
        i ->
            switch (habit()) {
              case SPREADING_SURVIVAL, SIZES_SURVIVAL -> alive[i] / runs;
              case SPREADING_GROWTH -> infected[i] / runs;
              case SMALL_LATTICE_SURVIVORS, SIZES_SURVIVORS ->
                  infected[i] / Math.max(1, alive[i]) / (size * size);
              default -> infected[i] / runs / (size * size);
            });
    return IntStream.range(0, times.length)
        .mapToObj(i -> new TableSample(size, rate, times[i], values[i], Double.NaN))
        .toList();
  }

  /** The usual loop over a list of the infected sites. */
  private static final class Lattice {
    private final int side;
    private final double rate;
    private final SplittableRandom random;
    private final boolean[] infected;
    private final int[] list;
    private int count;
    private double time;

    Lattice(int side, double rate, SplittableRandom random) {
      this.side = side;
      this.rate = rate;
      this.random = random;
      infected = new boolean[side * side];
      list = new int[side * side];
    }

    void start(int sites) {
      Arrays.stream(list, 0, count).forEach(site -> infected[site] = false);
      for (count = 0; count < sites; count++) {
        list[count] = count;
        infected[count] = true;
      }
      time = 0;
    }

    int runUntil(double end) {
      while (count > 0 && time < end) {
        time += 1 / ((1 + rate) * count);
        int slot = random.nextInt(count);
        double choice = random.nextDouble() * (1 + rate);
        if (choice >= rate) {
          infected[list[slot]] = false;
          list[slot] = list[--count];
        } else {
          infect(neighbour(list[slot], (int) (4 * choice / rate)));
        }
      }
      return count;
    }

    private int neighbour(int site, int way) {
      int step = way % 2 == 0 ? 1 : side - 1;
      return way < 2
          ? site - site % side + (site + step) % side
          : (site + step * side) % (side * side);
    }

    private void infect(int site) {
      if (!infected[site]) {
        infected[site] = true;
        list[count++] = site;
      }
    }
  }
}
