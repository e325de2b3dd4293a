package org.episweep.kernel.models.vaccination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.episweep.kernel.models.vaccination.SisVaccination.EXCESS;

import java.util.Arrays;
import java.util.List;
import org.episweep.kernel.model.Column;
import org.episweep.kernel.model.InvalidPointException;
import org.episweep.kernel.model.Kernel;
import org.episweep.kernel.model.Model;
import org.episweep.kernel.model.Point;
import org.episweep.kernel.model.Realizations;
import org.episweep.kernel.model.Row;
import org.episweep.kernel.model.Snapshot;
import org.episweep.kernel.protocol.ProtocolColumns;
import org.episweep.kernel.testing.Averages;
import org.episweep.kernel.testing.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SisVaccinationTest {
  private static final Model MODEL = new SisVaccination();

  private static Point point(String text) {
    return Simulation.point(MODEL, "L=12 p=0.75 k=0.2 epsilon=0.1 sweeps=40 " + text);
  }

  private static Row row(String text) {
    return Simulation.rows(MODEL, point(text), 1, 1).get(0);
  }

  private static List<String> warnings(String text, int runs) {
    return Averages.simulate(MODEL, point(text), runs).warnings();
  }

  /** If one of these changes, so must the stream version. */
  @ParameterizedTest
  @CsvSource({
    "method=lanes, 1445804907",
    "method=lanes vaccination=quenched initial_infected=0.5, -751751983",
    "method=list, -1944589271",
    "method=list k=0, 2013116933",
    "method=list vaccination=quenched, -1681126924",
    "protocol=stationary history=4096 L=4 sweeps=500, -1523978471",
    "protocol=stationary history=4096 L=4 sweeps=500 method=list, -622439810"
  })
  void streamsStayTheSame(String text, int hash) {
    assertThat(hash(row(text))).isEqualTo(hash);
    if (!text.contains("k=0")) {
      assertThat(hash(earlierRow(text, 1))).isEqualTo(hash);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "L=12, -1321521807",
    "L=200, -810042480",
    "dimension=1 L=300, 1261347719",
    "dimension=5 L=4, -1784462434",
    "protocol=stationary L=9 p=0.63 sweeps=500, 644822559"
  })
  void theFirstStreamOfTheContactProcessStaysAvailable(String text, int hash) {
    assertThat(hash(earlierRow("method=list k=0 " + text, 1))).isEqualTo(hash);
    assertThat(MODEL.earlierKernel(point(text), 0)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "method=list k=0",
        "protocol=spreading",
        "protocol=spreading reweight_from=0.74",
        "method=lanes"
      })
  void theSecondStreamLacksOnlyTheExcess(String text) {
    Row earlier = earlierRow(text, 2);
    Row now = row(text);
    for (Column column : MODEL.columns()) {
      double[] expected = column.equals(EXCESS.column()) ? new double[0] : now.list(column);
      assertThat(Arrays.equals(earlier.list(column), expected)).as(column.name()).isTrue();
    }
  }

  /** Within 4 errors at the last time: a false alarm about once in 3,000 for all the cases. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "method=list",
        "method=list k=0 p=0.6",
        "protocol=spreading k=0 L=64 p=0.65",
        "protocol=spreading",
        "protocol=spreading vaccination=quenched"
      })
  void theExcessOfAttemptsAveragesToZero(String text) {
    int runs = 4000;
    double sum = 0;
    double squares = 0;
    for (Row row : Simulation.rows(MODEL, point(text), 1, runs)) {
      double[] excess = row.list(EXCESS.column());
      assertThat(excess[0]).isZero();
      sum += excess[excess.length - 1];
      squares += Math.pow(excess[excess.length - 1], 2);
    }
    assertThat(Math.abs(sum)).isLessThan(4 * Math.sqrt(squares));
  }

  private static Row earlierRow(String text, int version) {
    Point point = point(text);
    Kernel kernel = MODEL.earlierKernel(point, version).orElseThrow();
    return Simulation.run(MODEL, kernel, 1, new Realizations(MODEL, point, 1).get(0)).get(0);
  }

  private static int hash(Row row) {
    return Arrays.hashCode(row.list(ProtocolColumns.INFECTED.series()))
        ^ Arrays.hashCode(row.list(ProtocolColumns.INFECTED.bins()));
  }

  @ParameterizedTest
  @CsvSource({
    "reweight_from=0.7, spreading protocol",
    "reweight_from=0.7 protocol=spreading method=lanes, needs method list",
    "reweight_from=0 protocol=spreading, never happen",
    "reweight_from=1 protocol=spreading, never happen"
  })
  void reweightingIsRefusedWhereItCannotWork(String text, String reason) {
    assertThatThrownBy(() -> point(text)).hasMessageContaining(reason);
  }

  @Test
  void pointsBeyondTheWeightsGetAWarning() {
    String text = "protocol=spreading L=64 k=0 sweeps=20 ";
    assertThat(warnings(text + "reweight_from=0.62 p=0.625", 300)).isEmpty();
    assertThat(warnings(text + "reweight_from=0.62 p=0.7", 300))
        .singleElement(STRING)
        .contains("bring p nearer");
    assertThat(warnings(text + "reweight_from=0.1 p=0.101", 300))
        .singleElement(STRING)
        .contains("no run at reweight_from = 0.1 survives");
  }

  @ParameterizedTest
  @ValueSource(strings = {"method=lanes", "method=list"})
  void certainAndImpossibleEventsAreExact(String method) {
    assertThat(row(method + " p=1 k=0").list(ProtocolColumns.INFECTED.series())).containsOnly(1);
    assertThat(row(method + " epsilon=1 k=0").list(ProtocolColumns.INFECTED.series()))
        .containsOnly(1);
    assertThat(row(method + " p=1 epsilon=0 k=1").get(VaccinatedPopulation.VACCINATED_IF_ALIVE))
        .isZero();
    assertThat(
            row(method + " p=0 protocol=spreading")
                .list(ProtocolColumns.SQUARE_RADIUS_SUM.series()))
        .containsOnly(0);
    assertThat(row(method + " initial_infected=0").list(ProtocolColumns.SURVIVAL.series()))
        .containsOnly(0);
    assertThat(row(method + " initial_infected=1e-9").list(ProtocolColumns.INFECTED.series())[0])
        .isEqualTo(1.0 / 144);
    assertThat(
            row(method + " protocol=stationary vaccination=quenched k=1")
                .get(ProtocolColumns.INFECTED))
        .isZero();
  }

  @Test
  void tinyProbabilitiesKeepTheirSize() {
    Rates rates = new Rates(1e-9, 1e-3, 1e-9, false);
    double unit = Rates.CERTAIN;
    assertThat(rates.infectionBelow() / unit).isCloseTo(1e-9, withinPercentage(1e-4));
    assertThat((Rates.CERTAIN - rates.immunizationFrom()) / unit)
        .isCloseTo(1e-12, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "L=2, L",
    "L=40000, L",
    "protocol=stationary sweeps=31, sweeps",
    "protocol=spreading initial_infected=0.5, initial_infected"
  })
  void refusesImpossiblePoints(String text, String parameter) {
    assertThatThrownBy(() -> point(text))
        .isInstanceOfSatisfying(
            InvalidPointException.class, e -> assertThat(e.parameter()).isEqualTo(parameter));
  }

  @Test
  void stationarySizesStayInOneFamily() {
    assertThat(point("protocol=stationary sweeps=100 L=256").without("L"))
        .isEqualTo(point("protocol=stationary sweeps=100 L=8").without("L"));
  }

  @Test
  void listIsTheDefaultForSpreadingAlone() {
    assertThat(point("protocol=spreading").choice("method")).isEqualTo("list");
    assertThat(point("protocol=decay").choice("method")).isEqualTo("lanes");
    assertThat(point("protocol=stationary").choice("method")).isEqualTo("lanes");
  }

  @Test
  void everyStationaryScalarIsTheMeanOfItsBins() {
    Row row = row("protocol=stationary L=4 sweeps=5001");
    for (Column scalar : ProtocolColumns.STATIONARY) {
      assertThat(Arrays.stream(row.list(scalar.bins())).average().orElseThrow())
          .isPositive()
          .isCloseTo(row.get(scalar), within(1e-12));
    }
  }

  @Test
  void warnsOfRunsThatAreTooShort() {
    String stationary = "protocol=stationary L=6 ";
    assertThat(warnings(stationary + "sweeps=40000", 2)).isEmpty();
    assertThat(warnings(stationary + "sweeps=1000 warmup=2000", 2))
        .singleElement()
        .asString()
        .contains("raise sweeps");
    assertThat(warnings(stationary + "sweeps=40000 warmup=10 k=0", 2))
        .singleElement()
        .asString()
        .contains("raise warmup");
    assertThat(warnings(stationary + "sweeps=40000 epsilon=1e-6", 2))
        .singleElement()
        .asString()
        .contains("10/epsilon");
  }

  @Test
  void warnsOfRunsThatWrap() {
    assertThat(warnings("protocol=spreading L=200", 100)).isEmpty();
    assertThat(warnings("protocol=spreading L=7", 100))
        .singleElement()
        .asString()
        .contains("raise L");
  }

  @ParameterizedTest
  @ValueSource(strings = {"method=lanes", "method=list", "dimension=1 L=144 p=0.95"})
  void snapshotShowsTheLastSweep(String text) {
    Point point = point(text);
    Kernel kernel = MODEL.kernel(List.of(point));
    Row row = Simulation.run(MODEL, kernel, 1, new Realizations(MODEL, point, 1).get(0)).get(0);
    Snapshot snapshot = kernel.snapshot().orElseThrow();
    int[] counts = new int[3];
    for (byte cell : snapshot.cells()) {
      counts[cell]++;
    }
    assertThat(counts[1] / 144.0).isEqualTo(row.get(ProtocolColumns.INFECTED));
    assertThat(counts[2]).isPositive();
  }
}
