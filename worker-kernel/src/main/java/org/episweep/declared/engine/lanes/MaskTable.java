package org.episweep.declared.engine.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleToLongFunction;
import java.util.stream.IntStream;
import org.episweep.declared.rules.Layout;
import org.episweep.kernel.lanes.TorusSteps;
import org.episweep.kernel.random.StreamKey;

/**
 * What a step's uniform means in every lane. For each degree, the thresholds of all lanes cut its
 * range into intervals, and each interval has a row of masks, one for each transition. Most steps
 * are <em>plain</em>: the first bits of the uniform settle the row, and it has only common
 * transitions. Masks are packed into words as the fields of a site are.
 */
final class MaskTable {
  /**
   * Begins the row of a key that is not plain. A true row that does so only takes the slow path.
   */
  static final long UNSETTLED = 0x2AAAAAAA;

  private static final long[] NO_ROW = {};

  /** Uniforms are whole numbers below this. */
  private static final long CERTAIN = 1L << 62;

  /** A transition that fewer steps choose costs less as an exception than in every step. */
  private static final double RARE = 0.02;

  // More keys leave fewer steps unsettled, but crowd the lattice out of the cache.
  private static final int FEWEST_KEYS = 1 << 9;
  private static final int MOST_KEYS = 1 << 11;
  private static final int MOST_WORDS = 1 << 13;

  /** The transitions that plain steps can choose, and all that any step can. */
  final List<Transition> common;

  final List<Transition> possible;

  /** By key, the row of the common transitions. */
  final long[] plainRows;

  private final Packing packing;
  private final int keysPerDegree;
  private final int[] firstKeys;
  private final int[] firstIntervals;
  private final long[] ends;

  /** By interval, the row of the possible transitions. */
  private final long[][] rows;

  /** The same by key; empty for a key whose bucket holds a threshold. */
  private final long[][] rowsOfKeys;

  /** An interval of the uniform, with the lanes in which it chooses each transition. */
  private record Stretch(long start, long end, long[] lanes) {}

  /**
   * A table for sites of up to this degree.
   *
   * @param bounds each lane's steps for each site and sweep
   */
  MaskTable(
      List<Transition> transitions,
      List<LaneRules> lanes,
      double[] bounds,
      int maxDegree,
      Packing packing) {
    this.packing = packing;
    int[] degrees = lanes.get(0).degreesUpTo(maxDegree);
    // Rows depend on this number, so it must not depend on the other lanes.
    int fitting = MOST_WORDS / rowLength(transitions.size(), packing) / powerOfTwo(degrees.length);
    keysPerDegree = Math.max(FEWEST_KEYS, Math.min(MOST_KEYS, fitting));
    List<Stretch> intervals = new ArrayList<>();
    for (int degree : degrees) {
      intervals.addAll(cut(lanes, bounds, degree, CERTAIN / keysPerDegree));
    }
    double[] shares = new double[transitions.size()];
    Arrays.setAll(
        shares,
        i ->
            intervals.stream()
                .filter(each -> each.lanes[i] != 0)
                .mapToDouble(each -> (double) (each.end - each.start) / CERTAIN / degrees.length)
                .sum());
    int[] often = IntStream.range(0, shares.length).filter(i -> shares[i] > RARE).toArray();
    int[] ever = IntStream.range(0, shares.length).filter(i -> shares[i] > 0).toArray();
    common = Arrays.stream(often).mapToObj(transitions::get).toList();
    possible = Arrays.stream(ever).mapToObj(transitions::get).toList();
    ends = intervals.stream().mapToLong(Stretch::end).toArray();
    rows = intervals.stream().map(each -> pack(each, ever)).toArray(long[][]::new);

    int rowLength = rowLength(often.length, packing);
    firstKeys = new int[maxDegree + 1];
    firstIntervals = new int[keysPerDegree * powerOfTwo(degrees.length)];
    plainRows = new long[firstIntervals.length * rowLength];
    rowsOfKeys = new long[firstIntervals.length][];
    int interval = 0;
    for (int rank = 0; rank < degrees.length; rank++) {
      firstKeys[degrees[rank]] = rank * keysPerDegree;
      for (long start = 0; start < CERTAIN; start += CERTAIN / keysPerDegree) {
        interval = search(interval, start);
        int key = key(degrees[rank], Long.reverse(start << 2));
        firstIntervals[key] = interval;
        Stretch own = intervals.get(interval);
        System.arraycopy(pack(own, often), 0, plainRows, key * rowLength, rowLength);
        boolean mixed = own.end < start + CERTAIN / keysPerDegree;
        rowsOfKeys[key] = mixed ? NO_ROW : rows[interval];
        if (mixed || choosesRare(own, shares)) {
          plainRows[key * rowLength] = UNSETTLED;
        }
      }
      interval = search(interval, CERTAIN - 1) + 1;
    }
  }

