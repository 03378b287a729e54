package madelung.plasma;

/**
 * The pair potential between one point and a range of ions, in single precision and less its mean
 * over the cube. Each method writes the potentials of unit charges to {@code row}, and returns
 * their sum weighted by the charges, both times {@link #GAIN} for a cube of side 1. An ion at the
 * point itself gets a huge but finite value, so that a charge of zero leaves it out.
 */
interface ProbeKernel {
  /** The ends of a range are multiples of this, and for Ewald's potential of four times this. */
  int MOST_LANES = 16;

  int LONGEST_RANGE = 1024;

  /** The cube's edge, in the steps of the grid on which differences of ints wrap around it. */
  float SIDE = 0x1p32f;

  /** The square of a small part of a step. */
  float TINY = 0x1p-20f;

  /** r_m². */
  float EDGE = (float) ExactPairs.EDGE * SIDE * SIDE;

  /** Less half the bits of s, it gives a y within 3.5% of 1/√s. */
  int ROOT_SEED = 0x5f375a86;

  // A third-order step y ((s y² + CENTRE)² + CONSTANT) and Newton's y (s y² + NEWTON) bring that to
  // GAIN × SIDE/√s, within rounding.
  float CENTRE = -5f / 3;
  float CONSTANT = 20f / 9;
  float NEWTON = -64f / 3;
  double GAIN = -1024.0 / 27 / SIDE;

  /** The factor of r² in the averaged potential. */
  float CURVATURE = (float) (GAIN * ExactPairs.CURVATURE / SIDE / SIDE);

  /** The constant terms of both images, and the mean. */
  float SHIFT = (float) (GAIN * (2 * ExactPairs.SHIFT - ExactPairs.MEAN_OF_AVERAGED));

  /** Positions on the grid, with charges. */
  record GridIons(int[] x, int[] y, int[] z, float[] charge) {}

  /**
   * The averaged potential. The sphere holds at most two images of an ion: the nearest, and the
   * next along the axis on which that is farthest.
   */
  float averaged(GridIons ions, int from, int to, int x, int y, int z, float[] row);

  float ewald(GridIons ions, int from, int to, int x, int y, int z, float[] row);
}
