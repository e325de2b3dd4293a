package org.episweep.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.episweep.analysis.aggregate.CampaignSummary;
import org.episweep.analysis.scaling.FamilyResult;
import org.episweep.analysis.scaling.FamilySummary;
import org.episweep.analysis.scaling.ScalingAnalysis;
import org.episweep.analysis.scaling.TableScaling;
import org.episweep.analysis.table.Table;
import org.episweep.analysis.table.read.Columns;
import org.episweep.analysis.table.read.TableReader;
import org.episweep.analysis.table.write.Sheet;
import org.episweep.analysis.table.write.TableParts;
import org.episweep.driver.BadInputException;
import org.episweep.driver.store.Directory;
import org.episweep.driver.store.Location;
import org.episweep.kernel.model.Point;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fss",
    description = "Finite-size scaling of your own tables. COL is a name, or a number from 1.",
    sortOptions = false)
final class FssCommand extends BaseCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "TABLE",
      description = "A text table with all sizes, or one for each size.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--size",
      paramLabel = "COL",
      description = "The linear size, or its label in names like data_L128.dat (default: L).")
  private @Nullable String size;

  @Option(
      names = "--control",
      required = true,
      paramLabel = "COL",
      description = "The control parameter.")
  private String control = "";

  @Option(names = "--value", required = true, paramLabel = "COL", description = "The observable.")
  private String value = "";

  @Option(
      names = "--error",
      required = true,
      paramLabel = "COL",
      description = "Its standard error.")
  private String error = "";

  @Option(
      names = "--dimensionless",
      description = "The curves cross at the transition, as a cumulant's do.")
  private boolean dimensionless;

  @Option(names = "--min-size", paramLabel = "L", description = "Leave out smaller sizes.")
  private double minSize;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write the tables (default: results/fss).")
  private String folder = "results/fss";

  @Override
  int execute(PrintWriter out, Console console) {
    if (!(minSize >= 0) || Double.isInfinite(minSize)) {
      throw new BadInputException(
          "--min-size must be a number of at least 0, not " + Point.text(minSize));
    }
    List<TableScaling.Sample> samples =
        TableReader.read(files, new Columns(size, control, value, error), console::note);
    Directory directory = Location.of(folder).open();
    requireHarmless(directory);
    long small = samples.stream().filter(sample -> sample.size() < minSize).count();
    if (small > 0) {
      console.note("--min-size leaves out " + small + " of " + samples.size() + " rows");
    }
    Point options = Point.of(ScalingAnalysis.options(), Map.of("min_size", minSize));
    FamilyResult result = TableScaling.analyze(samples, dimensionless, options);
    write(directory, result);
    Summary.print(
        new CampaignSummary(List.of(named(result.summary())), List.of(), List.of(), 0),
        out,
        console);
    result.summary().warnings().forEach(warning -> console.note("warning: " + warning));
    out.println("Tables: " + directory.label(""));
    return Main.DONE;
  }

  /** Calls the critical point after the user's column, as in T_c. */
  private FamilySummary named(FamilySummary summary) {
    return new FamilySummary(
        summary.fixed(),
        Columns.isNumber(control) ? summary.control() : control,
        summary.warnings(),
        summary.preferred(),
        summary.guidance(),
        summary.lineData());
  }

  private void requireHarmless(Directory directory) {
    if (directory.isFile("")) {
      throw new BadInputException(
          folder + ": this is a file, not a directory; choose another --out");
    }
    if (!directory.location().uri().getScheme().equals("file")) {
      return;
    }
    Path local = Path.of(directory.location().uri().getPath());
    for (Table table : ScalingAnalysis.tables()) {
      for (String ending : List.of(".csv", ".parquet")) {
        files.forEach(input -> refuseIfSame(input, local.resolve(table.name() + ending)));
      }
    }
  }

  private static void refuseIfSame(String input, Path output) {
    try {
      if (Files.exists(output) && Files.isSameFile(Path.of(input), output)) {
        throw new BadInputException(
            input + ": the results would overwrite this table; choose another --out");
      }
    } catch (IOException e) {
      throw new BadInputException(input + ": cannot be read (" + e.getMessage() + ")");
    }
  }

  /** The work folder marks a directory as a campaign's, so it stays only where it was before. */
  private static void write(Directory directory, FamilyResult result) {
    boolean marked = directory.exists(Directory.WORK);
    List<Sheet> sheets =
        ScalingAnalysis.tables().stream().map(table -> Sheet.of(table, List.of())).toList();
    try {
      TableParts.writeWhole(directory, "", sheets, result.rows()::forEach);
    } finally {
      if (!marked) {
        directory.tryToDelete(Directory.WORK);
      }
    }
  }
}
