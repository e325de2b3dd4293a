package org.episweep.analysis.scaling.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.episweep.analysis.estimate.Concise;
import org.episweep.analysis.scaling.laws.Axis;
import org.episweep.analysis.scaling.laws.Determination;
import org.episweep.analysis.scaling.laws.FittedQuantity;
import org.episweep.analysis.scaling.laws.Limit;
import org.episweep.analysis.scaling.laws.Remark;
import org.episweep.analysis.scaling.laws.Trend;
import org.episweep.analysis.scaling.verdict.TransitionKind;
import org.episweep.analysis.statistics.Measured;
import org.episweep.kernel.model.Point;
import org.episweep.kernel.model.Warning;

/**
 * Puts findings into words. The sentences of remarks are in remarks.properties.
 *
 * @param binding the user's limits that leave data out; the advice is then to move the limit
 */
public record Wording(Set<Limit> binding) {
  private static final int MOST_LISTED = 6;

  /** The remarks whose first fact is the name of a quantity. */
  private static final Set<Remark.Kind> OF_A_QUANTITY =
      Set.of(
          Remark.Kind.NEEDS,
          Remark.Kind.SETTLES_EARLIER,
          Remark.Kind.DOES_NOT_VANISH,
          Remark.Kind.NO_KNOWN_CLASS,
          Remark.Kind.NEW_CLASS,
          Remark.Kind.UNCERTAIN_DIVISOR,
          Remark.Kind.SUM_RULE_BROKEN);

  private static final ResourceBundle SENTENCES =
      ResourceBundle.getBundle(Wording.class.getPackageName() + ".remarks", Locale.ROOT);

  String of(List<Remark> remarks) {
    return remarks.stream().map(this::of).collect(Collectors.joining("; "));
  }

  /** Remarks of one kind share a topic. A model's caveats have nothing in common. */
  Warning warning(Remark remark) {
    String text = of(remark);
    return Warning.worded(remark.kind() == Remark.Kind.CAVEAT ? text : remark.kind().name(), text);
  }

  /** In a sentence, {axis}, {axes} and {remedy} are those of the remark's axis. */
  String of(Remark remark) {
    String sentence = sentence(remark);
    List<Object> facts = new ArrayList<>();
    for (Object fact : remark.facts()) {
      if (fact instanceof Axis axis) {
        String name = of(axis).replace('_', ' ');
        sentence =
            sentence
                .replace("{axis}", name)
                .replace("{axes}", name + "s")
                .replace("{remedy}", remedy(axis));
      } else {
        facts.add(fact(remark, fact));
      }
    }
    return sentence.formatted(facts.toArray());
  }

  String sentence(Remark remark) {
    return switch (remark.kind()) {
      case NOISE_ESTIMATED -> estimatedNoise(remark.facts().contains(true));
      case ASSUMES -> "assuming " + ", %s = %s".repeat(remark.facts().size() / 2).substring(2);
      default ->
          SENTENCES
              .getString(remark.kind().name())
              .replace("{more values}", moreValues())
              .replace("{extend below}", below("extend it"))
              .replace("{extend above}", above("extend it"))
              .replace("{add below}", below("add points"))
              .replace("{add above}", above("add points"));
    };
  }

  private String moreValues() {
    return binding.contains(Limit.MIN_CONTROL)
        ? "lower min_control, which leaves data out"
        : unlessBound(Limit.MAX_CONTROL, "add values between %s and %s, and beyond them");
  }

  private String below(String advice) {
    boolean bound = binding.contains(Limit.MIN_CONTROL);
    return (bound ? "lower min_control, which leaves out points" : advice) + " below";
  }

  private String above(String advice) {
    boolean bound = binding.contains(Limit.MAX_CONTROL);
    return (bound ? "raise max_control, which leaves out points" : advice) + " above";
  }

  private String unlessBound(Limit limit, String advice) {
    return binding.contains(limit) ? "raise " + limit.key() + ", which leaves data out" : advice;
  }

  /** The run that would test an estimate further. */
  String nextRun(Trend trend) {
    String next = rounded(trend.next(), 2);
    return "to settle it, "
        + switch (trend.axis()) {
          case SIZE -> unlessBound(Limit.MAX_SIZE, "add sizes up to " + rounded(trend.next(), 6));
          case TIME ->
              unlessBound(
                  Limit.MAX_TIME, "run to t = " + next + " on a lattice large enough for it");
          case DISTANCE -> "add points within " + next + " of the transition";
          case CLUSTER_SIZE, CONTROL -> remedy(trend.axis());
        };
  }

