package org.episweep.declared.engine.percolation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.episweep.declared.engine.Draws;
import org.episweep.declared.engine.Setting;
import org.episweep.declared.engine.WaitLaws;
import org.episweep.declared.rules.Dynamics;
import org.episweep.declared.rules.Expression;
import org.episweep.declared.rules.Expression.Variable;
import org.episweep.declared.rules.Faults;
import org.episweep.declared.rules.Ranges;
import org.episweep.declared.rules.Rates;
import org.episweep.declared.rules.Reaction;
import org.episweep.declared.rules.Wait;
import org.episweep.kernel.lattice.Lattice;
import org.episweep.kernel.model.InvalidPointException;
import org.jspecify.annotations.Nullable;

/**
 * The time that one rule takes to act at one point: a variate of mean 1, over the scale and the
 * local factor of its rate. The variate is a hash of the site or bond, which all points share.
 */
final class Delay {
  private static final int MOST_KEPT = 255;

  final double scale;

  /** The state that the rule gives its first site. */
  final int next;

  /** Whether the local factor reads nothing but the degree of the first site. */
  private final boolean followsDegree;

  /** The local factors that have been met, if it does. */
  private final double[] byDegree;

  private final Reaction rule;
  private final Expression rate;
  private final Setting setting;
  private final LocalFactors factors;
  private final int local;
  private final double[] constants;
  private final Wait.@Nullable Law law;
  private final double shape;

  Delay(Reaction rule, Expression rate, Setting setting, LocalFactors factors) {
    this.rule = rule;
    this.rate = rate;
    this.setting = setting;
    this.factors = factors;
    Factored factored = Factored.of(rate, setting);
    scale = factored.scaleAt(setting);
    local = factors.indexOf(factored.local());
    constants = factors.constants(setting.ranges());
    next = rule.after().first();
    followsDegree =
        Stream.ofNullable(factored.local())
            .flatMap(Expression::variables)
            .allMatch(name -> Dynamics.isDegree(name) || setting.dynamics().isConstant(name));
    byDegree = new double[Math.min(MOST_KEPT, setting.ranges().maxDegree()) + 1];
    Wait wait = rule.delay();
    law = wait == null ? null : wait.law();
    shape = rule.expressions().stream().skip(1).mapToDouble(setting.ranges()::constant).sum();
  }

  /** All that it depends on besides the scale. */
  Object form() {
    return List.of(
        rule, shape, isUniform() ? List.of() : Arrays.stream(constants).boxed().toList());
  }

  boolean isUniform() {
    return local == LocalFactors.NONE;
  }

  /** Whether all bonds from a source have one local factor, given which site of the rule it is. */
  boolean isOneForAllBonds(boolean fromFirst) {
    return isUniform() || (fromFirst && followsDegree);
  }

  boolean isExponential() {
    return law == null;
  }

  double variate(long key, long index) {
    return law == null
        ? Draws.exponential(key, index)
        : WaitLaws.draw(law, shape, Draws.bits(key, index));
  }

  /** The same for the bond that leads from a site in this way. */
  double variate(long key, int site, int way) {
    return law == null ? BondVariates.of(key, site, way) : variate(key, (long) way << 32 | site);
  }

  /** The local factor, where the rule has these first two sites. */
  double local(int site, int other) {
    if (isUniform()) {
      return 1;
    }
    double value = factors.value(local, site, other, constants);
    if (!(value > 0 && value <= Rates.LARGEST)) {
      check(value, site, other);
    }
    return value;
  }

  /** The same for a bond from a source, which is the rule's first site or else its second. */
  double local(int source, int target, boolean fromFirst, Lattice contacts) {
    if (!fromFirst) {
      return local(target, source);
    }
    return followsDegree ? localByDegree(source, contacts.degree(source)) : local(source, target);
  }

  /** The same for a rule that {@link #followsDegree}, at a site that has this one. */
  double localByDegree(int site, int degree) {
    if (degree >= byDegree.length) {
      return local(site, site);
    }
    if (byDegree[degree] == 0) {
      byDegree[degree] = local(site, site);
    }
    return byDegree[degree];
  }

  private void check(double value, int site, int other) {
    ToDoubleFunction<Variable> reader =
        name ->
            setting.dynamics().isConstant(name)
                ? setting.ranges().constant(name)
                : factors.value(factors.indexOf(name), site, other, constants);
    try {
      Faults.require(
          rule, 0, law == null ? value : 1 / value, () -> Ranges.values(rate.variables(), reader));
    } catch (InvalidPointException fault) {
      throw setting.ranges().inRun(fault);
    }
  }
}
