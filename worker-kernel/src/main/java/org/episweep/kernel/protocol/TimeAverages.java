package org.episweep.kernel.protocol;

import static org.episweep.kernel.model.Column.BINS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.episweep.kernel.lanes.LaneSums;
import org.episweep.kernel.model.Column;
import org.episweep.kernel.model.Row;
import org.episweep.kernel.state.Archive;
import org.episweep.kernel.state.Resumable;

/** The moments of each lane's density in bins, and its course in the finer cells of each bin. */
final class TimeAverages implements Resumable {
  static final int MAX_CELLS = 128 * BINS;

  private static final int POWERS = 4;

  private final long sweeps;
  private final List<Column> scalars;
  private final List<Column> binColumns;
  private final int cellsPerBin;
  private final int cellCount;
  private final double[] cellLengths;

  /** See {@link Population#orderColumn}. */
  private final int order;

  /**
   * Sums of the count to the powers 1 to 4, of the losses and of the extras, by bin, column and
   * lane.
   */
  private final double[][][] sums;

  /** Sums of the order parameter, by cell and lane. */
  private final double[][] cells;

  /** The count at the end of each cell, by lane and cell: the samples of the histogram. */
  private final int[][] samples;

  private final double[] infected;
  private final double[] course;
  private final Autocorrelation autocorrelation;

  private long done;
  private int cell;

  TimeAverages(int lanes, long sweeps, Population population) {
    List<Column> extras = population.extraColumns();
    order = population.orderColumn();
    this.sweeps = sweeps;
    scalars = Stream.concat(ProtocolColumns.STATIONARY.stream(), extras.stream()).toList();
    binColumns = scalars.stream().map(Column::bins).toList();
    cellsPerBin = (int) (Math.min(sweeps, MAX_CELLS) / BINS);
    cellCount = cellsPerBin * BINS;
    cellLengths = new double[cellCount];
    Arrays.setAll(cellLengths, i -> (double) (startOf(i + 1) - startOf(i)));
    sums = new double[BINS][POWERS + 1 + extras.size()][lanes];
    cells = new double[cellCount][lanes];
    samples = new int[lanes][cellCount];
    infected = new double[lanes];
    course = new double[cellCount];
    autocorrelation = new Autocorrelation(cellCount);
  }

  void clear() {
    Arrays.stream(sums).flatMap(Arrays::stream).forEach(lanes -> Arrays.fill(lanes, 0));
    Arrays.stream(cells).forEach(lanes -> Arrays.fill(lanes, 0));
    done = 0;
    cell = 0;
  }

  /** Counts an extinction of these lanes in the sweep that is added next. */
  void addLosses(long lanes) {
    for (long rest = lanes; rest != 0; rest &= rest - 1) {
      sums[cell / cellsPerBin][POWERS][Long.numberOfTrailingZeros(rest)]++;
    }
  }

  /** Adds one sweep. */
  void add(int[] counts, double[][] extras) {
    double[][] bin = sums[cell / cellsPerBin];
    LaneSums.addPowers(counts, infected, bin);
    LaneSums.add(order < 0 ? infected : extras[order], cells[cell]);
    for (int extra = 0; extra < extras.length; extra++) {
      LaneSums.add(extras[extra], bin[POWERS + 1 + extra]);
    }
    if (++done == startOf(cell + 1)) {
      for (int lane = 0; lane < counts.length; lane++) {
        samples[lane][cell] = counts[lane];
      }
      cell++;
    }
  }

  private long startOf(int index) {
    return index * sweeps / cellCount;
  }

  void write(int lane, double sites, Row row) {
    double[] bins = new double[BINS];
    double[] means = new double[sums[0].length];
    for (int column = 0; column < means.length; column++) {
      double unit = column < POWERS ? StrictMath.pow(sites, column + 1) : 1;
      for (int bin = 0; bin < BINS; bin++) {
        long length = startOf((bin + 1) * cellsPerBin) - startOf(bin * cellsPerBin);
        bins[bin] = sums[bin][column][lane] / (double) length / unit;
      }
      // The autocorrelation time stands between the losses and the extras.
      means[column] = write(row, column <= POWERS ? column : column + 1, bins);
    }
    // A model from another jar may list its columns itself, without this one.
    if (row.declares(ProtocolColumns.HISTOGRAM)) {
      row.set(ProtocolColumns.HISTOGRAM, DensityHistogram.of(samples[lane], sites));
    }

    double full = order < 0 ? sites : 1;
    Arrays.setAll(course, i -> cells[i][lane] / cellLengths[i] / full);
    int mean = order < 0 ? 0 : POWERS + 1 + order;
    double variance = means[mean + 1] - means[mean] * means[mean];
    // A density that never changes has no autocorrelation time.
    if (Arrays.stream(course).anyMatch(density -> density != course[0]) && variance > 0) {
      write(row, POWERS + 1, autocorrelation.byBin(course, (double) sweeps / cellCount, variance));
    }
  }

  private double write(Row row, int column, double[] bins) {
    double mean = Autocorrelation.mean(bins);
    row.set(binColumns.get(column), bins);
    row.set(scalars.get(column), mean);
    return mean;
  }

  @Override
  public void transfer(Archive archive) {
    Arrays.stream(sums).flatMap(Arrays::stream).forEach(archive::array);
    Arrays.stream(cells).forEach(archive::array);
    Arrays.stream(samples).forEach(archive::array);
    done = archive.value(done);
    cell = archive.value(cell);
  }
}
