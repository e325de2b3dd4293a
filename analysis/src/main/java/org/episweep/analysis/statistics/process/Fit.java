package org.episweep.analysis.statistics.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A {@link Regression} at one value of its parameters. */
public final class Fit {
  private static final double STEP = 1e-7;

  private final Regression regression;
  private final double[] parameters;
  private final List<Likelihood> likelihoods = new ArrayList<>();
  private final double cost;

  Fit(Regression regression, double[] parameters) {
    this.regression = regression;
    this.parameters = parameters;
    double sum = 0;
    for (int k = 0; k < parameters.length; k++) {
      sum += regression.unknowns().get(k).cost(parameters[k]);
    }
    for (Form form : regression.forms()) {
      Likelihood likelihood =
          new Likelihood(form.data(), form.terms(parameters(likelihoods.size())));
      likelihoods.add(likelihood);
      sum += likelihood.cost();
    }
    cost = Double.isFinite(sum) ? sum : Double.POSITIVE_INFINITY;
  }

  /** Minus the logarithm of the posterior density, but for a constant. */
  public double cost() {
    return cost;
  }

  /** A copy of those of one form. */
  public double[] parameters(int form) {
    int[] indices = regression.indices(form);
    double[] own = new double[indices.length];
    Arrays.setAll(own, k -> parameters[indices[k]]);
    return own;
  }

  /** A copy of those of each form. */
  public List<double[]> parameters() {
    List<double[]> all = new ArrayList<>();
    while (all.size() < likelihoods.size()) {
      all.add(parameters(all.size()));
    }
    return all;
  }

  public Likelihood likelihood(int form) {
    return likelihoods.get(form);
  }

  public Regression regression() {
    return regression;
  }

  double[] all() {
    return parameters;
  }

  /** The derivative of a form's terms by one of its parameters. */
  Terms rate(int form, int parameter) {
    double[] moved = parameters(form);
    moved[parameter] += STEP;
    return regression.forms().get(form).terms(moved).rate(likelihoods.get(form).terms(), STEP);
  }
}
