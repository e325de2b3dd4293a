package org.episweep.declared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.episweep.kernel.lattice.Adjacency;
import org.episweep.kernel.model.Kernel;
import org.episweep.kernel.model.Point;
import org.episweep.kernel.model.Realizations;
import org.episweep.kernel.model.Row;
import org.episweep.kernel.model.Snapshot;
import org.episweep.kernel.protocol.ProtocolColumns;
import org.episweep.kernel.random.StreamKey;
import org.episweep.kernel.testing.Averages;
import org.episweep.kernel.testing.Simulation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The one-pass engine, on random diseases that mix stages, branches, waits, drawn values and
 * lattices. About 130 comparisons within 4.5 errors: a false alarm in 1,000 runs.
 */
class PercolationTest {
  private static final String SIR = "I + S -> I + I: b / degree; I -> R: c";
  private static final List<String> LATTICES =
      List.of(
          "L=5",
          "L=6 boundary=open origin=centre",
          "L=5 lattice=triangular site_dilution=0.3",
          "L=6 bond_dilution=0.2",
          "L=30 lattice=erdos-renyi mean_degree=3",
          Declared.ON_GRAPH);

  /** It has directions and weights. */
  private static final Adjacency GRAPH =
      Adjacency.of(
          5,
          new int[] {0, 1, 1, 0, 1, 2, 2, 3, 3, 1, 3, 4, 4, 0, 0, 3},
          new double[] {1, 2, 0.5, 3, 1, 1.5, 0.2, 1},
          8,
          true);

  private record Case(DeclaredModel model, String settings) {
    static Case of(long seed) {
      Random random = new Random(StreamKey.mix(seed));
      String rules =
          String.join(
              "; ",
              pick(
                  random,
                  "I + S -> I + E: b",
                  "S + I -> E + I: 3 * b / degree",
                  "I + S -> I + E: b * w * weight()",
                  "S -> E: b * w * near(I) + near(A) / 4",
                  "I + S -> I + E: after gamma(1 / b, 2)",
                  "I + S -> I + E: b * v; S + A -> E + A: b / 2",
                  "S -> E: near(I) * (b + w) / 2"),
              pick(
                  random,
                  "E -> I: 2",
                  "E -> I: after fixed(c)",
                  "E -> I: 1; E -> A: c",
                  "E -> I: w; E -> A: after weibull(1, 2); E -> R: 0.2"),
              pick(
                  random,
                  "I -> R: c",
                  "I -> R: after gamma(c, 2.5)",
                  "I -> R: c * w + 0.2; I -> A: 0.3",
                  "I -> R: c; I -> D: 0.1",
                  "I -> R: after lognormal(c * degree + 0.1, 0.5)"),
              pick(random, "A -> R: 1", "A -> R: c; A -> D: after fixed(1)", "R -> D: 0.5"));
      Draft draft = new Draft("SEIARDV", pick(random, "IEA", "EIA"), rules);
      if (rules.matches(".*\\bw\\b.*")) {
        draft.with("per_site.w", "2 * uniform()");
      }
      if (rules.matches(".*\\bv\\b.*")) {
        draft.with("per_bond.v", "exp(normal())");
      }
      if (random.nextInt(3) == 0) {
        draft.with("start.V", "c / 5");
      }
      return new Case(
          draft.on(GRAPH), LATTICES.get(random.nextInt(LATTICES.size())) + " protocol=outbreak ");
    }

    Point at(String values) {
      return Simulation.point(model, settings + values);
    }
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  static LongStream seeds() {
    return LongStream.range(0, 40);
  }

  @ParameterizedTest
  @Tag("slow")
  @MethodSource("seeds")
  void itHasTheLawOfTheEvents(long seed) {
    Case test = Case.of(seed);
    Averages ours = Averages.simulate(test.model, test.at("b=0.9 c=1.1 method=percolation"), 4000);
    Averages events = Averages.simulate(test.model, test.at("b=0.9 c=1.1 method=events"), 4000);
    for (String name : List.of("outbreak_size", "outbreak_size_squared")) {
      assertThat(ours.of(name).value())
          .as("%s of %s", name, test.model.summary())
          .isCloseTo(
              events.of(name).value(),
              within(4.5 * Math.hypot(ours.of(name).error(), events.of(name).error())));
    }
    SummaryStatistics durations = new SummaryStatistics();
    Point point = test.at("b=0.9 c=1.1");
    Kernel kernel = test.model.kernel(List.of(point));
    for (int run = 0; run < 2000; run++) {
      durations.addValue(
          run(test.model, kernel, point, 1, TIMED * run)[0].get(ProtocolColumns.DURATION));
    }
    assertThat(durations.getMean())
        .as("duration of %s", test.model.summary())
        .isCloseTo(
            events.of("duration").value(),
            within(
                4.5
                    * Math.hypot(
                        Math.sqrt(durations.getVariance() / 2000), events.of("duration").error())));
  }

  private static final long TIMED = 1021;

  private static Row[] run(
      DeclaredModel model, Kernel kernel, Point first, int points, long number) {
    Row[] rows = Row.blank(model.columns(), points);
    kernel.run(new Realizations(model, first, 1).get(number), rows);
    return rows;
  }

