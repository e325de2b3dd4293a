package org.episweep.declared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.episweep.declared.earlier.EarlierStreams;
import org.episweep.declared.engine.Setting;
import org.episweep.declared.engine.list.ListEngine;
import org.episweep.declared.engine.list.ListReweighting;
import org.episweep.declared.measure.Measures;
import org.episweep.declared.rules.Dynamics;
import org.episweep.declared.rules.RuleSet;
import org.episweep.declared.theory.Theory;
import org.episweep.kernel.lattice.Adjacency;
import org.episweep.kernel.lattice.GraphFile;
import org.episweep.kernel.lattice.LatticeParameters;
import org.episweep.kernel.lattice.LatticeSampler;
import org.episweep.kernel.lattice.NetworkParameters;
import org.episweep.kernel.model.Blueprint;
import org.episweep.kernel.model.Column;
import org.episweep.kernel.model.DiagnosingModel;
import org.episweep.kernel.model.Disorder;
import org.episweep.kernel.model.Kernel;
import org.episweep.kernel.model.Means;
import org.episweep.kernel.model.Observable;
import org.episweep.kernel.model.Parameter;
import org.episweep.kernel.model.Point;
import org.episweep.kernel.model.Prediction;
import org.episweep.kernel.model.Schedule;
import org.episweep.kernel.model.Warning;
import org.episweep.kernel.protocol.Protocol;
import org.episweep.kernel.protocol.ProtocolColumns;
import org.episweep.kernel.protocol.ProtocolObservables;
import org.episweep.kernel.protocol.ProtocolParameters;
import org.episweep.kernel.protocol.Reweighting;
import org.episweep.kernel.scaling.Law;
import org.episweep.kernel.scaling.Scaling;

/** A model that a config defines by local rules, on any lattice. */
public final class DeclaredModel implements DiagnosingModel {
  private final Declaration declaration;
  private final Function<GraphFile, Adjacency> graphs;
  private final Dynamics dynamics;
  private final Optional<RuleSet> ruleSet;
  private final LatticeParameters lattices;
  private final List<Parameter> parameters;
  private final List<Column> columns;
  private final Theory theory;
  private final ListReweighting reweighting = new ListReweighting(this::setting);
  private final boolean canReweight;
  private final Engines engines = new Engines();

  /**
   * A model whose names have been checked.
   *
   * @param graphs loads a graph when a kernel needs it
   */
  public DeclaredModel(Declaration declaration, Function<GraphFile, Adjacency> graphs) {
    this.declaration = declaration;
    this.graphs = graphs;
    dynamics = Dynamics.of(declaration.definition());
    ruleSet = RuleSet.of(dynamics);
    lattices = new LatticeParameters(declaration.graphs());
    List<Parameter> all = new ArrayList<>(lattices.shape());
    all.addAll(
        List.of(
            ProtocolParameters.protocol(Protocol.values()),
            Engines.METHOD,
            Parameter.choice("origin", List.of("random", "centre"), "where an outbreak starts")
                .withDefault("random"),
            ProtocolParameters.SWEEPS.optional(),
            ProtocolParameters.WARMUP,
            ProtocolParameters.HISTORY,
            ProtocolParameters.INITIAL_INFECTED,
            Schedule.spacing("log"),
            Schedule.points(50),
            LatticeParameters.size()));
    canReweight = all.addAll(ListReweighting.parameters(dynamics.parameters()));
    all.addAll(NetworkParameters.besides(dynamics.parameters()));
    all.addAll(LatticeParameters.dilutions());
    for (String name : dynamics.parameters()) {
      all.add(
          Parameter.real(
                  name,
                  Double.NEGATIVE_INFINITY,
                  Double.POSITIVE_INFINITY,
                  "a parameter of the rules")
              .asCoupled());
    }
    parameters = List.copyOf(all);
    Measures measures = new Measures(dynamics);
    columns =
        Stream.of(
                ProtocolColumns.all(
                    measures.columns(Protocol.DECAY), measures.columns(Protocol.STATIONARY)),
                ProtocolColumns.OUTBREAK,
                ProtocolColumns.QUASI_STATIONARY,
                Reweighting.COLUMNS,
                List.of(ListEngine.EXCESS))
            .flatMap(List::stream)
            .toList();
    theory = new Theory(dynamics, graphs);
  }

  public Declaration declaration() {
    return declaration;
  }

  @Override
  public Optional<Blueprint> blueprint() {
    return Optional.of(declaration);
  }

  @Override
  public Adjacency load(GraphFile graph) {
    return graphs.apply(graph);
  }

  /** The names of what is reported under some protocol, and is no column. */
  public List<String> derivedNames() {
    return DeclaredLaws.derivedNames(dynamics);
  }

  Setting setting(Point point) {
    return Setting.of(point, lattices.ensemble(point), dynamics, ruleSet);
  }

  @Override
  public String name() {
    return declaration.definition().name();
  }

  @Override
  public String summary() {
    return String.join("; ", declaration.definition().rules());
  }

  /** {@link EarlierStreams} has the others. */
  @Override
  public int streamVersion() {
    return 3;
  }

