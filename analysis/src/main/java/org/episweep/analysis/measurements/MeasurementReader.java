package org.episweep.analysis.measurements;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.episweep.analysis.estimate.TableSample;
import org.episweep.analysis.table.read.Account;
import org.episweep.analysis.table.read.ColumnName;
import org.episweep.analysis.table.read.InputTable;
import org.episweep.analysis.table.read.NoRowsException;
import org.episweep.analysis.table.read.Row;
import org.episweep.driver.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads one observable from any number of tables. */
public final class MeasurementReader {
  static final int MAX_POINTS = 200_000;
  static final int MAX_SIZES = 100;
  private static final int MOST_DROPPED_KEPT = 2_000;

  /** Of the times of one curve, one is kept in each step of this size in their logarithm. */
  private static final double TIME_STEP = 0.005;

  private final Columns columns;
  private final TimeHint hint;
  private final Map<Reading.Place, Double> keptTimes = new HashMap<>();
  private long readings;
  private final RowFilter filter;
  private final Mixture mixture;
  private final FileAccounts accounts = new FileAccounts();
  private final Set<Double> sizes = new HashSet<>();
  private final List<TableSample> dropped = new ArrayList<>();
  private @Nullable Labels labels;
  private @Nullable Pool pool;
  private String firstFile = "";

  private MeasurementReader(Columns columns, List<String> where) {
    this.columns = columns;
    hint = new TimeHint(columns);
    mixture = new Mixture(columns);
    filter = new RowFilter(where);
  }

  /**
   * Reads all the files, of which there must be one at least.
   *
   * @param where the NAME=VALUE conditions that rows must meet
   * @throws BadInputException naming the file, the line and the cause
   */
  public static Measurements read(List<String> files, Columns columns, List<String> where) {
    return new MeasurementReader(columns, where).readAll(files);
  }

  private Measurements readAll(List<String> files) {
    List<String> closing = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    List<String> empty = new ArrayList<>();
    for (String file : files) {
      if (seen.add(identity(file))) {
        try {
          new FilePass(file).run();
        } catch (NoRowsException e) {
          empty.add(String.valueOf(e.getMessage()));
        } catch (BadInputException e) {
          throw hint.amend(e);
        }
      }
    }
    if (labels == null) {
      throw new BadInputException(empty.get(0));
    }
    empty.forEach(message -> closing.add("warning: " + message + "; it is left out"));
    if (seen.size() < files.size()) {
      closing.add(
          "warning: %s of the %s names repeat a file, which is read once"
              .formatted(files.size() - seen.size(), files.size()));
    }
    filter.requireAnyAdmitted();
    List<TableSample> samples = pool == null ? List.of() : pool.samples(closing::add);
    hint.warning(samples, readings > samples.size()).ifPresent(closing::add);
    return new Measurements(
        labels,
        samples,
        dropped,
        Stream.concat(accounts.brief().stream(), closing.stream()).toList(),
        Stream.concat(accounts.byFile().stream(), closing.stream()).toList());
  }

  private static String identity(String file) {
    try {
      return Path.of(file).toRealPath().toString();
    } catch (IOException | InvalidPathException e) {
      return file; // A pipe, or a name that the reader will refuse.
    }
  }

  /** The pool of all files, which must therefore get their errors in the same way. */
  private Pool poolFor(Reading reading) {
    boolean stated = !Double.isNaN(reading.error());
    if (pool == null) {
      firstFile = reading.row().origin().file();
      pool =
          stated
              ? new StatedErrors(mixture)
              : columns.trials() != null ? new TrialCounts(mixture) : new Repeats(mixture);
    }
    if (stated != pool instanceof StatedErrors) {
      throw reading
          .row()
          .origin()
          .error(
              "these values have %s errors, unlike those of %s; give all of them errors, or none"
                  .formatted(stated ? "their" : "no", firstFile));
    }
    return pool;
  }