  /** The picture comes from following the outbreak in time, by other code than the size. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aScanHasTheRowsOfItsPointsAloneAndThoseOfThePlainSearch(long seed) {
    Case test = Case.of(seed);
    List<Point> points =
        Stream.of(
                "b=0.9 c=1",
                "b=0.3 c=1",
                "b=2 c=1",
                "b=0.5 c=1",
                "b=0.5 c=0.5",
                "b=0.7 c=1",
                "b=1 c=2",
                "b=1.3 c=1")
            .map(test::at)
            .toList();
    Kernel scan = test.model.kernel(points);
    List<Kernel> alone = points.stream().map(point -> test.model.kernel(List.of(point))).toList();
    for (int number = 12; number < 22; number++) {
      Row[] rows = run(test.model, scan, points.get(0), points.size(), number);
      for (int i = 0; i < rows.length; i++) {
        assertThat(run(test.model, alone.get(i), points.get(i), 1, number)[0]).isEqualTo(rows[i]);
        assertThat(infected(alone.get(i).snapshot().orElseThrow()))
            .isEqualTo((long) rows[i].get(ProtocolColumns.OUTBREAK_SIZE));
      }
    }
  }

  /** Plain rates on regular lattices take a path of their own, whose lists these sizes fill. */
  @ParameterizedTest
  @CsvSource({
    "L=96",
    "L=96 boundary=open",
    "L=40 lattice=triangular",
    "L=40 lattice=honeycomb",
    "L=3",
    "L=300 dimension=1"
  })
  void onRegularLatticesTooItFindsWhatThePlainSearchDoes(String lattice) {
    DeclaredModel model =
        Declared.model(
            "SEIAR",
            "EIA",
            "I + S -> I + E: b / degree; A + S -> A + E: b / 9; E -> I: 2; I -> A: 1; A -> R: 1");
    List<Point> points =
        Stream.of(0.0, 2.0, 3.0, 3.01, 6.0, 80.0)
            .map(b -> Simulation.point(model, lattice + " protocol=outbreak b=" + b))
            .toList();
    Kernel scan = model.kernel(points);
    int pixelsPerSite = lattice.contains("honeycomb") ? 2 : 1;
    for (int i = 0; i < points.size(); i++) {
      Kernel alone = model.kernel(List.of(points.get(i)));
      for (int number = 20; number < 26; number++) {
        run(model, alone, points.get(i), 1, number);
        assertThat(
                run(model, scan, points.get(0), points.size(), number)[i].get(
                    ProtocolColumns.OUTBREAK_SIZE))
            .isEqualTo((double) infected(alone.snapshot().orElseThrow()) / pixelsPerSite);
      }
    }
  }

  private static long infected(Snapshot picture) {
    return IntStream.range(0, picture.cells().length)
        .map(pixel -> picture.cells()[pixel])
        .filter(state -> state >= 1 && state <= 5)
        .count();
  }

  /** On a path of two sites, the second is infected with the transmissibility. */
  @ParameterizedTest
  @CsvSource({
    "I -> R: 1, 0.333333333",
    "I -> R: after fixed(2), 0.632120559",
    "'I -> R: after gamma(2, 2)', 0.555555556",
    "I -> R: 0, 1"
  })
  void aBondIsCrossedWithItsExactChance(String recovery, double chance) {
    DeclaredModel model = Declared.model("SIR", "I", "I + S -> I + I: 0.5; " + recovery);
    Averages.simulate(
            model,
            Simulation.point(model, Declared.ON_GRAPH + "protocol=outbreak method=percolation"),
            20_000)
        .of("outbreak_size")
        .assertAgrees("size", 1 + chance, 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "I + S -> I + I: b; I + I -> R + I: c",
    "I + S -> R + I: b; I -> R: c",
    "S -> I: b * near(I) * near(I); I -> R: c",
    "I + S -> I + I: b; I -> R: c; S -> R: 0.1",
    "I + S -> I + I: b * share(S); I -> R: c",
    "I + S -> I + I: b; I -> R: c * near(S)",
    "I + S -> I + I: b; I -> R: c; R + S -> R + R: 1",
    "S + I -> I + I: after fixed(b); I -> R: c",
    "I + S -> I + I: after fixed(b); I -> R: after fixed(c)"
  })
  void rulesByWhichTheOrderMattersGoToAnotherEngine(String rules) {
    DeclaredModel model = Declared.model("SIR", "I", rules);
    String settings = "L=5 protocol=outbreak b=1 c=1";
    assertThat(Engines.of(model.setting(Simulation.point(model, settings))).name())
        .isNotEqualTo("percolation");
    assertThatThrownBy(() -> Simulation.point(model, settings + " method=percolation"))
        .hasMessageContaining("method: percolation cannot take");
  }

  @Test
  void aRateThatIsNotFiniteStopsTheRunWithWhatItRead() {
    DeclaredModel model =
        new Draft("SIR", "I", SIR + " / w").with("per_site.w", "uniform() < 0.5").model();
    Point point = Simulation.point(model, "L=5 protocol=outbreak b=9 c=1 method=percolation");
    assertThatThrownBy(() -> Averages.simulate(model, point, 50))
        .hasMessageContainingAll("I -> R: c / w", "not finite", "w = 0", "L = 5");
  }
}
