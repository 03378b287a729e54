package madelung.ewald.mesh;

import static madelung.ewald.mesh.Spline.MAX_ORDER;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Lanes run along a row. Those beyond the order have weight 0 and reach into the row's padding. */
final class VectorStencilKernel implements StencilKernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  @Override
  public void weigh(Stencil stencil) {
    for (int axis = 0; axis < 3; axis++) {
      DoubleVector offset = DoubleVector.broadcast(SPECIES, stencil.offset[axis]);
      for (int j = 0; j < stencil.order; j += LANES) {
        DoubleVector weight = DoubleVector.zero(SPECIES);
        DoubleVector slope = DoubleVector.zero(SPECIES);
        for (int degree = stencil.order - 1; degree >= 0; degree--) {
          slope = slope.fma(offset, weight);
          weight =
              weight.fma(
                  offset,
                  DoubleVector.fromArray(SPECIES, stencil.polynomials, degree * MAX_ORDER + j));
        }
        weight.intoArray(stencil.weights, axis * MAX_ORDER + j);
        slope.intoArray(stencil.slopes, axis * MAX_ORDER + j);
      }
    }
  }

  @Override
  public void spread(Stencil stencil, double charge, double[][] planes) {
    double[] weights = stencil.weights;
    for (int k = 0; k < stencil.order; k += LANES) {
      DoubleVector alongRow = DoubleVector.fromArray(SPECIES, weights, 2 * MAX_ORDER + k);
      for (int i = stencil.from; i < stencil.to; i++) {
        double[] plane = planes[stencil.firstPlane + i];
        DoubleVector share = alongRow.mul(charge * weights[i]);
        int at = stencil.corner + k;
        for (int j = 0; j < stencil.order; j++, at += stencil.rowLength) {
          share
              .fma(
                  DoubleVector.broadcast(SPECIES, weights[MAX_ORDER + j]),
                  DoubleVector.fromArray(SPECIES, plane, at))
              .intoArray(plane, at);
        }
      }
    }
  }

  @Override
  public void gather(Stencil stencil, double[][] planes) {
    double[] weights = stencil.weights;
    for (int k = 0; k < stencil.order; k += LANES) {
      DoubleVector potential = DoubleVector.zero(SPECIES);
      for (int i = stencil.from; i < stencil.to; i++) {
        double[] plane = planes[stencil.firstPlane + i];
        DoubleVector weighted = DoubleVector.zero(SPECIES);
        int at = stencil.corner + k;
        for (int j = 0; j < stencil.order; j++, at += stencil.rowLength) {
          weighted =
              DoubleVector.fromArray(SPECIES, plane, at)
                  .fma(DoubleVector.broadcast(SPECIES, weights[MAX_ORDER + j]), weighted);
        }
        potential = weighted.fma(DoubleVector.broadcast(SPECIES, weights[i]), potential);
      }
      potential.intoArray(stencil.lines, k);
    }
  }

  @Override
  public void gatherWithSlopes(Stencil stencil, double[][] planes) {
    double[] weights = stencil.weights;
    double[] slopes = stencil.slopes;
    for (int k = 0; k < stencil.order; k += LANES) {
      DoubleVector potential = DoubleVector.zero(SPECIES);
      DoubleVector acrossPlanes = DoubleVector.zero(SPECIES);
      DoubleVector acrossRows = DoubleVector.zero(SPECIES);
      for (int i = stencil.from; i < stencil.to; i++) {
        double[] plane = planes[stencil.firstPlane + i];
        DoubleVector weighted = DoubleVector.zero(SPECIES);
        DoubleVector sloped = DoubleVector.zero(SPECIES);
        int at = stencil.corner + k;
        for (int j = 0; j < stencil.order; j++, at += stencil.rowLength) {
          DoubleVector value = DoubleVector.fromArray(SPECIES, plane, at);
          weighted = value.fma(DoubleVector.broadcast(SPECIES, weights[MAX_ORDER + j]), weighted);
          sloped = value.fma(DoubleVector.broadcast(SPECIES, slopes[MAX_ORDER + j]), sloped);
        }
        DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[i]);
        potential = weighted.fma(weight, potential);
        acrossPlanes = weighted.fma(DoubleVector.broadcast(SPECIES, slopes[i]), acrossPlanes);
        acrossRows = sloped.fma(weight, acrossRows);
      }
      potential.intoArray(stencil.lines, k);
      acrossPlanes.intoArray(stencil.lines, MAX_ORDER + k);
      acrossRows.intoArray(stencil.lines, 2 * MAX_ORDER + k);
    }
  }
}
