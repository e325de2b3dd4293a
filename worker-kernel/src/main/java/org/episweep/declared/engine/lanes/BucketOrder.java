package org.episweep.declared.engine.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Rearranges the range of the uniform for one lane. The range is cut into equal buckets, and a step
 * is slow if any lane has a threshold inside its bucket. So each lane moves its buckets that have
 * one to the front, where they fall on those of the other lanes. No probability changes.
 *
 * @param mixed where the buckets begin that have a threshold inside, ascending
 */
record BucketOrder(long width, long[] mixed) {
  static BucketOrder of(long width, long[] starts, long[] ends) {
    return new BucketOrder(
        width,
        LongStream.concat(Arrays.stream(starts), Arrays.stream(ends))
            .filter(edge -> edge % width != 0)
            .map(edge -> edge - edge % width)
            .sorted()
            .distinct()
            .toArray());
  }

  /** Where each piece of an interval begins and ends after the move. */
  List<Long> edges(long start, long end) {
    List<Long> edges = new ArrayList<>();
    for (long from = start; from < end; ) {
      int found = Arrays.binarySearch(mixed, from - from % width);
      int next = ~found;
      long to = found >= 0 ? mixed[found] + width : next < mixed.length ? mixed[next] : end;
      long shift = found >= 0 ? found * width - mixed[found] : (mixed.length - next) * width;
      edges.add(from + shift);
      from = Math.min(to, end);
      edges.add(from + shift);
    }
    return edges;
  }
}
