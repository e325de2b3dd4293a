package org.episweep.declared.rules;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.episweep.kernel.model.InvalidPointException;
import org.episweep.kernel.model.Point;

/** The rates of the rules at one point, for each degree that a site can have there. */
public final class Rates {
  /** Sums of larger rates over a lattice could overflow. */
  public static final double LARGEST = 1e100;

  /** A site in a state that is not active may be tried this often before it changes. */
  private static final double TRIES_IN_OTHER_STATE = 1024;

  private final RuleSet rules;
  private final int[] degrees;

  /** By rule and degree, from the least on; one entry if the degree does not matter. */
  private final double[][] values;

  private final double[] largest;

  /**
   * Evaluates the rates.
   *
   * @param degrees ascending
   * @throws InvalidPointException if one is negative or not finite; it names the rule's text
   */
  public Rates(RuleSet rules, Point point, int[] degrees) {
    this.rules = rules;
    this.degrees = degrees;
    values = new double[rules.rules().size()][];
    for (int index = 0; index < values.length; index++) {
      Rule rule = rules.rules().get(index);
      if (rule.usesDegree()) {
        values[index] = new double[maxDegree() - degrees[0] + 1];
        for (int degree : degrees) {
          values[index][degree - degrees[0]] =
              degree == 0 && rule.isPair() ? 0 : evaluate(rule, point, degree);
        }
      } else {
        values[index] = new double[] {evaluate(rule, point, 0)};
      }
    }
    largest = Arrays.stream(values).mapToDouble(StatUtils::max).toArray();
  }

  private Rates(Rates rates, double time) {
    rules = rates.rules;
    degrees = rates.degrees;
    values =
        Arrays.stream(rates.values)
            .map(byDegree -> MathArrays.scale(time, byDegree))
            .toArray(double[][]::new);
    largest = MathArrays.scale(time, rates.largest);
  }

  /** The same rates with this many sweeps as the unit of time. */
  public Rates per(double sweeps) {
    return new Rates(this, sweeps);
  }

  private static double evaluate(Rule rule, Point point, int degree) {
    ToDoubleFunction<Expression.Variable> named =
        name -> Dynamics.isDegree(name) ? degree : point.real(name.toString());
    double rate = rule.rate().value(named);
    if (rate >= 0 && rate <= LARGEST) {
      return rate;
    }
    throw Faults.invalid("rate", rule.text(), rate, Ranges.values(rule.rate().variables(), named));
  }

  public RuleSet rules() {
    return rules;
  }

  /** The degrees that a site can have, ascending. */
  public IntStream degrees() {
    return Arrays.stream(degrees);
  }

  public int maxDegree() {
    return degrees[degrees.length - 1];
  }

  public boolean isRegular() {
    return degrees.length == 1;
  }

  /** The rate of the rule with this index where its first site has this degree. */
  public double of(int rule, int degree) {
    return values[rule][values[rule].length == 1 ? 0 : degree - degrees[0]];
  }

  public double largest(int rule) {
    return largest[rule];
  }

  /** The largest rates of the rules that are in force. */
  public DoubleSummaryStatistics speeds() {
    return Arrays.stream(largest).filter(rate -> rate > 0).summaryStatistics();
  }

  /** The rules whose rate is not always 0. */
  public Stream<Rule> inForce() {
    return IntStream.range(0, values.length)
        .filter(i -> largest(i) > 0)
        .mapToObj(rules.rules()::get);
  }

  /** Whether no site can become active while none is. */
  public boolean isAbsorbing() {
    return inForce().noneMatch(rules::makesActiveFromNone);
  }

  /** Whether a lattice that is all background changes. */
  public boolean isBackgroundBusy() {
    return inForce()
        .anyMatch(
            rule -> rule.first() == RuleSet.BACKGROUND && rule.second() <= RuleSet.BACKGROUND);
  }

  /** The least rate, over the degrees, at which a site leaves this state by itself. */
  public double leastSpontaneous(int state) {
    return degrees().mapToDouble(degree -> spontaneous(state, degree)).min().orElse(0);
  }

  /**
   * The rate at which the slowest active state is left. For one that is left only through
   * neighbours, that of the slowest rule stands in.
   */
  public double slowestActivePace() {
    double slowestRule = speeds().getCount() == 0 ? 0 : speeds().getMin();
    return IntStream.range(0, rules.states().size())
        .filter(rules::isActive)
        .mapToDouble(this::leastSpontaneous)
        .map(leaving -> leaving > 0 ? leaving : slowestRule)
        .min()
        .orElse(0);
  }

  /**
   * The tries for each site and sweep past which nearly all are wasted on the slowest state.
   *
   * @param inActiveState how often an active site may be tried before it changes
   */
  public double usefulTries(double inActiveState) {
    double useful = inActiveState * slowestActivePace();
    for (int state = 1; state < rules.states().size(); state++) {
      double leaving = leastSpontaneous(state);
      if (!rules.isActive(state) && leaving > 0) {
        useful = Math.min(useful, TRIES_IN_OTHER_STATE * leaving);
      }
    }
    return useful;
  }

  /**
   * The same for a lattice on which a slow state may also be slow to fill, and then holds few
   * sites.
   */
  public double usefulTriesOfAllSites(double inActiveState) {
    double tries = inActiveState;
    for (int state = 1; state < rules.states().size(); state++) {
      double leaving = leastSpontaneous(state);
      if (!rules.isActive(state) && leaving > 0) {
        tries = Math.min(tries, TRIES_IN_OTHER_STATE * leaving / (leaving + entering(state)));
      }
    }
    return tries * slowestActivePace();
  }

  /** A bound on the rate at which a site gets into a state. */
  private double entering(int state) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      Rule rule = rules.rules().get(i);
      boolean enters =
          (rule.firstAfter() == state && rule.first() != state)
              || (rule.secondAfter() == state && rule.second() != state);
      sum += enters ? largest(i) * (rule.isPair() ? maxDegree() : 1) : 0;
    }
    return sum;
  }

  private double spontaneous(int state, int degree) {
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      Rule rule = rules.rules().get(i);
      sum += rule.first() == state && !rule.isPair() ? of(i, degree) : 0;
    }
    return sum;
  }
}
