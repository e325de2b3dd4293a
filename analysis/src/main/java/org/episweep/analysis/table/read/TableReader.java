package org.episweep.analysis.table.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.episweep.analysis.scaling.TableScaling.Sample;
import org.episweep.analysis.table.read.TableFile.Datum;
import org.episweep.driver.BadInputException;
import org.episweep.driver.text.TextFiles;
import org.episweep.kernel.model.Point;

/** Reads the samples of one observable from any number of text tables. */
public final class TableReader {
  static final int MAX_MEGABYTES = 64;
  static final int MAX_ROWS = 200_000;
  static final int MAX_SIZES = 100;

  /** Repeats that are further apart than this many errors measure different things. */
  private static final double DISAGREEMENT = 6;

  private record Place(double size, double control) {}

  private final Map<Place, Datum> firstAt = new LinkedHashMap<>();
  private final Map<Sample, Line> samples = new LinkedHashMap<>();

  private TableReader() {}

  /**
   * The rows of all the files, of which identical ones count once.
   *
   * @param notes is told of every line that gave no sample
   * @throws BadInputException naming the file, the line and the cause
   */
  public static List<Sample> read(List<String> files, Columns columns, Consumer<String> notes) {
    TableReader reader = new TableReader();
    for (String file : files) {
      TableFile table = new TableFile(file, TextFiles.read(file, MAX_MEGABYTES), columns);
      Account repeats = new Account();
      table.read(notes).forEach(datum -> reader.add(datum, repeats));
      repeats.phrases().forEach(phrase -> notes.accept("warning: " + file + ", " + phrase));
      reader.requireWithinLimits(file);
    }
    return new ArrayList<>(reader.samples.keySet());
  }

  private void add(Datum datum, Account repeats) {
    Sample sample = datum.sample();
    if (samples.putIfAbsent(sample, datum.line()) != null) {
      repeats.add("left out, being identical to an earlier row", datum.line());
      return;
    }
    Datum first = firstAt.putIfAbsent(new Place(sample.size(), sample.control()), datum);
    if (first == null) {
      return;
    }
    double error = Math.hypot(sample.error(), first.sample().error());
    if (error > 0 && Math.abs(sample.value() - first.sample().value()) > DISAGREEMENT * error) {
      throw datum
          .line()
          .error(
              "size %s and control %s are also at %s, with a value that differs by over %s errors. Check --size and --control, and keep the rows of one system only"
                  .formatted(
                      Point.text(sample.size()),
                      Point.text(sample.control()),
                      first.line().place(),
                      Point.text(DISAGREEMENT)));
    }
    repeats.add(
        "averaged with an earlier row of that size and control, as an independent run",
        datum.line());
  }

  private void requireWithinLimits(String file) {
    if (samples.size() > MAX_ROWS) {
      throw new BadInputException(
          file + ": the tables have more rows than the limit of " + MAX_ROWS);
    }
    if (firstAt.keySet().stream().map(Place::size).distinct().count() > MAX_SIZES) {
      throw new BadInputException(
          file + ": more sizes than the limit of " + MAX_SIZES + "; check the column of --size");
    }
  }
}
