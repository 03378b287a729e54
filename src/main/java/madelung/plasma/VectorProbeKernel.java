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
 * box it. Positive floats are compared as ints, which spares the rules for NaN. The work is split
 * into loops that are short enough for the processor to overlap their turns.
 */
final class VectorProbeKernel implements ProbeKernel {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > MOST_LANES
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
  private static final int LANES = FLOATS.length();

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
        rounded[term] = (float) (GAIN * exact[term]);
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
    twoNearestImages(ions, from, to, x, y, z);
    float[] charges = ions.charge();
    var seed = IntVector.broadcast(INTS, ROOT_SEED);
    var centre = broadcast(FLOATS, CENTRE);
    var constant = broadcast(FLOATS, CONSTANT);
    var newton = broadcast(FLOATS, NEWTON);
    var curvature = broadcast(FLOATS, CURVATURE);
    var shift = broadcast(FLOATS, SHIFT);
    var sum = FloatVector.zero(FLOATS);
    for (int j = 0; j < to - from; j += LANES) {
      var near = fromArray(FLOATS, first, j);
      var far = fromArray(FLOATS, second, j);
      var nearRoot = seed.sub(near.reinterpretAsInts().lanewise(LSHR, 1)).reinterpretAsFloats();
      var farRoot = seed.sub(far.reinterpretAsInts().lanewise(LSHR, 1)).reinterpretAsFloats();
      var nearError = nearRoot.mul(nearRoot).fma(near, centre);
      var farError = farRoot.mul(farRoot).fma(far, centre);
      nearRoot = nearRoot.mul(nearError.fma(nearError, constant));
      farRoot = farRoot.mul(farError.fma(farError, constant));
      var pair = near.add(far).fma(curvature, shift);
      pair = nearRoot.fma(nearRoot.mul(nearRoot).fma(near, newton), pair);
      pair = farRoot.fma(farRoot.mul(farRoot).fma(far, newton), pair);
      pair.intoArray(row, from + j);
      sum = pair.fma(fromArray(FLOATS, charges, from + j), sum);
    }
    sum.intoArray(lanes, 0);
    return sumOfLanes();
  }

  /** Writes their squared distances, or r_m² for an image outside the sphere. */
  private void twoNearestImages(GridIons ions, int from, int to, int x, int y, int z) {
    int[] xs = ions.x();
    int[] ys = ions.y();
    int[] zs = ions.z();
    var magnitude = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    var edge = IntVector.broadcast(INTS, Float.floatToRawIntBits(EDGE));
    var tiny = broadcast(FLOATS, TINY);
    var minusTwoSides = broadcast(FLOATS, -2 * SIDE);
    var face = broadcast(FLOATS, SIDE * SIDE);
    for (int j = 0; j < to - from; j += LANES) {
      var a = (FloatVector) IntVector.fromArray(INTS, xs, from + j).sub(x).convert(I2F, 0);
      var b = (FloatVector) IntVector.fromArray(INTS, ys, from + j).sub(y).convert(I2F, 0);
      var c = (FloatVector) IntVector.fromArray(INTS, zs, from + j).sub(z).convert(I2F, 0);
      var squared = a.fma(a, b.fma(b, c.fma(c, tiny)));
      var longest =
          a.reinterpretAsInts()
              .and(magnitude)
              .max(b.reinterpretAsInts().and(magnitude))
              .max(c.reinterpretAsInts().and(magnitude));
      var next = longest.reinterpretAsFloats().fma(minusTwoSides, face).add(squared);
      squared.reinterpretAsInts().min(edge).reinterpretAsFloats().intoArray(first, j);
      next.reinterpretAsInts().min(edge).reinterpretAsFloats().intoArray(second, j);
    }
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

  /** Writes the terms of the eight nearest images. */
  private void corners(int from, int to, float[] row) {
    var seed = IntVector.broadcast(INTS, ROOT_SEED);
    var tiny = broadcast(FLOATS, TINY);
    var centre = broadcast(FLOATS, CENTRE);
    var constant = broadcast(FLOATS, CONSTANT);
    var newton = broadcast(FLOATS, NEWTON);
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
        var lowRoot = seed.sub(low.reinterpretAsInts().lanewise(LSHR, 1)).reinterpretAsFloats();
        var highRoot = seed.sub(high.reinterpretAsInts().lanewise(LSHR, 1)).reinterpretAsFloats();
        var lowError = lowRoot.mul(lowRoot).fma(low, centre);
        var highError = highRoot.mul(highRoot).fma(high, centre);
        lowRoot = lowRoot.mul(lowError.fma(lowError, constant));
        highRoot = highRoot.mul(highError.fma(highError, constant));
        var sum = fromArray(FLOATS, row, from + j);
        sum = lowRoot.fma(lowRoot.mul(lowRoot).fma(low, newton), sum);
        highRoot.fma(highRoot.mul(highRoot).fma(high, newton), sum).intoArray(row, from + j);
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
