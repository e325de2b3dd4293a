package org.episweep.analysis.scaling.fit;

import static org.episweep.analysis.scaling.fit.ScalingForm.FREE;
import static org.episweep.analysis.scaling.fit.ScalingForm.GROWTH_WIDTH;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.episweep.analysis.scaling.verdict.TransitionKind;
import org.episweep.analysis.statistics.process.Linearized;

/**
 * The exponents that each kind of transition can have in d dimensions. A critical point has 1/ν and
 * β/ν between 0 and d. The window of a jump shrinks as L^(−d), and even on small lattices faster
 * than L^(−d/2). A fit's own priors are wider, so that they move no estimate; these bounds only
 * weigh its evidence when the two kinds are compared.
 */
final class ExponentBounds {
  /** Of an exponent over d. It falls to zero at both ends, and favours no known class. */
  private static final BetaDistribution SHARE = new BetaDistribution(null, 2, 2);

  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  /** A posterior is summed over so many steps, out to this many errors on either side. */
  private static final int STEPS = 240;

  private static final double REACH = 12;

  private final Optimum optimum;
  private final Linearized.Solution found;

  ExponentBounds(Optimum optimum) {
    this.optimum = optimum;
    found = new Linearized(optimum.mode()).solve(optimum.mode().fit(), optimum.targets());
  }

  /** The logarithm of the factor by which the evidence changes under these priors. */
  double logPlausibility() {
    return optimum.ansatz().kind() == TransitionKind.DISCONTINUOUS
        ? ofJump(optimum.given().leastDimension())
        : ofCriticalPoint(optimum.given().greatestDimension());
  }

  /** The weight falls from 1 at the exponent d to 0 at d/2. */
  private double ofJump(double d) {
    return logMean(ScalingFit.GROWTH, log -> Math.min(1, 2 * Math.exp(log) / d - 1));
  }

  private double ofCriticalPoint(double d) {
    Assumptions given = optimum.given();
    double sum = 0;
    if (Double.isNaN(given.inverseNu())) {
      DoubleUnaryOperator ratio =
          log ->
              density(Math.exp(log) / d)
                  * Math.exp(log)
                  / d
                  / NORMAL.density((log - Math.log(given.lengthPower())) / GROWTH_WIDTH);
      sum += logMean(ScalingFit.GROWTH, ratio);
    }
    for (int f = 0; f < optimum.forms().size(); f++) {
      if (optimum.forms().get(f).role() == ObservableCurves.Role.ORDER_PARAMETER) {
        DoubleUnaryOperator ratio = power -> density(-power / d) / d * FREE / NORMAL.density(0);
        sum += logMean(ScalingFit.FIRST_OWN + f, ratio);
      }
    }
    return sum;
  }

  private static double density(double share) {
    return share > 0 && share < 1 ? SHARE.density(share) : 0;
  }

  /** The logarithm of the posterior mean of the new prior over the old. */
  private double logMean(int target, DoubleUnaryOperator ratio) {
    double error = Math.sqrt(found.covariance()[target][target]);
    double step = 2 * REACH / STEPS;
    double mean = NORMAL.density(REACH);
    for (int i = 0; i <= STEPS; i++) {
      double errors = i * step - REACH;
      double factor = ratio.applyAsDouble(found.values()[target] + errors * error);
      mean += factor > 0 ? step * NORMAL.density(errors) * factor : 0;
    }
    return Math.log(mean);
  }
}
