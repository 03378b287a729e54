package madelung.sums;

import java.util.stream.LongStream;
import madelung.crystal.Ions;
import madelung.crystal.PeriodicSystem;

/**
 * Every ion of a system. With G chunks, chunk g holds the blocks g, g + G, g + 2G and so on: spread
 * over the box, so that every pair of chunks is about the same work.
 */
public record AllTargets(PeriodicSystem system) implements Targets {
  private static final long MOST_BLOCKS_PER_CHUNK = 64;

  @Override
  public long count() {
    return system.ionCount();
  }

  /** A sum over pairs of chunks exchanges N·G values, so G grows slowly while memory allows. */
  @Override
  public int chunkCount() {
    long blocks = system.blockCount();
    long fewest = (blocks - 1) / MOST_BLOCKS_PER_CHUNK + 1;
    return Math.toIntExact(Math.max(fewest, Math.round(Math.sqrt((double) blocks))));
  }

  /** The numbers of a chunk's blocks, in its order. */
  public long[] blocksOf(int chunk) {
    int step = chunkCount();
    return LongStream.iterate(chunk, block -> block < system.blockCount(), block -> block + step)
        .toArray();
  }

  @Override
  public Ions chunk(int number) {
    return Ions.concatenate(
        LongStream.of(blocksOf(number)).mapToObj(system::blockAsWritten).toList());
  }
}
