package org.episweep.analysis.aggregate;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;

/**
 * {@link BlockSums} as they cross the shuffle: one array without the empty cells, which Spark can
 * weigh, sort and copy far faster than 64 sparse ones.
 */
record PackedSums(byte[] bytes, Map<BlockSums.Sample, double[]> openSamples) {

  /** For each block its width, then for each cell a bit for each double that follows. */
  static PackedSums of(BlockSums sums) {
    int doubles = Arrays.stream(sums.blocks()).mapToInt(block -> block.length).sum();
    ByteBuffer out =
        ByteBuffer.allocate(Integer.BYTES * sums.blocks().length + (Double.BYTES + 1) * doubles);
    for (double[] block : sums.blocks()) {
      out.putInt(CompensatedSums.width(block));
      for (int at = 0; at < block.length; at += CompensatedSums.DOUBLES_PER_CELL) {
        int flagsAt = out.position();
        int flags = 0;
        out.put((byte) 0);
        for (int i = 0; i < CompensatedSums.DOUBLES_PER_CELL; i++) {
          if (block[at + i] != 0) {
            flags |= 1 << i;
            out.putDouble(block[at + i]);
          }
        }
        out.put(flagsAt, (byte) flags);
      }
    }
    return new PackedSums(Arrays.copyOf(out.array(), out.position()), sums.openSamples());
  }

  void addTo(BlockSums sums) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    double[][] blocks = sums.blocks();
    for (int index = 0; index < blocks.length; index++) {
      double[] block = CompensatedSums.create(in.getInt());
      for (int at = 0; at < block.length; at += CompensatedSums.DOUBLES_PER_CELL) {
        for (int flags = in.get(); flags != 0; flags &= flags - 1) {
          block[at + Integer.numberOfTrailingZeros(flags)] = in.getDouble();
        }
      }
      blocks[index] = CompensatedSums.merge(blocks[index], block);
    }
    openSamples.forEach(
        (sample, cells) -> sums.openSamples().merge(sample, cells, CompensatedSums::merge));
  }
}
