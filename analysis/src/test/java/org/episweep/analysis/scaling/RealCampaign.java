package org.episweep.analysis.scaling;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.episweep.analysis.estimate.Family;
import org.episweep.analysis.estimate.PointEstimates;
import org.episweep.analysis.scaling.results.FamilyResult;
import org.episweep.kernel.model.Model;
import org.episweep.kernel.model.Models;
import org.episweep.kernel.model.Point;

/** A small campaign of a real model, whose true values are known. */
record RealCampaign(
    Model model,
    Map<String, Object> fixed,
    String control,
    double[] grid,
    int[] sizes,
    int runs,
    Map<String, Double> truth) {

  /** Undiluted outbreaks with 4 neighbours. */
  static RealCampaign outbreaks(int runs, double[] grid, int... sizes) {
    Map<String, Double> truth =
        Map.of(
            "critical_point", 0.1765005,
            "one_over_nu", 3.0 / 4,
            "beta_over_nu", 5.0 / 48,
            "gamma_over_nu", 43.0 / 24);
    return new RealCampaign(
        Models.named("sir-outbreak"), Map.of(), "lambda", grid, sizes, runs, truth);
  }

  /** The contact process in one or two dimensions. */
  static RealCampaign contactProcess(
      String protocol, int dimension, int sweeps, int runs, double[] grid, int... sizes) {
    Map<String, Object> fixed =
        Map.of("protocol", protocol, "dimension", dimension, "sweeps", sweeps, "epsilon", 0.0);
    Map<String, Double> known =
        dimension == 1
            ? Map.of(
                "critical_point", 3.29785 / 4.29785,
                "delta", 0.159464,
                "theta", 0.313686,
                "z", 1.580745,
                "one_over_nu_parallel", 1 / 1.733847,
                "one_over_nu", 1 / 1.096854,
                "beta_over_nu", 0.252072)
            : Map.of(
                "critical_point", 0.622466,
                "delta", 0.4505,
                "theta", 0.2295,
                "z", 1.766,
                "one_over_nu_parallel", 1 / 1.295,
                "one_over_nu", 1 / 0.733,
                "beta_over_nu", 0.796);
    Map<String, Double> truth = new HashMap<>(known);
    truth
        .keySet()
        .retainAll(
            switch (protocol) {
              case "decay" -> List.of("critical_point", "delta", "one_over_nu_parallel");
              case "spreading" ->
                  List.of("critical_point", "delta", "theta", "z", "one_over_nu_parallel");
              default -> List.of("critical_point", "one_over_nu", "beta_over_nu", "z");
            });
    return new RealCampaign(Models.named("sis-vaccination"), fixed, "p", grid, sizes, runs, truth);
  }

  RealCampaign with(String parameter, Object value) {
    Map<String, Object> values = new HashMap<>(fixed);
    values.put(parameter, value);
    return new RealCampaign(model, values, control, grid, sizes, runs, truth);
  }

  FamilyResult analyze(long seed) {
    return analyze(simulate(seed));
  }

  List<BlockSums> simulate(long seed) {
    return Arrays.stream(sizes)
        .mapToObj(size -> Arrays.stream(grid).mapToObj(x -> point(size, x)).toList())
        .flatMap(points -> together(points).stream())
        .flatMap(points -> BlockSums.simulate(model, points, seed, runs).stream())
        .toList();
  }

  FamilyResult analyze(List<BlockSums> sums) {
    return fit(sums.stream().map(BlockSums::estimates).toList());
  }

  FamilyResult fit(List<PointEstimates> estimates) {
    Point any = estimates.get(0).point();
    return ScalingAnalysis.analyze(
        new Family(
            any.without("L").without(control),
            control,
            model.scaling(any),
            Toy.options(Map.of()),
            estimates));
  }

  Point point(int size, double x) {
    Map<String, Object> values = new HashMap<>(fixed);
    values.put("L", size);
    values.put(control, x);
    return Point.of(model, values);
  }

  private List<List<Point>> together(List<Point> points) {
    return model.lanes(points.get(0)) >= points.size()
        ? List.of(points)
        : points.stream().map(List::of).toList();
  }
}
