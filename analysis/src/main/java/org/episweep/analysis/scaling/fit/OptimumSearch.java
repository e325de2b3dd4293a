package org.episweep.analysis.scaling.fit;

import static org.episweep.analysis.scaling.fit.ScalingForm.CRITICAL;
import static org.episweep.analysis.scaling.fit.ScalingForm.INVERSE_NU;
import static org.episweep.analysis.scaling.fit.ScalingForm.SHARED;
import static org.episweep.analysis.scaling.fit.ScalingForm.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.episweep.analysis.statistics.process.Fit;
import org.episweep.analysis.statistics.process.Mode;
import org.episweep.analysis.statistics.process.Regression;

/**
 * Finds the optimum of any ansatz for some observables, with no starting values. Every ansatz gets
 * the same data, binned around the likeliest optimum of the power laws, so their evidence compares.
 */
final class OptimumSearch {
  private static final int SKETCH_CURVES = 4;
  private static final int SKETCH_POINTS = 12;
  private static final double BLUR = 0.01;
  private static final int STRETCHES = 4;
  private static final double ROUGH = 0.2;
  private static final double FINE = 0.01;

  /** An optimum that is less probable than the best by e to this power is of no account. */
  private static final double NEGLIGIBLE = 10;

  // The points that are fitted: of all observables, of one, and of one curve.
  private static final int MOST_POINTS = 240;
  private static final int MOST_EACH = 160;
  private static final int MOST_ON_CURVE = 24;
  private static final int FEWEST_ON_CURVE = 10;

  private final ScalingForm sketch;
  private final List<ScalingForm> forms = new ArrayList<>();
  private final Optimum powerLaws;

  /** The first observable leads the search. */
  OptimumSearch(List<ObservableCurves> bundles, Assumptions given) {
    FitUnits frame = FitUnits.of(bundles).logarithmic(given.logarithmicControl());
    sketch = sketch(frame, bundles.get(0), given);
    List<Mode> rough = rough(sketch);
    double[] guide = rough.get(0).fit().parameters(0);
    for (ObservableCurves bundle : bundles) {
      int share = Math.min(MOST_EACH, MOST_POINTS / bundles.size()) / bundle.curves().size();
      int most = Math.max(FEWEST_ON_CURVE, Math.min(MOST_ON_CURVE, share));
      List<Binning> bins =
          bundle.curves().stream()
              .map(
                  curve ->
                      Binning.along(curve, x -> sketch.progress(curve.scale(), x, guide), most))
              .toList();
      forms.add(ScalingForm.of(frame, bundle, bins, given));
    }
    powerLaws = refined(forms, rough, List.of());
  }

  Optimum powerLaws() {
    return powerLaws;
  }

  /** The same for a rival, whose search ends once it cannot come near the power laws. */
  Optimum under(Ansatz rival) {
    List<ScalingForm> rivals = forms.stream().map(form -> form.under(rival)).toList();
    Mode found = powerLaws.mode();
    List<double[]> start = new ArrayList<>();
    for (int f = 0; f < forms.size(); f++) {
      start.addAll(rival.starts(forms.get(f), found.fit().parameters(f)));
    }
    if (start.isEmpty()) {
      return refined(rivals, rough(sketch.under(rival)), List.of(found));
    }
    Fit first = new Regression(rivals, SHARED).at(start);
    return new Optimum(rivals, Mode.from(first, ROUGH / 2, goal(List.of(found))));
  }

  /** The optimum nearest to a given one when larger scales are left out. */
  static Optimum upTo(double scale, Optimum whole) {
    List<ScalingForm> forms = whole.forms().stream().map(form -> form.upTo(scale)).toList();
    Fit start = new Regression(forms, SHARED).at(whole.mode().fit().parameters());
    return new Optimum(forms, Mode.from(start, ROUGH / 2));
  }

  private static List<Mode> rough(ScalingForm sketch) {
    return distinct(starts(sketch).stream().map(start -> Mode.from(start, ROUGH)).toList());
  }

