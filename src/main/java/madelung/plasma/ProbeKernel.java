package madelung.plasma;

/**
 * The pair potential between one point and a range of ions, in single precision and less its mean
 * over the cube. Each method writes the potentials of unit charges to {@code row}, and returns
 * their sum weighted by the charges. Lengths are in steps of the grid. An ion at the point itself
 * gets a huge but finite value, so that a charge of zero leaves it out.
 */
interface ProbeKernel {
  /** The ends of a range are multiples of this, and for Ewald's potential of four times this. */
  int MOST_LANES = 16;

  int LONGEST_RANGE = 1024;

  /** The cube's edge, in the steps of the grid on which differences of ints wrap around it. */
  float SIDE = 0x1p32f;

  /** Positions on the grid, with charges. */
  record GridIons(int[] x, int[] y, int[] z, float[] charge) {}

  /**
   * The averaged potential. The sphere holds at most two images of an ion: the nearest, and the
   * next along the axis on which that is farthest.
   */
  float averaged(GridIons ions, int from, int to, int x, int y, int z, float[] row);

  float ewald(GridIons ions, int from, int to, int x, int y, int z, float[] row);
}
