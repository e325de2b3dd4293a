package org.episweep.analysis.scaling.fit;

import static org.episweep.analysis.scaling.fit.Significance.DECISIVE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.episweep.analysis.scaling.verdict.TransitionKind;
import org.episweep.analysis.statistics.Measured;

/**
 * Power laws and their rivals, fitted to the same data. Each is judged by its evidence: the
 * probability that it gives the data, averaged over its parameters, so that freedom has its price.
 */
public final class FormComparison {

  private final OptimumSearch search;
  private final List<ScalingFit> fits = new ArrayList<>();
  private final List<TransitionKind> possible = new ArrayList<>();

  private record Candidate(Optimum optimum, double logOdds) {}

  private FormComparison(OptimumSearch search, List<Ansatz> rivals, double forTwoPhases) {
    this.search = search;
    boolean mayJump = rivals.stream().anyMatch(r -> r.kind() == TransitionKind.DISCONTINUOUS);
    List<Candidate> all =
        Stream.concat(Stream.of(search.powerLaws()), rivals.stream().map(search::under))
            .map(optimum -> weigh(optimum, mayJump, forTwoPhases))
            .sorted(Comparator.comparingDouble(candidate -> -candidate.logOdds))
            .toList();
    Candidate first = all.get(0);
    boolean imitated =
        first.optimum.ansatz().kind() == TransitionKind.DISCONTINUOUS
            && search.powerLaws().hasLastingCorrections();
    for (Candidate candidate : all) {
      // A form that could not be computed has not been ruled out.
      boolean failed = !Double.isFinite(candidate.logOdds);
      TransitionKind kind = candidate.optimum.ansatz().kind();
      boolean spared = imitated && kind == TransitionKind.CONTINUOUS;
      if (failed || spared || first.logOdds - candidate.logOdds < DECISIVE) {
        possible.add(kind);
        ScalingFit.at(candidate.optimum).ifPresent(fits::add);
      }
    }
  }

  private Candidate weigh(Optimum optimum, boolean mayJump, double forTwoPhases) {
    Recipe recipe = optimum.given().recipe();
    double logOdds = optimum.mode().evidence();
    if (mayJump && optimum.isComputed() && recipe.has(Ingredient.EXPONENT_BOUNDS)) {
      logOdds += new ExponentBounds(optimum).logPlausibility();
    }
    if (optimum.ansatz().kind() == TransitionKind.DISCONTINUOUS) {
      logOdds += forTwoPhases - Math.log(recipe.factor(Ingredient.RARER_JUMP));
    }
    return new Candidate(optimum, logOdds);
  }

  /**
   * Empty if the numbers are too extreme to compute with.
   *
   * @param forTwoPhases the logarithm of the odds that other data give a discontinuous transition
   */
  public static Optional<FormComparison> of(
      List<ObservableCurves> bundles, Assumptions given, List<Ansatz> rivals, double forTwoPhases) {
    return Optional.of(new FormComparison(new OptimumSearch(bundles, given), rivals, forTwoPhases))
        .filter(comparison -> !comparison.fits.isEmpty());
  }

  /** The kinds that are not ruled out, the most probable first. */
  public List<TransitionKind> possible() {
    return possible.stream().distinct().toList();
  }

  /** The most probable fit. */
  ScalingFit best() {
    return fits.get(0);
  }

  /** The fit to quote: the power laws unless they are ruled out, and else the most probable. */
  public ScalingFit quoted() {
    return fits.stream()
        .filter(fit -> fit.kind() == TransitionKind.CONTINUOUS)
        .findFirst()
        .orElse(best());
  }

  /** The critical point of that fit, with an error that reaches those of the others. */
  public Measured criticalPoint() {
    Measured point = quoted().results().get(ScalingFit.POINT);
    double reach = point.error();
    for (ScalingFit fit : fits) {
      Measured other = fit.results().get(ScalingFit.POINT);
      reach = Math.max(reach, Math.hypot(other.value() - point.value(), other.error()));
    }
    return point.widened(Math.sqrt(reach * reach - point.error() * point.error()));
  }

  Optimum powerLaws() {
    return search.powerLaws();
  }

  Optimum under(NoTransition rival) {
    return search.under(rival);
  }
}
