package madelung.plasma;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHR;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * One ion per lane. No vector is passed to a method of ours, since a call that is not inlined would
 * box it. Positive floats are compared as ints, which spares the rules for NaN. Two inverse roots
 * share one division.
 */
final class VectorProbeKernel implements ProbeKernel {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > MOST_LANES
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
  private static final int LANES = FLOATS.length();

  /** The square of a small part of a step. */
  private static final float TINY = 0x1p-20f;

  // The averaged potential on the grid. Its shift is that of two images, and takes off the mean.
  private static final float EDGE = (float) ExactPairs.EDGE * SIDE * SIDE;
  private static final float CURVATURE = (float) ExactPairs.CURVATURE / SIDE / SIDE / SIDE;
  private static final float SHIFT =
      (float) (2 * ExactPairs.SHIFT - ExactPairs.MEAN_OF_AVERAGED) / SIDE;

  /** Less half the bits of s, it gives a y within 3.5% of 1/√s. */
  private static final int ROOT_SEED = 0x5f375a86;

  // A third-order step y ((s y² + CENTRE)² + CONSTANT), and then LOSS y (s y² + NEWTON), end at
  // 1/√s.
  private static final float CENTRE = -5f / 3;
  private static final float CONSTANT = 20f / 9;
  private static final float NEWTON = -64f / 3;
  private static final float LOSS = -27f / 1024;

  /** The cube's four edges along z. */
  private static final float[] EDGE_X = {0, 0, SIDE, SIDE};

  private static final float[] EDGE_Y = {0, SIDE, 0, SIDE};

  /** That of an {@link ImagePolynomial} which is as good as single precision. */
  private static final int DEGREE = 6;

  /** Fitted at first use. */
  private static final class OtherImages {
    static final float[] COEFFICIENTS = scaled(new ImagePolynomial(DEGREE).coefficients());

    private static float[] scaled(double[] exact) {
      float[] rounded = new float[exact.length];
      for (int term = 0; term < exact.length; term++) {
        rounded[term] = (float) exact[term] / SIDE;
      }
      return rounded;
    }
  }

  private final float[] lanes = new float[LANES];
  private final float[] first = new float[LONGEST_RANGE];
  private final float[] second = new float[LONGEST_RANGE];
  private final float[] third = new float[LONGEST_RANGE];

  @Override
  public float averaged(GridIons ions, int from, int to, int x, int y, int z, float[] row) {
    int[] xs = ions.x();
    int[] ys = ions.y();
    int[] zs = ions.z();
    float[] charges = ions.charge();
    var magnitude = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    var edge = IntVector.broadcast(INTS, Float.floatToRawIntBits(EDGE));
    var tiny = broadcast(FLOATS, TINY);
    var minusTwoSides = broadcast(FLOATS, -2 * SIDE);
    var face = broadcast(FLOATS, SIDE * SIDE);
    var curvature = broadcast(FLOATS, CURVATURE);
    var shift = broadcast(FLOATS, SHIFT);
    var sum = FloatVector.zero(FLOATS);
    for (int j = from; j < to; j += LANES) {
      var a = (FloatVector) IntVector.fromArray(INTS, xs, j).sub(x).convert(I2F, 0);
      var b = (FloatVector) IntVector.fromArray(INTS, ys, j).sub(y).convert(I2F, 0);
      var c = (FloatVector) IntVector.fromArray(INTS, zs, j).sub(z).convert(I2F, 0);
      var squared = a.fma(a, b.fma(b, c.fma(c, tiny)));
      var longest =
          a.reinterpretAsInts()
              .and(magnitude)
              .max(b.reinterpretAsInts().and(magnitude))
              .max(c.reinterpretAsInts().and(magnitude));
      var next = longest.reinterpretAsFloats().fma(minusTwoSides, face).add(squared);
      var near = squared.reinterpretAsInts().min(edge).reinterpretAsFloats();
      var far = next.reinterpretAsInts().min(edge).reinterpretAsFloats();
      var nearRoot = near.sqrt();
      var farRoot = far.sqrt();
      var smooth = near.add(far).fma(curvature, shift);
      var pair = nearRoot.add(farRoot).div(nearRoot.mul(farRoot)).add(smooth);
      pair.intoArray(row, j);
      sum = pair.fma(fromArray(FLOATS, charges, j), sum);
    }
    sum.intoArray(lanes, 0);
    return sumOfLanes();
  }

  @Override
  public float ewald(GridIons ions, int from, int to, int x, int y, int z, float[] row) {
    distances(ions.x(), from, to, x, first);
    distances(ions.y(), from, to, y, second);
    distances(ions.z(), from, to, z, third);
    corners(from, to, row);
    symmetricFunctions(to - from);
    addOtherImages(from, to, row);
    var sum = FloatVector.zero(FLOATS);
    for (int j = from; j < to; j += LANES) {
      sum = fromArray(FLOATS, row, j).fma(fromArray(FLOATS, ions.charge(), j), sum);
    }
    sum.intoArray(lanes, 0);
    return sumOfLanes();
  }

  private static void distances(int[] axis, int from, int to, int point, float[] along) {
    for (int j = 0; j < to - from; j += LANES) {
      var gap = (FloatVector) IntVector.fromArray(INTS, axis, from + j).sub(point).convert(I2F, 0);
      gap.abs().intoArray(along, j);
    }
  }

