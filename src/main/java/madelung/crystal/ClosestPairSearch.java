package madelung.crystal;

import java.util.Arrays;

/** Looks up each ion, and its images near the box, in a k-d tree of bounding boxes. */
final class ClosestPairSearch {
  private static final int LEAF = 16;

  private final Box box;
  private final int[] order;
  private final Ions ions;

  /** Per node of the tree, in heap order: the lowest x, y, z and then the highest. */
  private final double[] bounds;

  private ClosestPair best;

  ClosestPairSearch(Box reduced, Ions unsorted) {
    Ions wrapped = unsorted.wrapped(reduced);
    box = reduced;
    order = SpatialOrder.of(wrapped, LEAF);
    ions = wrapped.select(order);
    bounds = new double[6 * 4 * Integer.highestOneBit(leaves(0, ions.count()))];
    best = new ClosestPair(0, 0, reduced.edge(0).length());
    bound(1, 0, ions.count());
  }

  ClosestPair find() {
    for (int i = 0; i < ions.count(); i++) {
      search(i, ions.position(i), 1, 0, ions.count());
    }
    int[] low = new int[3];
    int[] high = new int[3];
    double[] heights = {box.height(0), box.height(1), box.height(2)};
    for (int i = 0; i < ions.count(); i++) {
      Vec3 fractional = box.toFractional(ions.position(i));
      for (int axis = 0; axis < 3; axis++) {
        double reach = best.distance() / heights[axis] + 1e-9;
        low[axis] = (int) Math.floor(fractional.get(axis) - reach);
        high[axis] = (int) Math.floor(fractional.get(axis) + reach);
      }
      for (int a = low[0]; a <= high[0]; a++) {
        for (int b = low[1]; b <= high[1]; b++) {
          for (int c = low[2]; c <= high[2]; c++) {
            if (a != 0 || b != 0 || c != 0) {
              Vec3 image = ions.position(i).minus(box.toCartesian(new Vec3(a, b, c)));
              search(i, image, 1, 0, ions.count());
            }
          }
        }
      }
    }
    return best;
  }

  private static int leaves(int from, int to) {
    return (to - from + LEAF - 1) / LEAF;
  }

  private void bound(int node, int from, int to) {
    int at = 6 * node;
    if (to - from <= LEAF) {
      Arrays.fill(bounds, at, at + 3, Double.POSITIVE_INFINITY);
      Arrays.fill(bounds, at + 3, at + 6, Double.NEGATIVE_INFINITY);
      for (int i = from; i < to; i++) {
        Vec3 position = ions.position(i);
        for (int axis = 0; axis < 3; axis++) {
          bounds[at + axis] = Math.min(bounds[at + axis], position.get(axis));
          bounds[at + 3 + axis] = Math.max(bounds[at + 3 + axis], position.get(axis));
        }
      }
      return;
    }
    int middle = from + leaves(from, to) / 2 * LEAF;
    bound(2 * node, from, middle);
    bound(2 * node + 1, middle, to);
    for (int k = 0; k < 3; k++) {
      bounds[at + k] = Math.min(bounds[2 * at + k], bounds[2 * at + 6 + k]);
      bounds[at + 3 + k] = Math.max(bounds[2 * at + 3 + k], bounds[2 * at + 9 + k]);
    }
  }

  /** Meets only ions after {@code ion} in the tree, since the others meet it in their turn. */
  private void search(int ion, Vec3 point, int node, int from, int to) {
    double limit = best.distance() * best.distance();
    if (to <= ion + 1 || squaredGap(point, 6 * node) >= limit) {
      return;
    }
    if (to - from > LEAF) {
      int middle = from + leaves(from, to) / 2 * LEAF;
      search(ion, point, 2 * node, from, middle);
      search(ion, point, 2 * node + 1, middle, to);
      return;
    }
    for (int other = Math.max(from, ion + 1); other < to; other++) {
      Vec3 apart = ions.position(other).minus(point);
      if (apart.dot(apart) < limit) {
        limit = apart.dot(apart);
        best =
            new ClosestPair(
                Math.min(order[ion], order[other]),
                Math.max(order[ion], order[other]),
                Math.sqrt(limit));
      }
    }
  }

  private double squaredGap(Vec3 point, int at) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      double below = bounds[at + axis] - point.get(axis);
      double above = point.get(axis) - bounds[at + 3 + axis];
      double gap = below > 0 ? below : above > 0 ? above : 0;
      sum += gap * gap;
    }
    return sum;
  }
}
