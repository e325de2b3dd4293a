package org.episweep.analysis.statistics.process;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Forms that share their first few parameters. One array holds those, and then each form's own. */
public final class Regression {
  private final List<? extends Form> forms;
  private final List<Unknown> unknowns = new ArrayList<>();
  private final int[][] indices;

  public Regression(List<? extends Form> forms, int shared) {
    this.forms = forms;
    unknowns.addAll(forms.get(0).unknowns().subList(0, shared));
    indices = new int[forms.size()][];
    for (int f = 0; f < indices.length; f++) {
      List<Unknown> all = forms.get(f).unknowns();
      int offset = unknowns.size() - shared;
      indices[f] = IntStream.range(0, all.size()).map(k -> k < shared ? k : k + offset).toArray();
      unknowns.addAll(all.subList(shared, all.size()));
    }
  }

  /**
   * The fit at these parameters, of which each form gives all that it has; fixed ones are reset.
   */
  public Fit at(List<double[]> ofForms) {
    double[] parameters = new double[unknowns.size()];
    for (int f = 0; f < indices.length; f++) {
      for (int k = 0; k < indices[f].length; k++) {
        Unknown unknown = unknowns.get(indices[f][k]);
        parameters[indices[f][k]] = unknown.isFree() ? ofForms.get(f)[k] : unknown.centre();
      }
    }
    return new Fit(this, parameters);
  }

  List<? extends Form> forms() {
    return forms;
  }

  List<Unknown> unknowns() {
    return unknowns;
  }

  /** Where the parameters of a form are in the array of all. */
  int[] indices(int form) {
    return indices[form];
  }
}
