package org.episweep.analysis.scaling;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.episweep.analysis.estimate.Family;
import org.episweep.analysis.estimate.PointEstimates;
import org.episweep.analysis.scaling.results.FamilyResult;
import org.episweep.analysis.statistics.Resampled;
import org.episweep.analysis.table.Table;
import org.episweep.analysis.table.TableRow;
import org.episweep.kernel.model.Parameter;
import org.episweep.kernel.model.Point;
import org.episweep.kernel.scaling.Law;
import org.episweep.kernel.scaling.Scaling;

/** Families of a made-up model with a size L, a control x and one more parameter q. */
final class Toy {
  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.real("q", 0, 10, "").withDefault(0),
          Parameter.integer("L", 1, 1 << 30, ""),
          Parameter.real("x", -10, 10, ""));

  private Toy() {}

  static Point point(int size, double x) {
    return Point.of(PARAMETERS, Map.of("L", size, "x", x));
  }

  static PointEstimates scalars(int size, double x, Map<String, Resampled> scalars) {
    return new PointEstimates(point(size, x), 1000, scalars, new double[0], Map.of(), Map.of());
  }

  static List<PointEstimates> withoutLuck(List<PointEstimates> points) {
    return points.stream()
        .map(
            p ->
                new PointEstimates(
                    p.point(), p.samples(), p.scalars(), p.times(), p.series(), p.distributions()))
        .toList();
  }

  static double[] grid(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> from + (to - from) * i / (count - 1))
        .toArray();
  }

  static Point options(Map<String, ?> given) {
    return Point.of(ScalingAnalysis.options(), given);
  }

  static FamilyResult analyze(List<Law> laws, List<PointEstimates> points) {
    return analyze(laws, points, 0, Map.of());
  }

  static FamilyResult analyze(
      List<Law> laws, List<PointEstimates> points, double q, Map<String, ?> options) {
    Point fixed = point(1, 0).with("q", q).without("L").without("x");
    return ScalingAnalysis.analyze(
        new Family(fixed, "x", new Scaling(List.of("x"), "L", laws), options(options), points));
  }

  /** The rows of one table, with their cells by name. */
  static List<Map<String, Object>> rows(List<TableRow> rows, Table table) {
    return rows.stream()
        .filter(row -> row.table().equals(table.name()))
        .map(
            row -> {
              Map<String, Object> cells = new java.util.HashMap<>(row.parameters().asMap());
              for (int i = 0; i < row.cells().size(); i++) {
                cells.put(table.fields().get(i).name(), row.cells().get(i));
              }
              return cells;
            })
        .toList();
  }
}
