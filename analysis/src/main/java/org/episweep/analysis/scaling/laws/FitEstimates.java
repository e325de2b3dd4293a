package org.episweep.analysis.scaling.laws;

import static org.episweep.analysis.scaling.laws.Determination.CRITICAL_POINT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.episweep.analysis.scaling.fit.Curve;
import org.episweep.analysis.scaling.fit.Diagnosis;
import org.episweep.analysis.scaling.fit.FormComparison;
import org.episweep.analysis.scaling.fit.HoldOut;
import org.episweep.analysis.scaling.fit.ScalingFit;
import org.episweep.analysis.scaling.fit.Significance;
import org.episweep.analysis.scaling.laws.Determination.Basis;
import org.episweep.analysis.scaling.laws.Determination.Method;
import org.episweep.analysis.scaling.laws.Remark.Kind;
import org.episweep.analysis.scaling.verdict.TransitionKind;
import org.episweep.analysis.statistics.Goodness;
import org.episweep.analysis.statistics.Measured;
import org.jspecify.annotations.Nullable;

/** Tests a {@link JointFit} that has been run, and offers its results with what is amiss. */
final class FitEstimates {
  private final Findings findings;
  private final JointFit joint;
  private final Axis axis;
  private final List<Remark> remarks;
  private final Map<FittedQuantity, Double> qualities = new HashMap<>();
  private @Nullable HoldOut holdOut;

  /** The remarks stand beside each of its results. */
  FitEstimates(Findings findings, JointFit joint, List<Remark> remarks) {
    this.findings = findings;
    this.joint = joint;
    this.remarks = new ArrayList<>(remarks);
    axis = joint.axis();
  }

  JointFit joint() {
    return joint;
  }

  /**
   * Tests the fit, names the kind of transition, and offers the critical point unless it was given.
   */
  void locate() {
    test();
    joint.forms().ifPresent(this::nameKind);
    if (!joint.isPinned()) {
      joint.forms().ifPresentOrElse(this::offerCriticalPoint, this::refuseCriticalPoint);
    }
  }

  /** Tests the fit, if there is one, on scales that it has not seen, and notes what is amiss. */
  void test() {
    joint.forms().map(FormComparison::quoted).ifPresent(this::test);
  }

  private void test(ScalingFit fit) {
    if (fit.countsNodes() && !joint.isPinned()) {
      remarks.add(Kind.IN_NODES.of());
    }
    holdOut = HoldOut.of(fit).orElse(null);
    if (IntStream.range(0, joint.subjects().size()).allMatch(i -> fit.curves(i).size() == 2)) {
      remarks.add(Kind.TWO_SCALES.of(axis));
    } else if (holdOut == null) {
      remarks.add(Kind.UNTESTED.of(axis, HoldOut.FEWEST_KEPT + 1.0));
    } else if (!holdOut.predicts(fit)) {
      remarks.add(Kind.NOT_PREDICTED.of(axis));
    }
    if (fit.drifts()) {
      remarks.add(Kind.DRIFTS.of(axis));
    }
    for (FittedQuantity subject : joint.subjects()) {
      Goodness goodness = fit.goodness(joint.index(subject));
      double miss = Math.sqrt(goodness.perDof());
      // Errors are themselves estimates, so a smaller miss may be theirs and not the form's.
      if (goodness.isPoor() && miss > Significance.FAILED) {
        remarks.add(Kind.MISFIT.of(subject, miss));
      } else {
        scatter(subject, goodness).ifPresent(remarks::add);
      }
      if (fit.kind() != TransitionKind.DISCONTINUOUS
          && fit.surface(joint.index(subject)).isFarFromScaling()) {
        remarks.add(Kind.FAR_FROM_SCALING.of(subject, axis));
      }
    }
  }

