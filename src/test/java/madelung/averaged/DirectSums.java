package madelung.averaged;

import java.util.List;
import madelung.crystal.Ions;
import madelung.crystal.PeriodicSystem;
import madelung.sums.AllTargets;
import madelung.sums.Sums;
import madelung.sums.Targets;

/** Whole direct sums, with forces, on the calling thread. */
final class DirectSums {
  private DirectSums() {}

  /** Every ion's sums, in the order of the ions' indices. */
  static Sums ofAll(PeriodicSystem system) {
    AllTargets targets = new AllTargets(system);
    List<Sums> chunks = DirectSum.of(system, targets, true).computeAll();
    Sums all = Sums.zero((int) system.ionCount(), true, true);
    for (int chunk = 0; chunk < chunks.size(); chunk++) {
      long[] index = targets.chunk(chunk).index();
      for (int i = 0; i < index.length; i++) {
        all.add((int) index[i], chunks.get(chunk), i);
      }
    }
    return all;
  }

  static Sums of(PeriodicSystem system, Ions targets) {
    return DirectSum.of(system, Targets.of(targets), true).computeAll().get(0);
  }
}
