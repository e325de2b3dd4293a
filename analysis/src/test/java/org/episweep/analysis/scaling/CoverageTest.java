package org.episweep.analysis.scaling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Quick versions of {@link CoverageStudy}. */
@Tag("slow")
class CoverageTest {
  /**
   * Right errors miss one of these 24 bounds for one set of seeds in 170. So that no systematic
   * error can grow to pass, each error is also held below a limit.
   */
  @ParameterizedTest
  @CsvSource({"0.1, 0.003, 1.1e-4, 0.0125", "0.3, 0.0005, 4e-5, 0.005"})
  void errorsHoldOnSyntheticData(
      double correction, double noise, double pointError, double exponentError) {
    SyntheticSizes sizes = new SyntheticSizes(1, correction, noise, true);
    Coverage.of(
            1,
            150,
            SyntheticSizes.TRUTH,
            seed -> Toy.analyze(SyntheticSizes.LAWS, sizes.points(seed)))
        .forEach(
            (quantity, c) -> {
              c.expectErrorsToHold(quantity);
              assertThat(c.medianError())
                  .as(quantity)
                  .isLessThan(quantity.equals("critical_point") ? pointError : exponentError);
            });
  }

  /** At a true 90%, fewer than 14 of 20 fall within two errors once in 400 sets of seeds. */
  @Test
  void errorsHoldOnRealDecays() {
    RealCampaign campaign =
        RealCampaign.contactProcess("decay", 1, 1000, 64, Toy.grid(0.76, 0.775, 11), 1024);
    Coverage.of(1, 20, campaign.truth(), campaign::analyze)
        .forEach((quantity, c) -> assertThat(c.within(2)).as(quantity).isGreaterThan(0.69));
  }

  /** At a true 90%, fewer than 7 of 12 fall within two errors once in 1,800 sets of seeds. */
  @Test
  void errorsHoldOnRealOutbreaks() {
    RealCampaign campaign =
        RealCampaign.outbreaks(6400, Toy.grid(0.16, 0.19, 11), 8, 12, 16, 24, 32, 48);
    Map<String, Coverage> coverage = Coverage.of(1, 12, campaign.truth(), campaign::analyze);
    coverage.forEach((quantity, c) -> assertThat(c.within(2)).as(quantity).isGreaterThan(0.55));
    assertThat(coverage.get("critical_point").medianError()).isLessThan(0.003);
  }
}