  private final class FilePass {
    private final Arrangement arrangement;
    private final List<List<RowFilter.Test>> tests = new ArrayList<>();
    private final CellReader cells = new CellReader();
    private final Account ordinary = new Account();
    private final Account warnings = new Account();
    private long rows;

    FilePass(String file) throws NoRowsException {
      List<ColumnName> wanted =
          Stream.concat(columns.names().stream(), filter.names().stream()).toList();
      InputTable table = InputTable.open(file, wanted);
      hint.see(table);
      arrangement = Arrangement.of(table, columns);
      hint.see(arrangement.series().get(0));
      labels = labels == null ? arrangement.labels(columns) : labels;
      ColumnFinder finder = new ColumnFinder(arrangement.table());
      List<Source> used = new ArrayList<>();
      for (Series series : arrangement.series()) {
        List<RowFilter.Test> own = filter.testsFor(finder, series);
        tests.add(own);
        series.sources().forEach(used::add);
        own.forEach(test -> used.add(test.source()));
      }
      mixture.watch(arrangement.table(), used);
    }

    void run() {
      InputTable table = arrangement.table();
      table.forEachRow(this::take, ordinary);
      if (table.mayHideDecimalCommas() && rows > 0 && !cells.sawDecimals()) {
        throw table
            .start()
            .error(
                "the columns hold only whole numbers; numbers with decimal commas need semicolons between them");
      }
      accounts.add(
          new FileAccounts.Entry(
              table.start().file(),
              rows,
              arrangement.onlySize(),
              ordinary,
              warnings,
              arrangement.remarks()));
    }

    private void take(Row row) {
      boolean used = false;
      String what = tests.size() > 1 ? "a cell is left out" : "left out";
      for (int i = 0; i < tests.size(); i++) {
        if (!filter.admits(tests.get(i), row)) {
          ordinary.add(what + " by --where", row.origin());
          continue;
        }
        Reading reading = cells.read(row, arrangement.series().get(i));
        String lack = lackOf(reading);
        if (lack == null && isCrowded(reading.place())) {
          ordinary.add(what + ", as a time within 0.5% is kept", row.origin());
        } else if (lack == null) {
          add(reading);
          used = true;
        } else {
          warnings.add(what + ", for lack of " + lack, row.origin());
          drop(reading);
        }
      }
      rows += used ? 1 : 0;
    }

    /** Times that close hold the same runs in nearly the same state, and there may be millions. */
    private boolean isCrowded(Reading.Place place) {
      if (!(place.time() > 0)) {
        return false;
      }
      double step = Math.floor(Math.log(place.time()) / TIME_STEP);
      return keptTimes.computeIfAbsent(
              new Reading.Place(place.size(), place.control(), step), key -> place.time())
          != place.time();
    }

    private static @Nullable String lackOf(Reading reading) {
      Series series = reading.series();
      if (series.ownErrors() || series.error() != null) {
        return Double.isNaN(reading.value() + reading.error()) ? "a finite value or error" : null;
      }
      if (series.trials() != null && !(reading.trials() > 0)) {
        return "trials";
      }
      return Double.isNaN(reading.value()) ? "a finite value" : null;
    }

    /** A count means nothing without its trials, so it has no place in a figure. */
    private void drop(Reading reading) {
      if (!Double.isNaN(reading.value())
          && columns.trials() == null
          && dropped.size() < MOST_DROPPED_KEPT) {
        dropped.add(reading.place().with(reading.value(), Double.NaN));
      }
    }

    private void add(Reading reading) {
      Pool into = poolFor(reading);
      readings++;
      mixture.add(reading);
      into.add(reading, warnings);
      sizes.add(reading.place().size());
      if (into.size() > MAX_POINTS) {
        throw reading
            .row()
            .origin()
            .error(
                "more points than the limit of " + MAX_POINTS + "; check the column of --control");
      }
      if (sizes.size() > MAX_SIZES) {
        throw reading
            .row()
            .origin()
            .error("more sizes than the limit of " + MAX_SIZES + "; check the column of --size");
      }
    }
  }
}
