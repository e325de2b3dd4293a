package org.episweep.analysis.scaling.fit;

import java.util.List;
import java.util.Map;
import org.episweep.analysis.scaling.verdict.TransitionKind;
import org.episweep.analysis.statistics.Measured;
import org.episweep.analysis.statistics.process.Linearized.Target;
import org.episweep.analysis.statistics.process.Terms;
import org.episweep.analysis.statistics.process.Unknown;

/**
 * One hypothesis on how curves change with the size or the time. A {@link ScalingForm} applies it
 * to one observable, and a {@link ScalingFit} takes any.
 */
public abstract class Ansatz {

  /** Logarithms of times in place of the times. */
  public static Ansatz activated(boolean inTime) {
    return inTime ? new Activated.InTime() : new Activated.InSize();
  }

  /** Two phases that coexist, with a window that shrinks as 1/volume. */
  public static Ansatz discontinuous(Assumptions given) {
    return new Coexistence(given.jumpWindow());
  }

  /** The same on small lattices, for data that have an order parameter. */
  public static Ansatz roundedJump(Assumptions given) {
    return new RoundedJump(given.jumpWindow());
  }

  Ansatz() {}

  /** The transition that it stands for. */
  public abstract TransitionKind kind();

  /** Where its priors differ from the usual ones, by the indices of {@link ScalingForm}. */
  abstract Map<Integer, Unknown> priors();

  /** The logarithm, up to a constant, of what the curves steepen as a power of. */
  double logScale(FitUnits frame, double scale, double[] p) {
    return Math.log(scale / frame.middleScale());
  }

  abstract Terms blank(int count);

  /** Sets the terms of one curve's points, which begin at this index. */
  abstract void fill(ScalingForm form, Terms terms, int first, Curve curve, double[] p);

  /** What to estimate of the form with this index; equally many for each form. */
  abstract List<Target> targets(ScalingForm form, int index, double[] p);

  /** The observable's result, in its own units, from the estimates of its {@link #targets}. */
  abstract Measured result(ScalingForm form, List<Measured> estimates);

  /**
   * Where to start the search for its optimum, given that of the power laws. None for a search over
   * the whole grid.
   */
  abstract List<double[]> starts(ScalingForm powerLaw, double[] found);
}