  static String of(Trend trend) {
    String scales =
        switch (trend.axis()) {
          case SIZE -> "with sizes up to " + rounded(trend.upTo(), 6);
          case TIME -> "with times up to " + rounded(trend.upTo(), 2);
          case CLUSTER_SIZE -> "with clusters up to " + rounded(trend.upTo(), 2);
          case DISTANCE, CONTROL -> "with points no nearer than " + rounded(trend.upTo(), 2);
        };
    return scales + " it was " + Concise.format(trend.before().value(), trend.before().error());
  }

  public static String of(TransitionKind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static String estimatedNoise(boolean absolute) {
    return "the table has no errors, so the noise is estimated from the fit, as %s"
        + (absolute ? "" : "%% of each value")
        + ", and more where the points scatter more";
  }

  private static String fact(Remark remark, Object fact) {
    if (fact instanceof Double number) {
      return switch (remark.kind()) {
        case ASSUMES -> Point.text(number);
        case SCATTERS, MISFIT, NOISE_ESTIMATED, CROSSOVER -> rounded(number, 2);
        case LEADS_BELOW_GRID, LEADS_ABOVE_GRID, SEVERAL, PAIR_CROSSES_OFTEN ->
            remark.facts().contains(number) ? rounded(number, 6) : guess(number, remark);
        default -> rounded(number, 6);
      };
    }
    if (fact instanceof List<?> list) {
      String first =
          list.stream()
              .limit(MOST_LISTED)
              .map(item -> fact(remark, item))
              .collect(Collectors.joining(", "));
      int more = list.size() - MOST_LISTED;
      return more > 0 ? first + " and " + more + " more" : first;
    }
    if (fact instanceof Measured measured) {
      return Concise.format(measured.value(), measured.error());
    }
    if (fact instanceof TransitionKind kind) {
      return of(kind);
    }
    if (OF_A_QUANTITY.contains(remark.kind()) && fact.equals(remark.facts().get(0))) {
      return fact.equals(Estimate.CRITICAL_POINT) ? "the critical point" : symbol(fact.toString());
    }
    return fact instanceof FittedQuantity subject ? of(subject) : fact.toString();
  }

  /** A quantity as it is printed: beta/nu for beta_over_nu. */
  public static String symbol(String quantity) {
    return quantity.replace("one_over_", "1/").replace("_over_", "/").replace("_plus_", "+");
  }

  /** A guess has only the digits that tell it from the other numbers in its sentence. */
  private static String guess(double value, Remark remark) {
    double gap =
        remark.facts().stream()
            .flatMap(fact -> fact instanceof List<?> list ? list.stream() : Stream.of(fact))
            .mapToDouble(other -> Math.abs((Double) other - value))
            .filter(distance -> distance > 0)
            .min()
            .orElse(Math.abs(value));
    int digits = 2;
    while (digits < 6 && Math.abs(Double.parseDouble(rounded(value, digits)) - value) > gap / 4) {
      digits++;
    }
    return rounded(value, digits);
  }

  private static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? Point.text(BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue())
        : Point.text(value);
  }

  private String remedy(Axis axis) {
    return switch (axis) {
      case SIZE -> unlessBound(Limit.MAX_SIZE, "add larger sizes");
      case TIME -> unlessBound(Limit.MAX_TIME, "run for longer");
      case CLUSTER_SIZE -> unlessBound(Limit.MAX_SIZE, "add a larger size");
      case DISTANCE, CONTROL -> "add points";
    };
  }

  static String of(Axis axis) {
    return axis.name().toLowerCase(Locale.ROOT);
  }

  static String of(Determination.Method method) {
    return method.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  static String of(FittedQuantity subject) {
    String names = String.join(" and ", subject.names());
    return switch (subject.aspect()) {
      case VALUE -> names;
      case SLOPE -> "slope of " + names;
      case LOG_SLOPE -> "slope of ln " + names;
      case TIME_SLOPE -> "local slope of " + names;
      case PEAK_PLACE -> "place of the peak of " + names;
      case PEAK_HEIGHT -> "height of the peak of " + names;
    };
  }
}
