package org.episweep.analysis.statistics.process;

import static org.episweep.analysis.statistics.Vectors.add;
import static org.episweep.analysis.statistics.Vectors.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.episweep.analysis.statistics.Cholesky;
import org.episweep.analysis.statistics.Goodness;

/**
 * Finds the most probable parameters by damped Newton steps. The curvature is Gauss and Newton's
 * for shapes, and the average information (Gilmour, Thompson and Cullis) for spreads. Both cost
 * little beside the gradient, and no optimizer of Commons Math takes a curvature.
 */
public final class Mode {
  private static final int MOST_STEPS = 100;
  private static final double LEAST_REACH = 1e-7;

  private final Fit fit;
  private final List<Unknown> unknowns;
  private final List<Sensitivity> sensitivities = new ArrayList<>();
  private final double[] gradient;
  private final double[][] curvature;

  private Mode(Fit fit) {
    this.fit = fit;
    unknowns = fit.regression().unknowns();
    gradient = new double[unknowns.size()];
    curvature = new double[gradient.length][gradient.length];
    for (int k = 0; k < gradient.length; k++) {
      Unknown unknown = unknowns.get(k);
      curvature[k][k] = unknown.isFree() ? unknown.precision() : 1;
      gradient[k] = (fit.all()[k] - unknown.centre()) * curvature[k][k];
    }
    for (int form = 0; form < fit.regression().forms().size(); form++) {
      addForm(form);
    }
  }

  private void addForm(int form) {
    Sensitivity sensitivity = new Sensitivity(fit.likelihood(form));
    sensitivities.add(sensitivity);
    int[] indices = fit.regression().indices(form);
    double[][] responses = new double[indices.length][];
    for (int k = 0; k < indices.length; k++) {
      if (unknowns.get(indices[k]).isFree()) {
        Terms rate = fit.rate(form, k);
        gradient[indices[k]] += sensitivity.gradient(rate);
        responses[k] = sensitivity.response(rate);
        double[] projected = sensitivity.project(responses[k]);
        for (int j = 0; j <= k; j++) {
          if (responses[j] != null) {
            curvature[indices[j]][indices[k]] +=
                factor(indices[j]) * factor(indices[k]) * dot(responses[j], projected);
          }
        }
      }
    }
  }

  private double factor(int parameter) {
    return unknowns.get(parameter).role() == Unknown.Role.SPREAD ? Math.sqrt(2) : 1;
  }

  /** Descends until a step gains less than the tolerance. */
  public static Mode from(Fit start, double tolerance) {
    return from(start, tolerance, Double.POSITIVE_INFINITY);
  }

  /** The same, but gives up once it cannot get below this cost at its present pace. */
  public static Mode from(Fit start, double tolerance, double goal) {
    Mode here = new Mode(start);
    double reach = 1;
    for (int left = MOST_STEPS; left > 0 && reach > LEAST_REACH; left--) {
      double[] step = here.step(reach);
      double length = here.length(step);
      if (!(-dot(step, here.gradient) > 2 * tolerance) && !(length > reach / 2)) {
        break;
      }
      add(step, 1, here.fit.all());
      Fit next = new Fit(start.regression(), step);
      double gain = here.fit.cost() - next.cost();
      if (gain > 0) {
        here = new Mode(next);
        reach = Math.min(1, Math.min(2 * reach, 4 * length));
        if (gain < tolerance / 4 || next.cost() - gain * left > goal) {
          break;
        }
      } else {
        reach = length / 3;
      }
    }
    return here;
  }

  /** The least damped step that moves no parameter by more than this share of its stride. */
  private double[] step(double reach) {
    for (double damping = 0; ; damping = Math.max(0.5, 2.5 * damping)) {
      double[] step = damped(damping).solve(Arrays.stream(gradient).map(g -> -g).toArray());
      if (length(step) <= reach || damping > 1e20) {
        return step;
      }
    }
  }

  private Cholesky damped(double damping) {
    double[][] matrix = Arrays.stream(curvature).map(double[]::clone).toArray(double[][]::new);
    for (int k = 0; k < matrix.length; k++) {
      matrix[k][k] += damping / (unknowns.get(k).stride() * unknowns.get(k).stride());
    }
    return new Cholesky(matrix);
  }

  private double length(double[] step) {
    double length = 0;
    for (int k = 0; k < step.length; k++) {
      length = Math.max(length, Math.abs(step[k]) / unknowns.get(k).stride());
    }
    return length;
  }

  public Fit fit() {
    return fit;
  }

  /** The logarithm of the data's probability, but for a constant, in Laplace's approximation. */
  public double evidence() {
    double widths =
        unknowns.stream().filter(Unknown::isFree).mapToDouble(u -> Math.log(u.width())).sum();
    double evidence = -fit.cost() - damped(0).halfLogDeterminant() - widths;
    return Double.isNaN(evidence) ? Double.NEGATIVE_INFINITY : evidence;
  }

  /** The error of a shared parameter that the curvature implies. */
  public double width(int parameter) {
    double[] unit = new double[gradient.length];
    unit[parameter] = 1;
    return unknowns.get(parameter).isFree() ? Math.sqrt(damped(0).solve(unit)[parameter]) : 0;
  }

  public Goodness goodness(int form) {
    return sensitivities.get(form).goodness();
  }

  /** The derivative of a form's fitted values by one of its parameters. */
  double[] shape(int form, int parameter) {
    return sensitivities.get(form).shape(fit.rate(form, parameter));
  }
}