  private static boolean choosesRare(Stretch interval, double[] shares) {
    for (int i = 0; i < shares.length; i++) {
      if (interval.lanes[i] != 0 && shares[i] <= RARE) {
        return true;
      }
    }
    return false;
  }

  /** The words of a row of so many masks. A power of two lets a loop drop its bounds checks. */
  static int rowLength(int masks, Packing packing) {
    return powerOfTwo((masks + packing.fields() - 1) / packing.fields());
  }

  private static int powerOfTwo(int least) {
    return Integer.highestOneBit(Math.max(1, 2 * least - 1));
  }

  private long[] pack(Stretch interval, int[] chosen) {
    long[] row = new long[rowLength(chosen.length, packing)];
    for (int i = 0; i < chosen.length; i++) {
      row[i / packing.fields()] |=
          interval.lanes[chosen[i]] << i % packing.fields() * packing.width();
    }
    return row;
  }

  /**
   * A lane's bit is switched at both ends of a transition, and carried from each cut to the next.
   */
  private static List<Stretch> cut(
      List<LaneRules> lanes, double[] bounds, int degree, long bucket) {
    int transitions = lanes.get(0).layout(degree).starts().length;
    SortedMap<Long, long[]> switches = new TreeMap<>(Map.of(CERTAIN, new long[transitions]));
    for (int lane = 0; lane < bounds.length; lane++) {
      Layout layout = lanes.get(lane).layout(degree);
      double bound = bounds[lane];
      DoubleToLongFunction place = edge -> bound > 0 ? Math.round(edge / bound * CERTAIN) : 0;
      long[] starts = Arrays.stream(layout.starts()).mapToLong(place).toArray();
      long[] ends = Arrays.stream(layout.ends()).mapToLong(place).toArray();
      BucketOrder order = BucketOrder.of(bucket, starts, ends);
      for (int i = 0; i < transitions; i++) {
        for (long edge : order.edges(starts[i], ends[i])) {
          switches.computeIfAbsent(edge, cut -> new long[transitions])[i] ^= 1L << lane;
        }
      }
    }
    List<Stretch> intervals = new ArrayList<>();
    long[] chosen = new long[transitions];
    long start = 0;
    for (Map.Entry<Long, long[]> cut : switches.entrySet()) {
      if (cut.getKey() > start) {
        intervals.add(new Stretch(start, cut.getKey(), chosen.clone()));
      }
      start = cut.getKey();
      Arrays.setAll(chosen, i -> chosen[i] ^ cut.getValue()[i]);
    }
    return intervals;
  }

  /** The key of a step's word at a site of this degree. On a regular lattice the word will do. */
  int key(int degree, long word) {
    return firstKeys[degree] | ((int) word & (keysPerDegree - 1));
  }

  /**
   * The row of any step.
   *
   * @param spare its child with the step's number has the last bits of the uniform, if they matter
   */
  long[] row(int key, long word, StreamKey spare, long number) {
    long[] settled = rowsOfKeys[key & (rowsOfKeys.length - 1)];
    if (settled != NO_ROW) {
      return settled;
    }
    long head = TorusSteps.head(word);
    int interval = search(firstIntervals[key & (firstIntervals.length - 1)], head);
    return rows[
        ends[interval] >= head + (1L << TorusSteps.TAIL_BITS)
            ? interval
            : search(interval, head | spare.child(number).low() >>> -TorusSteps.TAIL_BITS)];
  }

  private int search(int from, long uniform) {
    int interval = from;
    while (ends[interval] <= uniform) {
      interval++;
    }
    return interval;
  }
}