  /** A graph enters by its content, and the model's name not at all. */
  @Override
  public String streamName(Point point) {
    return declaration.definition().text()
        + lattices.ensemble(point).graphs().stream()
            .map(GraphFile::digest)
            .collect(Collectors.joining());
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public Point complete(Point given) {
    Setting setting = setting(lattices.complete(given));
    PointCheck.run(setting, engines);
    Point point = ProtocolParameters.complete(setting.point(), setting.ensemble().sites());
    if (!isReweighted(point)) {
      return canReweight ? point.without(ListReweighting.CONTROL) : point;
    }
    Point named =
        point.has(ListReweighting.CONTROL)
            ? point
            : point.with(ListReweighting.CONTROL, firstRate().orElseThrow());
    reweighting.check(named);
    return named;
  }

  private boolean isReweighted(Point point) {
    return canReweight && Reweighting.applies(point);
  }

  /** The likeliest control among the rates. */
  private Optional<String> firstRate() {
    return declaration.controls().stream().filter(dynamics.parameters()::contains).findFirst();
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public double[] times(Point point) {
    return Protocol.times(point);
  }

  @Override
  public OptionalInt sites(Point point) {
    return OptionalInt.of(lattices.ensemble(point).sites());
  }

  @Override
  public Disorder disorder(Point point) {
    Disorder lattice = LatticeParameters.disorder(point);
    int files = lattices.ensemble(point).samples();
    return new Disorder(
        lattice.quenched() || files > 1 || !dynamics.drawn().isEmpty(),
        lattice.runsPerSample(),
        files > 1 ? files : 0);
  }

  @Override
  public int lanes(Point point) {
    Setting setting = setting(point);
    return isReweighted(point) ? Reweighting.LANES : engines.remembered(setting).lanes(setting);
  }

  @Override
  public Object bundle(Point point) {
    if (isReweighted(point)) {
      return reweighting.at(point).reference(point);
    }
    Setting setting = setting(point);
    return List.of(
        point.uncoupled(),
        setting.ensemble(),
        engines.remembered(setting).name(),
        setting.isAbsorbing(),
        setting.ticksInSweep());
  }

  @Override
  public double seconds(List<Point> points) {
    return Costs.seconds(setting(points.get(points.size() - 1)), points.size());
  }

  @Override
  public long bytes(List<Point> points) {
    return Costs.bytes(setting(points.get(0)), points);
  }

  @Override
  public Kernel kernel(List<Point> points) {
    List<Setting> settings = points.stream().map(this::setting).toList();
    LatticeSampler sampler = sampler(settings.get(0));
    return isReweighted(points.get(0))
        ? reweighting.kernel(points, sampler)
        : engines.remembered(settings.get(0)).kernel(settings, sampler);
  }

  @Override
  public Optional<Kernel> earlierKernel(Point point, int streamVersion) {
    Setting setting = setting(point);
    return EarlierStreams.kernel(setting, sampler(setting), streamVersion);
  }

  private LatticeSampler sampler(Setting setting) {
    return new LatticeSampler(
        setting.ensemble(), graphs, setting.point().whole("runs_per_lattice"));
  }

  @Override
  public List<Observable> observables(Point point, Point options) {
    return DeclaredLaws.observables(setting(point), disorder(point), isReweighted(point));
  }

  /**
   * Why no transition is looked for at a point, if nothing is absorbing there and there is no
   * order.
   */
  public Optional<Warning> whyNotAbsorbing(Point point) {
    boolean neverHasSource =
        ruleSet.map(set -> set.rules().stream().noneMatch(set::makesActiveFromNone)).orElse(false);
    if (neverHasSource || dynamics.order().isPresent()) {
      return Optional.empty();
    }
    Setting setting = setting(point);
    return setting.isAbsorbing()
        ? Optional.empty()
        : Optional.of(Warning.Kind.NOT_ABSORBING.of(PointCheck.whyNotAbsorbing(setting)));
  }

  @Override
  public List<Warning> diagnose(Point point, Point options, Means means) {
    List<Warning> warnings = new ArrayList<>(ProtocolObservables.diagnose(point, means));
    whyNotAbsorbing(point).ifPresent(warnings::add);
    if (isReweighted(point)) {
      warnings.addAll(reweighting.at(point).diagnose(point, means));
    }
    if (Protocol.of(point) == Protocol.STATIONARY
        && ruleSet.isEmpty()
        && Double.isNaN(means.of(ProtocolColumns.INFECTED))) {
      warnings.add(
          Warning.worded(
              "extinct start",
              "averages are left empty: every run was extinct at its start; put more that is"
                  + " active under start, or raise L"));
    }
    return warnings;
  }

  @Override
  public Scaling scaling(Point point) {
    Setting setting = setting(point);
    if (!setting.isAbsorbing() && dynamics.order().isEmpty()) {
      return Scaling.NONE;
    }
    List<Law> laws = new ArrayList<>(DeclaredLaws.laws(setting, declaration.graphs()));
    if (isReweighted(point)) {
      laws.add(reweighting.at(point).law());
    }
    return new Scaling(controls(point), "L", laws);
  }

  /** Those of a network come last, since its few values are mostly cases to compare. */
  private List<String> controls(Point point) {
    return Stream.concat(
            declaration.controls().stream(),
            NetworkParameters.CONTROLS.stream().filter(point.asMap()::containsKey))
        .distinct()
        .toList();
  }

  @Override
  public List<Prediction> theory(Point point) {
    Setting setting = setting(point);
    boolean changes = setting.isAbsorbing() || dynamics.order().isPresent();
    return theory.at(point, setting.ensemble(), changes ? declaration.controls() : List.of());
  }
}
