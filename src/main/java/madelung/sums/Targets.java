package madelung.sums;

import java.io.Serializable;
import madelung.crystal.Ions;

/** The ions of a system whose sums are wanted, in chunks that each fit easily in a task. */
public interface Targets extends Serializable {
  /** The most ions in a chunk of targets that are not all the ions. */
  int SCATTERED_CHUNK = 16_384;

  long count();

  int chunkCount();

  /** A chunk's ions, never none, at the positions that results report: maybe far from the box. */
  Ions chunk(int number);

  /** These ions as a single chunk. */
  static Targets of(Ions ions) {
    return new ListedTargets(ions);
  }
}
