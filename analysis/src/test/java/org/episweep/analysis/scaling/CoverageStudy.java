package org.episweep.analysis.scaling;

import static org.junit.jupiter.api.Assertions.assertAll;

import java.util.Map;
import java.util.function.LongFunction;
import org.episweep.analysis.scaling.results.FamilyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The measurement on campaigns in docs/methods/coverage.md. Its name keeps it out of the usual
 * tests. Of its 150 bounds, right errors miss one by chance for about one set of seeds in 30.
 */
class CoverageStudy {
  private static final long FIRST_SEED = Long.getLong("coverage.first", 60_001);
  private static final int SEEDS = Integer.getInteger("coverage.seeds", 100);

  @Test
  void outbreaks() {
    RealCampaign campaign =
        RealCampaign.outbreaks(6400, Toy.grid(0.168, 0.186, 10), 12, 16, 24, 32, 48, 64, 96);
    measure("outbreaks", campaign.truth(), campaign::analyze);
  }

  /**
   * One run has only its 32 time bins for errors. They are not quite independent, so its means
   * scatter by 1.06 of their errors. And weights from so few bins favour the sizes whose errors
   * came out small, which gives another factor of 1 + 2/31.
   */
  @Test
  void stationaryContactProcess() {
    RealCampaign campaign =
        RealCampaign.contactProcess(
            "stationary", 2, 200_000, 1, Toy.grid(0.615, 0.630, 16), 6, 8, 12, 16, 24, 32);
    Coverage.of(FIRST_SEED, SEEDS, campaign.truth(), campaign::analyze)
        .forEach((quantity, all) -> check("stationary " + quantity, all, 1.06 * (1 + 2.0 / 31)));
  }

  @ParameterizedTest
  @CsvSource({
    "decay, 2, 500, 64, 0.619, 0.626, 15, 128",
    "decay, 1, 4000, 64, 0.762, 0.773, 12, 2048",
    "spreading, 2, 200, 6400, 0.615, 0.630, 7, 256"
  })
  void contactProcessInTime(
      String protocol,
      int dimension,
      int sweeps,
      int runs,
      double from,
      double to,
      int count,
      int size) {
    RealCampaign campaign =
        RealCampaign.contactProcess(
            protocol, dimension, sweeps, runs, Toy.grid(from, to, count), size);
    measure(protocol + " in d = " + dimension, campaign.truth(), campaign::analyze);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0, 0.003, true",
    "1, 0.1, 0.003, true",
    "1, 0.1, 0.003, false",
    "0.6, 0.1, 0.003, true",
    "1.7, 0.2, 0.003, true",
    "1, 0.3, 0.0005, true"
  })
  void syntheticSizes(double omega, double strength, double noise, boolean coupled) {
    SyntheticSizes sizes = new SyntheticSizes(omega, strength, noise, coupled);
    measure(
        sizes.toString(),
        SyntheticSizes.TRUTH,
        seed -> Toy.analyze(SyntheticSizes.LAWS, sizes.points(seed)));
  }

  @Test
  void syntheticDecay() {
    measure(
        "synthetic decay",
        SyntheticTimes.TRUTH,
        seed ->
            Toy.analyze(
                SyntheticTimes.LAWS, SyntheticTimes.USUAL.points(seed, SyntheticTimes.GRID)));
  }

  /**
   * A grid may begin less than one error below the transition. About one estimate in 50 then falls
   * outside it, and is rightly withheld.
   */
  @ParameterizedTest
  @CsvSource({"0.583", "1"})
  void syntheticOnset(double beta) {
    SyntheticOnset onset = new SyntheticOnset(beta);
    Coverage.of(
            FIRST_SEED,
            SEEDS,
            onset.truth(),
            seed -> Toy.analyze(SyntheticOnset.LAWS, onset.points(seed)))
        .forEach((quantity, all) -> check(onset + " " + quantity, all.answered(0.9), 1));
  }

  private static void measure(
      String name, Map<String, Double> truth, LongFunction<FamilyResult> analysis) {
    assertAll(
        Coverage.of(FIRST_SEED, SEEDS, truth, analysis).entrySet().stream()
            .map(each -> () -> check(name + " " + each.getKey(), each.getValue(), 1)));
  }

  private static void check(String name, Coverage coverage, double understated) {
    System.out.println(name + ": " + coverage);
    coverage.expectErrorsToHold(name, understated);
  }
}
