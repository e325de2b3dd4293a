package org.episweep.declared.engine.lanes;

import java.util.Arrays;
import org.episweep.declared.engine.PoissonTable;
import org.episweep.kernel.lanes.TorusSteps;
import org.episweep.kernel.random.RandomStream;
import org.episweep.kernel.random.StreamKey;
import org.episweep.kernel.state.Archive;
import org.episweep.kernel.state.Resumable;

/**
 * Makes the steps of one sweep. A step is a random path from a random site, and a uniform. A lane
 * whose sites change at a total rate of at most B makes a Poisson number of steps with mean N·B,
 * which is continuous time exactly. Each sweep has a stream of its own, of which a lane uses the
 * start, so no lane knows how many steps the others make.
 */
final class Sweeper implements Resumable {
  /**
   * A sweep's seed is those of its two streams, then its spare key and the uniform of its clocks.
   */
  private static final int OTHER_WORDS = 2 * RandomStream.SEED_WORDS;

  final StepSites sites;

  private final long[] words = new long[TorusSteps.BLOCK];
  private final long[] furtherWords = new long[TorusSteps.BLOCK];
  private final int[] choices = new int[4 * TorusSteps.BLOCK];
  private final long[] seed = new long[OTHER_WORDS + RandomStream.LANES];
  private final RandomStream seeds = new RandomStream();
  private final RandomStream steps = new RandomStream();
  private final RandomStream thirds = new RandomStream();
  private final StepLoop loop;
  private final long[] cells;
  private final MaskTable table;
  private final boolean chains;

  /** The lanes that share each bound, and their number of steps in this sweep. */
  private final long[] clockLanes;

  private final double[] meanSteps;
  private final PoissonTable[] clocks;
  private final long[] clockSteps;
  private StreamKey spare = new StreamKey(0, 0);
  private long done;
  private int decoded;

  /** Makes a stretch of the current block in the lanes given. */
  interface Stretch {
    void run(long lanes, int from, int to);
  }

  Sweeper(LaneCells cells, StepSites sites, MaskTable table, double[] bounds) {
    loop = new StepCompiler(table.common, cells.packing, sites.maxDegree).compile(table.possible);
    this.cells = cells.words;
    this.sites = sites;
    this.table = table;
    chains = table.possible.stream().anyMatch(each -> each.before().size() > 2);
    double[] distinct = Arrays.stream(bounds).sorted().distinct().toArray();
    clockLanes = new long[distinct.length];
    for (int lane = 0; lane < bounds.length; lane++) {
      clockLanes[Arrays.binarySearch(distinct, bounds[lane])] |= 1L << lane;
    }
    meanSteps = Arrays.stream(distinct).map(bound -> sites.count() * bound).toArray();
    clocks = Arrays.stream(meanSteps).mapToObj(PoissonTable::new).toArray(PoissonTable[]::new);
    clockSteps = new long[distinct.length];
  }

  void reset(StreamKey dynamics) {
    seeds.restart(dynamics);
  }

  /** Begins the next sweep. */
  void begin() {
    seeds.fill(seed, seed.length);
    double uniform = (seed[OTHER_WORDS + 2] >>> 11) * 0x1p-53;
    for (int clock = 0; clock < clocks.length; clock++) {
      clockSteps[clock] = clocks[clock].count(uniform);
    }
    rewind();
  }

  /**
   * The same, with each lane's steps rounded to a multiple of the length, upwards by the dither.
   */
  void begin(int length, double dither) {
    seeds.fill(seed, seed.length);
    for (int clock = 0; clock < clocks.length; clock++) {
      clockSteps[clock] = length * (long) (meanSteps[clock] / length + dither);
    }
    rewind();
  }

  /** Goes back to the first step of the sweep. */
  void rewind() {
    steps.restart(seed, 0);
    if (chains) {
      thirds.restart(seed, RandomStream.SEED_WORDS);
    }
    spare = new StreamKey(seed[OTHER_WORDS], seed[OTHER_WORDS + 1]);
    done = 0;
  }

  /** The number in the sweep of a step of the current block. */
  long number(int step) {
    return done + step;
  }

  /** A random word that no step uses, for each such number. */
  long spareWord(long number) {
    return spare.child(~number).high();
  }

  double meanSteps(int lane) {
    int clock = 0;
    while ((clockLanes[clock] >>> lane & 1) == 0) {
      clock++;
    }
    return meanSteps[clock];
  }

  /** Makes the next block of steps in these lanes, and returns whether any of them has more. */
  boolean nextBlock(long lanes, Stretch stretch) {
    long last = done;
    for (int clock = 0; clock < clocks.length; clock++) {
      last = (clockLanes[clock] & lanes) == 0 ? last : Math.max(last, clockSteps[clock]);
    }
    decode((int) Math.min(TorusSteps.BLOCK, last - done));
    for (int from = 0; from < decoded; ) {
      long going = 0;
      long to = decoded;
      for (int clock = 0; clock < clocks.length; clock++) {
        if (clockSteps[clock] > done + from) {
          going |= clockLanes[clock];
          to = Math.min(to, clockSteps[clock] - done);
        }
      }
      stretch.run(going & lanes, from, (int) to);
      from = (int) to;
    }
    done += decoded;
    return done < last;
  }

  /** The number of steps in the last block. */
  int blockSteps() {
    return decoded;
  }

  private void decode(int count) {
    decoded = count;
    int padded = (count + TorusSteps.GROUP - 1) & -TorusSteps.GROUP;
    if (count == 0) {
      return;
    }
    steps.fill(words, padded);
    sites.decode(words, padded, choices, spare, done, table);
    if (chains) {
      // On a ring there is no choice.
      thirds.fill(furtherWords, sites.maxDegree > 2 ? padded : 0);
      sites.decodeThirds(furtherWords, count, choices);
    }
  }

  /** A site of a step's path. Past the path's end, it is the last one again. */
  int site(int step, int place) {
    return choices[
        2 * step
            + (place == 0 ? 0 : place == 2 && chains ? StepSites.THIRD : TorusSteps.NEIGHBOUR)];
  }

  /** The usual {@link Stretch}. */
  void run(long lanes, int from, int to) {
    long[] first = null;
    for (int i = from;
        (i = loop.run(cells, choices, sites.neighbours, table.plainRows, first, lanes, i, to))
            < to; ) {
      first = row(i);
    }
  }

  /** The masks of a step of the current block, for all possible transitions. */
  long[] row(int step) {
    return table.row(choices[2 * step + TorusSteps.UNIFORM], words[step], spare, done + step);
  }

  @Override
  public void transfer(Archive archive) {
    seeds.transfer(archive);
    steps.transfer(archive);
    thirds.transfer(archive);
    archive.array(seed);
    spare = new StreamKey(seed[OTHER_WORDS], seed[OTHER_WORDS + 1]);
    archive.array(clockSteps);
    done = archive.value(done);
  }
}
