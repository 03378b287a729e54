package madelung.crystal;

import java.util.stream.IntStream;

/** Orders ions as the leaves of a k-d tree, so that neighbours in the order are near in space. */
public final class SpatialOrder {
  private final double[][] coordinates;
  private final int[] order;
  private final int leaf;

  private SpatialOrder(Ions ions, int leaf) {
    this.coordinates = new double[][] {ions.x(), ions.y(), ions.z()};
    this.order = IntStream.range(0, ions.count()).toArray();
    this.leaf = leaf;
  }

  /** The ions' places, such that each run of {@code leaf} of them is one compact leaf. */
  public static int[] of(Ions ions, int leaf) {
    SpatialOrder tree = new SpatialOrder(ions, leaf);
    tree.split(0, ions.count());
    return tree.order;
  }

  private void split(int from, int to) {
    int leaves = (to - from + leaf - 1) / leaf;
    if (leaves > 1) {
      int middle = from + leaves / 2 * leaf;
      partitionAt(middle, from, to - 1, widestAxis(from, to));
      split(from, middle);
      split(middle, to);
    }
  }

  private double[] widestAxis(int from, int to) {
    double[] widest = coordinates[0];
    double widestExtent = -1;
    for (double[] axis : coordinates) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        double value = axis[order[i]];
        low = value < low ? value : low;
        high = value > high ? value : high;
      }
      if (high - low > widestExtent) {
        widestExtent = high - low;
        widest = axis;
      }
    }
    return widest;
  }

  /** Hoare's selection: nothing before {@code rank} is greater than anything from it on. */
  private void partitionAt(int rank, int first, int last, double[] key) {
    while (first < last) {
      double pivot = key[order[(first + last) >>> 1]];
      int up = first;
      int down = last;
      while (up <= down) {
        while (key[order[up]] < pivot) {
          up++;
        }
        while (key[order[down]] > pivot) {
          down--;
        }
        if (up <= down) {
          int swapped = order[up];
          order[up++] = order[down];
          order[down--] = swapped;
        }
      }
      first = down < rank ? up : first;
      last = rank < up ? down : last;
    }
  }
}
