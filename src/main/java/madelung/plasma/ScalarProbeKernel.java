package madelung.plasma;

/** The twin of {@code VectorProbeKernel}, one ion at a time. */
final class ScalarProbeKernel implements ProbeKernel {

  @Override
  public float averaged(GridIons ions, int from, int to, int x, int y, int z, float[] row) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      double pair =
          ExactPairs.averaged(gap(ions.x()[j], x), gap(ions.y()[j], y), gap(ions.z()[j], z));
      row[j] = (float) (pair - ExactPairs.MEAN_OF_AVERAGED) / SIDE;
      sum += row[j] * ions.charge()[j];
    }
    return (float) sum;
  }

  @Override
  public float ewald(GridIons ions, int from, int to, int x, int y, int z, float[] row) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      double pair = ExactPairs.ewald(gap(ions.x()[j], x), gap(ions.y()[j], y), gap(ions.z()[j], z));
      row[j] = (float) pair / SIDE;
      sum += row[j] * ions.charge()[j];
    }
    return (float) sum;
  }

  private static double gap(int first, int second) {
    return Math.max(0.5, Math.abs((double) (first - second))) / SIDE;
  }
}
