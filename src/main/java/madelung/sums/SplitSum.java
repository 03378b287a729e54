package madelung.sums;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A sum for some {@link Targets}, cut into pieces that any process can compute in any order. The
 * pieces depend on the question alone, and each chunk's shares are added in the order of the
 * pieces, so the bits are the same on one core or a thousand.
 */
public interface SplitSum extends Serializable {

  /** What one piece adds to one chunk of targets. */
  record Share(int chunk, Sums sums) implements Serializable {}

  long pieceCount();

  /** Returns fresh shares, at most one per chunk. Every chunk has a share in some piece. */
  List<Share> compute(long piece);

  /**
   * Turns the total of a chunk's shares into its result, as by adding self and background terms.
   */
  Sums finish(int chunk, Sums total);

  /** Does the whole sum on this thread, and returns the result of each chunk. */
  default List<Sums> computeAll() {
    Map<Integer, Sums> totals = new HashMap<>();
    for (long piece = 0; piece < pieceCount(); piece++) {
      for (Share share : compute(piece)) {
        totals.merge(share.chunk(), share.sums(), Sums::add);
      }
    }
    List<Sums> results = new ArrayList<>();
    for (int chunk = 0; chunk < totals.size(); chunk++) {
      results.add(finish(chunk, Objects.requireNonNull(totals.get(chunk))));
    }
    return results;
  }
}
