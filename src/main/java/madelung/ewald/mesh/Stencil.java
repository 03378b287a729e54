package madelung.ewald.mesh;

import static madelung.ewald.mesh.Spline.MAX_ORDER;

import madelung.simd.Kernels;

/**
 * The cube of mesh points around one ion, with their weights. A thread moves it from ion to ion.
 */
final class Stencil {
  private static final StencilKernel KERNEL =
      Kernels.load(StencilKernel.class, "VectorStencilKernel", ScalarStencilKernel::new);

  final int order;
  final double[] polynomials;
  final int rowLength;

  /** The ion's place in its mesh step along each axis, from −½ to ½. */
  final double[] offset = new double[3];

  /** Axis a's weights start at {@code a * MAX_ORDER}, and so do their derivatives. */
  final double[] weights = new double[3 * MAX_ORDER];

  final double[] slopes = new double[3 * MAX_ORDER];

  /** Sums over planes and rows: of the potential, and of its derivatives along axes 0 and 1. */
  final double[] lines = new double[3 * MAX_ORDER];

  /** The stencil's planes that lie in the slab: {@code from} up to {@code to}, out of its order. */
  int from;

  int to;

  /** The stencil's first plane, counted from the slab's; and its first point in each plane. */
  int firstPlane;

  int corner;

  private final StencilKernel kernel;

  Stencil(Grid grid, int order) {
    this(grid, order, KERNEL);
  }

  Stencil(Grid grid, int order, StencilKernel kernel) {
    this.order = order;
    this.kernel = kernel;
    polynomials = new Spline(order).polynomials();
    rowLength = grid.paddedRowLength();
  }

  /** Moves to these mesh coordinates, starting at {@code plane} of a slab's {@code planes}. */
  void moveTo(int plane, double acrossPlanes, double acrossRows, double alongRow, int planes) {
    int row = (int) acrossRows;
    int point = (int) alongRow;
    offset[0] = acrossPlanes - (int) acrossPlanes - 0.5;
    offset[1] = acrossRows - row - 0.5;
    offset[2] = alongRow - point - 0.5;
    firstPlane = plane;
    from = Math.max(0, -plane);
    to = Math.min(order, planes - plane);
    corner = row * rowLength + point;
    kernel.weigh(this);
  }

  void spread(double charge, double[][] planes) {
    kernel.spread(this, charge, planes);
  }

  /** Puts the potential in {@code result[3]}, and on request its derivatives by axis before it. */
  void gather(double[][] planes, boolean derivatives, double[] result) {
    if (derivatives) {
      kernel.gatherWithSlopes(this, planes);
    } else {
      kernel.gather(this, planes);
    }
    double potential = 0;
    double acrossPlanes = 0;
    double acrossRows = 0;
    double alongRow = 0;
    for (int k = 0; k < order; k++) {
      double weight = weights[2 * MAX_ORDER + k];
      potential += lines[k] * weight;
      acrossPlanes += lines[MAX_ORDER + k] * weight;
      acrossRows += lines[2 * MAX_ORDER + k] * weight;
      alongRow += lines[k] * slopes[2 * MAX_ORDER + k];
    }
    result[0] = acrossPlanes;
    result[1] = acrossRows;
    result[2] = alongRow;
    result[3] = potential;
  }
}