  private static Optimum refined(List<ScalingForm> forms, List<Mode> rough, List<Mode> toBeat) {
    Regression regression = new Regression(forms, SHARED);
    List<Mode> all = new ArrayList<>(toBeat);
    for (Mode start : rough) {
      double[] found = start.fit().parameters(0);
      List<double[]> parameters = new ArrayList<>();
      for (ScalingForm form : forms) {
        int known = parameters.isEmpty() ? ScalingForm.IRRELEVANT : WIDTH;
        parameters.add(form.lenient(Arrays.copyOf(found, known + 1)));
      }
      all.add(Mode.from(regression.at(parameters), FINE, goal(all)));
    }
    return new Optimum(
        forms,
        Collections.max(
            all.subList(toBeat.size(), all.size()), Comparator.comparingDouble(Mode::evidence)));
  }

  private static double goal(List<Mode> found) {
    return NEGLIGIBLE
        + found.stream().mapToDouble(m -> m.fit().cost()).min().orElse(Double.POSITIVE_INFINITY);
  }

  /** A few points of a few curves, so blurred that a start need not be exact to look good. */
  private static ScalingForm sketch(FitUnits frame, ObservableCurves bundle, Assumptions given) {
    double blur = BLUR * lastWithShape(bundle.curves()).range();
    List<Binning> bins =
        bundle.thinned(SKETCH_CURVES).curves().stream()
            .map(curve -> Binning.alongLength(curve, SKETCH_POINTS))
            .map(bin -> new Binning(bin.curve().map(y -> y.widened(blur)), bin.pooled()))
            .toList();
    return ScalingForm.of(frame, bundle, bins, given);
  }

  /** A point or two, as of the few runs that go on the longest, say nothing of where to look. */
  private static Curve lastWithShape(List<Curve> curves) {
    return curves.stream()
        .filter(curve -> curve.count() > 2)
        .reduce((a, b) -> b)
        .orElse(curves.get(curves.size() - 1));
  }

  /** The best start in each stretch of the largest curve, and of as much again beyond its ends. */
  private static List<Fit> starts(ScalingForm sketch) {
    Curve largest = lastWithShape(sketch.curves());
    List<Double> places = new ArrayList<>();
    if (sketch.isPinned()) {
      places.add(sketch.lenient()[CRITICAL]);
    } else {
      double low = sketch.frame().place(largest.low());
      double high = sketch.frame().place(largest.high());
      places.add(1.5 * low - 0.5 * high);
      Arrays.stream(largest.x()).map(sketch.frame()::place).forEach(places::add);
      places.add(1.5 * high - 0.5 * low);
    }
    Regression regression = new Regression(List.of(sketch), SHARED);
    List<Fit> starts = new ArrayList<>();
    for (int stretch = 0; stretch < STRETCHES; stretch++) {
      List<Fit> tried = new ArrayList<>();
      int count = places.size();
      for (double place :
          places.subList(stretch * count / STRETCHES, (stretch + 1) * count / STRETCHES)) {
        for (double factor : new double[] {0.6, 1.3}) {
          for (double width : new double[] {0.5, 0.1, 0.02}) {
            double[] p = sketch.lenient();
            p[CRITICAL] = place;
            p[INVERSE_NU] += Math.log(factor);
            p[WIDTH] = Math.log(width);
            tried.add(regression.at(List.of(p)));
          }
        }
      }
      tried.stream().min(Comparator.comparingDouble(Fit::cost)).ifPresent(starts::add);
    }
    return starts;
  }

  /** Without those that are negligible, or within two errors of a better one's critical point. */
  private static List<Mode> distinct(List<Mode> modes) {
    List<Mode> kept = new ArrayList<>();
    for (Mode mode :
        modes.stream().sorted(Comparator.comparingDouble(m -> -m.evidence())).toList()) {
      if (kept.isEmpty()
          || (mode.evidence() > kept.get(0).evidence() - NEGLIGIBLE
              && kept.stream().allMatch(better -> isApart(mode, better)))) {
        kept.add(mode);
      }
    }
    return kept;
  }

  private static boolean isApart(Mode mode, Mode better) {
    double distance = mode.fit().parameters(0)[CRITICAL] - better.fit().parameters(0)[CRITICAL];
    return Math.abs(distance) > 2 * better.width(CRITICAL);
  }
}
