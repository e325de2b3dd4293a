package org.episweep.analysis.aggregate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.episweep.analysis.estimate.PointEstimates;
import org.episweep.analysis.statistics.Resampled;
import org.episweep.analysis.table.TableRow;
import org.episweep.kernel.model.Observable;

/** Central differences along the control, over points that arrive in its order. */
final class LogSlopes {
  private final String control;
  private final Consumer<TableRow> out;
  private final List<PointEstimates> window = new ArrayList<>();
  private long middleRows;

  LogSlopes(String control, Consumer<TableRow> out) {
    this.control = control;
    this.out = out;
  }

  /** Takes the next point, and gives the one before it its slopes if that has two neighbours. */
  void add(PointEstimates next, long rows, List<Observable> observables) {
    if (!window.isEmpty()
        && !window.get(0).point().without(control).equals(next.point().without(control))) {
      window.clear();
    }
    window.add(next);
    if (window.size() == 3) {
      for (Observable observable : observables) {
        if (observable instanceof Observable.LogSlope slope && slope.parameter().equals(control)) {
          Resampled estimate = slope(slope.observable());
          window.get(1).scalars().put(slope.name(), estimate);
          out.accept(
              PointTables.average(window.get(1).point(), slope.name(), estimate, middleRows));
        }
      }
      window.remove(0);
    }
    middleRows = rows;
  }

  /** The three-point formula, which is second order on an uneven grid too. */
  private Resampled slope(String observable) {
    double[] x = window.stream().mapToDouble(each -> each.point().real(control)).toArray();
    double left = x[1] - x[0];
    double right = x[2] - x[1];
    return Resampled.combine(
        window.stream()
            .map(each -> Objects.requireNonNull(each.scalars().get(observable), observable))
            .toList(),
        y -> {
          double slope =
              (right * Math.log(y[1] / y[0]) / left + left * Math.log(y[2] / y[1]) / right)
                  / (left + right);
          return Double.isFinite(slope) ? Math.abs(slope) : Double.NaN;
        });
  }
}
