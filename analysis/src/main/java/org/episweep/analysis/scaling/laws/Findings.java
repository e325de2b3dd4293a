package org.episweep.analysis.scaling.laws;

import static org.episweep.analysis.scaling.laws.Determination.CRITICAL_POINT;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.episweep.analysis.scaling.laws.Determination.Method;
import org.episweep.analysis.scaling.verdict.TransitionKind;
import org.episweep.analysis.scaling.verdict.Verdict;
import org.episweep.analysis.statistics.Measured;
import org.jspecify.annotations.Nullable;

/**
 * Collects what the laws give for one family. Of the determinations offered for a quantity, the
 * first that has a value is preferred, or else the first.
 */
public final class Findings {
  private final Map<String, List<Determination>> offered = new LinkedHashMap<>();
  private final List<Determination> asides = new ArrayList<>();
  private final List<FitDetail> details = new ArrayList<>();
  private final Set<Remark> warnings = new LinkedHashSet<>();
  private final Set<Remark> general = new LinkedHashSet<>();
  private final Set<Limit> binding = EnumSet.noneOf(Limit.class);
  private TransitionKind kind = TransitionKind.UNDECIDED;
  private SearchAdvice guidance = SearchAdvice.NONE;
  private SearchAdvice.Runs runs = SearchAdvice.Runs.UNKNOWN;
  private LineData lineData = new LineData(new double[0], List.of(), List.of());

  private BracketProof.@Nullable Reader bendReader;
  private Proof proof = Proof.NOT_ASKED;
  private boolean countsNodes;

  /** A step that may find that it has no answer. */
  interface Step {
    void run() throws Unavailable;
  }

  /** Runs a step for an exponent; if it has no answer, that gets an empty value with the reason. */
  void attempt(String quantity, FittedQuantity subject, Method method, Step step) {
    try {
      if (kind == TransitionKind.DISCONTINUOUS) {
        throw Remark.Kind.NO_EXPONENTS.failure();
      }
      step.run();
    } catch (Unavailable e) {
      offer(Determination.missing(quantity, subject, method, e.reason()));
    }
  }

  void offer(Determination determination) {
    offered.computeIfAbsent(determination.quantity(), q -> new ArrayList<>()).add(determination);
  }

  /** Records a determination that is never preferred. */
  void aside(Determination determination) {
    asides.add(determination);
  }

  /** Takes a quantity as the user gave it, unless that is NaN. */
  void give(String quantity, double value) {
    if (!Double.isNaN(value)) {
      List<Remark> remarks = List.of(Remark.Kind.GIVEN.of());
      offer(
          new Determination(
              quantity, FittedQuantity.NONE, Method.GIVEN, Measured.exact(value), remarks, null));
    }
  }

  void add(FitDetail detail) {
    details.add(detail);
  }

  void warn(Remark warning) {
    warnings.add(warning);
  }

  /** Says this beside every value that is estimated, before now or after. */
  void qualify(Remark remark) {
    general.add(remark);
  }

  /** Says this beside the values that have been estimated up to now. */
  void qualifySoFar(Remark remark) {
    offered
        .values()
        .forEach(
            all ->
                all.replaceAll(one -> one.method() == Method.GIVEN ? one : one.qualified(remark)));
  }

  /** Notes that powers of the size are those of a number of nodes. */
  void countNodes() {
    countsNodes = true;
  }

  public boolean countsNodes() {
    return countsNodes;
  }

  void name(TransitionKind shown) {
    kind = shown;
  }

  /** Says beside every value why the kind of transition is in doubt after all. */
  void doubtKind(Remark reason) {
    kind = TransitionKind.UNDECIDED;
    qualify(reason);
  }

  /** Notes that a limit of the user's leaves data out, so that no advice asks for them again. */
  void bind(Limit limit) {
    binding.add(limit);
  }

  /** Keeps the guidance of the first method that finds the transition or can point towards it. */
  void guide(SearchAdvice next) {
    if (guidance.verdict() == Verdict.TOO_FEW_DATA
        || (guidance.verdict() != Verdict.FOUND && next.verdict() == Verdict.FOUND)) {
      guidance = next;
    }
  }

  /** Keeps the way to read proof runs of the first method that finds the transition. */
  void provable(BracketProof.Reader reader) {
    if (bendReader == null) {
      bendReader = reader;
    }
  }

  BracketProof.@Nullable Reader bendReader() {
    return bendReader;
  }

  void conclude(Proof found, Remark remark) {
    proof = found;
    offered
        .getOrDefault(CRITICAL_POINT, new ArrayList<>())
        .replaceAll(one -> one.qualified(remark));
  }

  void observe(SearchAdvice.Runs seen) {
    runs = seen;
  }

  void keep(LineData data) {
    lineData = data;
  }

  /** The preferred determination of a quantity so far. */
  Optional<Determination> preferred(String quantity) {
    return Optional.ofNullable(offered.get(quantity)).map(Findings::preferredOf);
  }

  /** What keeps the preferred value of a quantity from being settled, so far. */
  List<Remark> doubts(String quantity) {
    return preferred(quantity).map(this::withGeneralRemarks).stream()
        .flatMap(found -> found.doubts().stream())
        .toList();
  }

  /** The first quantity that was estimated, if it has a value and is in no doubt. */
  Optional<Determination> settledLead() {
    return offered.values().stream()
        .map(Findings::preferredOf)
        .filter(found -> found.method() != Method.GIVEN)
        .findFirst()
        .filter(found -> found.value() != null && doubts(found.quantity()).isEmpty());
  }

  private Determination withGeneralRemarks(Determination found) {
    Determination all = found;
    for (Remark remark : general) {
      all = found.method() == Method.GIVEN ? all : all.qualified(remark);
    }
    return all;
  }

  /** The preferred value of a quantity so far, if it has one. */
  @Nullable Measured find(String quantity) {
    return preferred(quantity).map(Determination::value).orElse(null);
  }

  Measured require(String quantity) throws Unavailable {
    Measured value = find(quantity);
    if (value == null) {
      throw Remark.Kind.NEEDS.failure(quantity);
    }
    return value;
  }

  private static Determination preferredOf(List<Determination> all) {
    return all.stream().filter(one -> one.value() != null).findFirst().orElse(all.get(0));
  }

  /** For each quantity, the preferred determination and then all others. */
  public List<List<Determination>> byQuantity() {
    List<List<Determination>> quantities = new ArrayList<>();
    offered.forEach(
        (quantity, all) -> {
          List<Determination> ordered = new ArrayList<>(all);
          ordered.add(0, ordered.remove(ordered.indexOf(preferredOf(all))));
          ordered.replaceAll(this::withGeneralRemarks);
          asides.stream().filter(aside -> aside.quantity().equals(quantity)).forEach(ordered::add);
          quantities.add(ordered);
        });
    return quantities;
  }

  public TransitionKind kind() {
    return kind;
  }

  public Set<Limit> binding() {
    return binding;
  }

  public List<FitDetail> details() {
    return details;
  }

  public Set<Remark> warnings() {
    return warnings;
  }

  public SearchAdvice guidance() {
    return guidance.with(runs, proof);
  }

  public LineData lineData() {
    return lineData;
  }
}
