package madelung.averaged;

import madelung.crystal.Ions;
import madelung.crystal.SpatialOrder;
import madelung.sums.Sums;

/** A block whose ions are both sources and targets: in compact leaves, with their running sums. */
final class SortedBlock {
  final Span span;
  final Tile tile;
  final Groups whole;
  final Groups branches;
  final Groups leaves;
  final Tally tally;

  /** What leaves that lie wholly within r_m add to the sphere counts of each ion of a leaf. */
  final long[] leafSphereIons;

  final double[] leafSphereCharge;

  private final int[] order;

  SortedBlock(Ions ions, KernelUnits units, boolean forces) {
    span = Span.compact(ions, units.box());
    order = SpatialOrder.of(span.ions(), Tile.LEAF);
    tile = new Tile(span.ions().select(order), units);
    tally = new Tally(tile.paddedCount(), forces);
    whole = new Groups(tile, tile.count);
    branches = new Groups(tile, Tile.BRANCH);
    leaves = new Groups(tile, Tile.LEAF);
    leafSphereIons = new long[leaves.count];
    leafSphereCharge = new double[leaves.count];
  }

  /** Adds this block's sums to a chunk's, in the block's own order from {@code offset} on. */
  void addTo(Sums chunk, int offset) {
    for (int i = 0; i < tile.count; i++) {
      tally.sphereIons[i] += leafSphereIons[i / Tile.LEAF];
      tally.sphereCharge[i] += leafSphereCharge[i / Tile.LEAF];
    }
    Sums sums = tally.toSums();
    for (int i = 0; i < tile.count; i++) {
      chunk.add(offset + order[i], sums, i);
    }
  }
}