  static Optional<Remark> scatter(FittedQuantity subject, Goodness goodness) {
    return goodness.isPoor()
        ? Optional.of(Kind.SCATTERS.of(subject, Math.sqrt(goodness.perDof())))
        : Optional.empty();
  }

  /** Takes over the doubts on a value that the fit rests on. */
  void inherit(Determination given) {
    given.doubts().stream().filter(doubt -> !remarks.contains(doubt)).forEach(remarks::add);
  }

  private void nameKind(FormComparison forms) {
    findings.name(forms.quoted().kind());
    if (forms.possible().size() > 1) {
      findings.doubtKind(Kind.KINDS_FIT.of(forms.possible().stream().sorted().toList(), axis));
    }
  }

  private void refuseCriticalPoint() {
    Diagnosis diagnosis = joint.diagnosis();
    findings.guide(
        new SearchAdvice(diagnosis.verdict(), diagnosis.low(), diagnosis.high(), List.of()));
    findings.offer(
        Determination.missing(CRITICAL_POINT, joint.lead(), Method.SCALING_FIT, joint.refusal()));
  }

  private void offerCriticalPoint(FormComparison forms) {
    FittedQuantity lead = joint.lead();
    offer(forms, CRITICAL_POINT, lead, lead, ScalingFit.POINT, UnaryOperator.identity());
    new GridCheck(findings, axis, joint.readings())
        .run(joint.leadBundle(), forms.quoted(), joint.diagnosis());
    findings.provable(
        new CurveBends(
            lead,
            joint.leadBundle().logarithmic(),
            forms.quoted().surface(0),
            forms.criticalPoint(),
            findings.guidance().scales()));
  }

  /** Offers a function of the power of the scale at which curves steepen. */
  void offerGrowth(String quantity, FittedQuantity shown, UnaryOperator<Measured> function)
      throws Unavailable {
    FormComparison forms = joint.require(joint.lead());
    if (!forms.quoted().resolvesGrowth()) {
      throw Kind.SLOPES_UNRESOLVED.failure();
    }
    offer(forms, quantity, shown, joint.lead(), ScalingFit.GROWTH, function);
  }

  /** Offers an observable's power of the scale or, if it is dimensionless, its critical value. */
  void offerOwn(String quantity, FittedQuantity subject, int sign) throws Unavailable {
    offer(
        joint.require(subject),
        quantity,
        subject,
        subject,
        joint.result(subject),
        own -> own.times(sign));
  }

  private void offer(
      FormComparison all,
      String quantity,
      FittedQuantity shown,
      FittedQuantity fitted,
      int result,
      UnaryOperator<Measured> function) {
    ScalingFit found = all.quoted();
    List<Curve> curves = found.curves(joint.index(fitted));
    double largest = curves.get(curves.size() - 1).scale();
    Goodness goodness = found.goodness(joint.index(fitted));
    double quality =
        axis == Axis.SIZE
            ? qualities.computeIfAbsent(fitted, key -> found.surface(joint.index(key)).quality())
            : Double.NaN;
    Basis basis = new Basis(axis, curves.get(0).scale(), largest, goodness, found.omega(), quality);
    Measured value =
        result == ScalingFit.POINT
            ? all.criticalPoint()
            : function.apply(found.results().get(result));
    Trend trend =
        holdOut == null
            ? null
            : new Trend(
                axis,
                axis.end(holdOut.upTo()),
                function.apply(holdOut.results().get(result)),
                found.countsNodes() ? Axis.MORE_NODES * largest : axis.next(largest));
    findings.offer(
        new Determination(quantity, shown, Method.SCALING_FIT, value, remarks, basis, trend));
    for (ScalingFit.Cut cut : found.cuts()) {
      findings.aside(
          new Determination(
              quantity,
              shown,
              Method.SCALING_FIT,
              function.apply(cut.results().get(result)),
              List.of(),
              new Basis(axis, cut.least(), largest, Goodness.UNTESTED, found.omega(), Double.NaN)));
    }
  }
}
