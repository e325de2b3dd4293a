package org.episweep.declared.engine.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.episweep.declared.DeclaredModel;
import org.episweep.declared.Draft;
import org.episweep.declared.engine.PoissonTable;
import org.episweep.declared.engine.Setting;
import org.episweep.declared.rules.Dynamics;
import org.episweep.declared.rules.RuleSet;
import org.episweep.kernel.lattice.Lattice;
import org.episweep.kernel.lattice.LatticeParameters;
import org.episweep.kernel.lattice.LatticeSampler;
import org.episweep.kernel.random.StreamKey;
import org.episweep.kernel.testing.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LaneStepsTest {
  /** Random rules of up to three sites, some of which count neighbours, at three points. */
  @ParameterizedTest
  @CsvSource({
    "2, L=5",
    "3, dimension=1 L=9",
    "4, L=4 lattice=triangular",
    "5, L=6 bond_dilution=0.3",
    "16, L=5 lattice=honeycomb"
  })
  void compiledStepsEqualThoseOfOneLaneAtATime(int states, String lattice) {
    SplittableRandom random = new SplittableRandom(states);
    DeclaredModel model = randomRules(random, states, lattice.contains("dilution") ? 2 : 3).model();
    Dynamics dynamics = Dynamics.of(model.declaration().definition());
    List<Setting> points =
        Stream.of(0.3, 0.33, 2.0)
            .map(r -> Simulation.point(model, lattice + " sweeps=1 r=" + r))
            .map(
                point ->
                    Setting.of(
                        point,
                        new LatticeParameters(List.of()).ensemble(point),
                        dynamics,
                        RuleSet.of(dynamics)))
            .toList();
    Lattice drawn =
        new LatticeSampler(points.get(0).ensemble(), model::load).draw(new StreamKey(1, 2));
    List<Transition> transitions = Transition.of(points.get(0));
    List<LaneRules> lanes =
        points.stream().map(point -> new LaneRules(point, transitions, 1)).toList();
    StepSites sites = new StepSites(drawn, true);
    double[] bounds = lanes.stream().mapToDouble(lane -> lane.bound(sites.maxDegree)).toArray();
    LaneCells cells = new LaneCells(points.get(0));
    MaskTable table = new MaskTable(transitions, lanes, bounds, sites.maxDegree, cells.packing);
    Sweeper sweeper = new Sweeper(cells, sites, table, bounds);
    sweeper.reset(new StreamKey(3, 4));
    int changes = 0;
    for (int sweep = 0; sweep < 40; sweep++) {
      List<PlainLane> plain =
          IntStream.range(0, 3)
              .mapToObj(
                  lane ->
                      new PlainLane(lane, random.ints(drawn.sites(), 0, states).toArray(), drawn))
              .toList();
      plain.forEach(
          lane ->
              IntStream.range(0, drawn.sites())
                  .forEach(site -> cells.set(site, lane.states[site], 1L << lane.lane)));
      long[] before = cells.words.clone();
      sweeper.begin();
      sweeper.nextBlock(
          7,
          (going, from, to) -> {
            sweeper.run(going, from, to);
            plain.stream()
                .filter(lane -> (going >> lane.lane & 1) != 0)
                .forEach(
                    lane ->
                        IntStream.range(from, to)
                            .forEach(
                                step -> lane.step(sweeper, step, table.possible, cells.packing)));
          });
      plain.forEach(
          lane ->
              assertThat(
                      Arrays.stream(cells.words, 0, drawn.sites())
                          .mapToInt(word -> cells.packing.stateOf(word, lane.lane))
                          .toArray())
                  .isEqualTo(lane.states));
      changes += Arrays.equals(before, cells.words) ? 0 : 1;
    }
    assertThat(changes).isGreaterThan(30);
  }

  private static Draft randomRules(SplittableRandom random, int states, int longest) {
    String letters = "SABCDEFGHIJKLMNO".substring(0, states);
    Function<Integer, String> path =
        length ->
            random
                .ints(length, 0, states)
                .mapToObj(state -> "" + letters.charAt(state))
                .collect(Collectors.joining(" + "));
    Map<String, String> rules = new TreeMap<>();
    while (rules.size() < 6 + states / 2) {
      int length = random.nextInt(1, longest + 1);
      String before = path.apply(length);
      String after = path.apply(length);
      String rate =
          List.of("r", "0.004", "r * near(%s)", "near(S) * (near(%s) == 1)")
              .get(random.nextInt(rules.size() < 3 ? 4 : 2))
              .formatted(path.apply(1));
      if (!before.equals(after)) {
        rules.put(before + " -> " + after, rules.isEmpty() ? "r * near(A)" : rate);
      }
    }
    return new Draft(
        letters,
        "A",
        rules.entrySet().stream()
            .map(rule -> rule.getKey() + ": " + rule.getValue())
            .collect(Collectors.joining(";")));
  }

  private record PlainLane(int lane, int[] states, Lattice lattice) {
    void step(Sweeper sweeper, int step, List<Transition> transitions, Packing packing) {
      long[] row = sweeper.row(step);
      int[] path = IntStream.range(0, 3).map(place -> sweeper.site(step, place)).toArray();
      List<Transition> acting =
          IntStream.range(0, transitions.size())
              .filter(
                  i ->
                      (row[i / packing.fields()] >>> (i % packing.fields() * packing.width() + lane)
                              & 1)
                          != 0)
              .mapToObj(transitions::get)
              .filter(each -> matches(each, path))
              .toList();
      assertThat(acting).hasSizeLessThan(2);
      for (Transition each : acting) {
        assertThat(Arrays.copyOf(path, each.after().size())).doesNotHaveDuplicates();
        IntStream.range(0, each.after().size())
            .forEach(place -> states[path[place]] = each.after().get(place));
      }
    }

    private boolean matches(Transition transition, int[] path) {
      return IntStream.range(0, transition.before().size())
              .allMatch(place -> states[path[place]] == transition.before().get(place))
          && transition.near().entrySet().stream()
              .allMatch(
                  near ->
                      near.getValue()
                          == IntStream.range(0, lattice.degree(path[0]))
                              .map(
                                  way ->
                                      near.getKey() >> states[lattice.neighbour(path[0], way)] & 1)
                              .sum());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 3.5, 144, 1e6})
  void poissonCountsAreTheQuantiles(double mean) {
    PoissonTable table = new PoissonTable(mean);
    PoissonDistribution exact = new PoissonDistribution(mean);
    for (double level : new double[] {1e-6, 0.01, 0.3, 0.6, 0.995, 1 - 1e-6}) {
      assertThat(table.count(level)).isEqualTo(exact.inverseCumulativeProbability(level));
    }
    assertThat(new PoissonTable(0).count(0.999)).isZero();
  }

  @Test
  void movingBucketsPermutesTheUniformsAndGathersTheThresholds() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      long[] cuts =
          LongStream.concat(LongStream.of(0, 256), random.longs(trial % 9, 0, 257))
              .sorted()
              .toArray();
      BucketOrder order = BucketOrder.of(8, cuts, cuts);
      int[] owners = new int[256];
      for (int piece = 1; piece < cuts.length; piece++) {
        List<Long> edges = order.edges(cuts[piece - 1], cuts[piece]);
        long length = 0;
        for (int i = 0; i < edges.size(); i += 2) {
          for (long at = edges.get(i); at < edges.get(i + 1); at++, length++) {
            assertThat(owners[(int) at]).isZero();
            owners[(int) at] = piece;
          }
        }
        assertThat(length).isEqualTo(cuts[piece] - cuts[piece - 1]);
      }
      for (int at = 8 * order.mixed().length; at < owners.length; at++) {
        assertThat(owners[at]).isEqualTo(owners[at - at % 8]);
      }
    }
  }
}
