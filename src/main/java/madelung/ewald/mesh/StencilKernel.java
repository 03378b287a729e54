package madelung.ewald.mesh;

/**
 * The inner loops of a {@link Stencil}. Each point along a row is computed on its own, so the bits
 * do not depend on the vector length.
 */
interface StencilKernel {
  /** Sets the weights and slopes from the offsets. */
  void weigh(Stencil stencil);

  void spread(Stencil stencil, double charge, double[][] planes);

  /** Sets the first of the stencil's lines. */
  void gather(Stencil stencil, double[][] planes);

  /** Sets all three of the stencil's lines. */
  void gatherWithSlopes(Stencil stencil, double[][] planes);
}