  /** Writes the terms of the eight nearest images. The divider alone would be too slow for them. */
  private void corners(int from, int to, float[] row) {
    var tiny = broadcast(FLOATS, TINY);
    var one = broadcast(FLOATS, 1f);
    var seed = IntVector.broadcast(INTS, ROOT_SEED);
    var centre = broadcast(FLOATS, CENTRE);
    var constant = broadcast(FLOATS, CONSTANT);
    var newton = broadcast(FLOATS, NEWTON);
    var loss = broadcast(FLOATS, LOSS);
    Arrays.fill(row, from, to, 0);
    for (int edge = 0; edge < EDGE_X.length; edge++) {
      var edgeX = broadcast(FLOATS, EDGE_X[edge]);
      var edgeY = broadcast(FLOATS, EDGE_Y[edge]);
      for (int j = 0; j < to - from; j += LANES) {
        var a = fromArray(FLOATS, first, j).sub(edgeX);
        var b = fromArray(FLOATS, second, j).sub(edgeY);
        var below = fromArray(FLOATS, third, j);
        var above = below.sub(SIDE);
        var across = a.fma(a, b.fma(b, tiny));
        var low = below.fma(below, across);
        var high = above.fma(above, across);
        var root = seed.sub(high.reinterpretAsInts().lanewise(LSHR, 1)).reinterpretAsFloats();
        var error = root.mul(root).fma(high, centre);
        root = root.mul(error.fma(error, constant));
        var sum = one.div(low.sqrt()).add(fromArray(FLOATS, row, from + j));
        root.mul(root.mul(root).fma(high, newton)).fma(loss, sum).intoArray(row, from + j);
      }
    }
  }

  /** Turns the distances along the axes into the arguments of {@link ImagePolynomial}. */
  private void symmetricFunctions(int count) {
    var step = broadcast(FLOATS, 1 / SIDE);
    var middle = broadcast(FLOATS, -0.5f);
    var centre = broadcast(FLOATS, (float) -ImagePolynomial.CENTRE);
    for (int j = 0; j < count; j += LANES) {
      var a = fromArray(FLOATS, first, j).fma(step, middle);
      var b = fromArray(FLOATS, second, j).fma(step, middle);
      var c = fromArray(FLOATS, third, j).fma(step, middle);
      a = a.fma(a, centre);
      b = b.fma(b, centre);
      c = c.fma(c, centre);
      a.add(b).add(c).intoArray(first, j);
      a.add(b).fma(c, a.mul(b)).intoArray(second, j);
      a.mul(b).mul(c).intoArray(third, j);
    }
  }

  /** Horner's rule three times over, on four vectors at once to hide its latency. */
  private void addOtherImages(int from, int to, float[] row) {
    float[] coefficients = OtherImages.COEFFICIENTS;
    for (int j = 0; j < to - from; j += 4 * LANES) {
      var sum0 = fromArray(FLOATS, first, j);
      var sum1 = fromArray(FLOATS, first, j + LANES);
      var sum2 = fromArray(FLOATS, first, j + 2 * LANES);
      var sum3 = fromArray(FLOATS, first, j + 3 * LANES);
      var outer0 = FloatVector.zero(FLOATS);
      var outer1 = outer0;
      var outer2 = outer0;
      var outer3 = outer0;
      int next = 0;
      for (int afterThird = DEGREE % 3; afterThird <= DEGREE; afterThird += 3) {
        var middle0 = FloatVector.zero(FLOATS);
        var middle1 = middle0;
        var middle2 = middle0;
        var middle3 = middle0;
        for (int left = afterThird % 2; left <= afterThird; left += 2) {
          var inner0 = broadcast(FLOATS, coefficients[next++]);
          var inner1 = inner0;
          var inner2 = inner0;
          var inner3 = inner0;
          for (int end = next + left; next != end; next++) {
            var coefficient = broadcast(FLOATS, coefficients[next]);
            inner0 = inner0.fma(sum0, coefficient);
            inner1 = inner1.fma(sum1, coefficient);
            inner2 = inner2.fma(sum2, coefficient);
            inner3 = inner3.fma(sum3, coefficient);
          }
          middle0 = middle0.fma(fromArray(FLOATS, second, j), inner0);
          middle1 = middle1.fma(fromArray(FLOATS, second, j + LANES), inner1);
          middle2 = middle2.fma(fromArray(FLOATS, second, j + 2 * LANES), inner2);
          middle3 = middle3.fma(fromArray(FLOATS, second, j + 3 * LANES), inner3);
        }
        outer0 = outer0.fma(fromArray(FLOATS, third, j), middle0);
        outer1 = outer1.fma(fromArray(FLOATS, third, j + LANES), middle1);
        outer2 = outer2.fma(fromArray(FLOATS, third, j + 2 * LANES), middle2);
        outer3 = outer3.fma(fromArray(FLOATS, third, j + 3 * LANES), middle3);
      }
      outer0.add(fromArray(FLOATS, row, from + j)).intoArray(row, from + j);
      outer1.add(fromArray(FLOATS, row, from + j + LANES)).intoArray(row, from + j + LANES);
      outer2.add(fromArray(FLOATS, row, from + j + 2 * LANES)).intoArray(row, from + j + 2 * LANES);
      outer3.add(fromArray(FLOATS, row, from + j + 3 * LANES)).intoArray(row, from + j + 3 * LANES);
    }
  }

  /** In a fixed order, which the Vector API's own sum does not promise. */
  private float sumOfLanes() {
    float sum = 0;
    for (float lane : lanes) {
      sum += lane;
    }
    return sum;
  }
}
