package org.episweep.driver.store;

import java.util.ArrayList;
import java.util.List;
import org.episweep.kernel.model.Point;

/**
 * A Parquet file of realizations, as its footer describes it.
 *
 * @param batches in the order of the rows; within a batch, each point's rows stand together
 * @param seconds the time that one core took to compute it
 */
public record StoredFile(
    String path, long bytes, List<Batch> batches, int streamVersion, double seconds) {

  /** Consecutive rows that hold consecutive realizations of one point and seed. */
  public record Segment(Point point, long seed, long from, int count, int firstRow) {}

  public String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  StoredFile in(String folder) {
    return new StoredFile(folder + "/" + name(), bytes, batches, streamVersion, seconds);
  }

  public long rows() {
    return batches.stream().mapToLong(Batch::rows).sum();
  }

  public List<Segment> segments() {
    return segments(batches);
  }

  static List<Segment> segments(List<Batch> batches) {
    List<Segment> segments = new ArrayList<>();
    int row = 0;
    for (Batch batch : batches) {
      int count = Math.toIntExact(batch.count());
      for (Point point : batch.points()) {
        segments.add(new Segment(point, batch.seed(), batch.from(), count, row));
        row += count;
      }
    }
    return segments;
  }
}
