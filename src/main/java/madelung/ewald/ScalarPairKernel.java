package madelung.ewald;

import java.util.Arrays;

/** The twin of {@code VectorPairKernel}, one pair at a time. */
final class ScalarPairKernel implements PairKernel {
  @Override
  public void potential(
      PairTile tile, double x, double y, double z, double charge, double[] result) {
    sum(tile, x, y, z, charge, result, false);
  }

  @Override
  public void potentialAndField(
      PairTile tile, double x, double y, double z, double charge, double[] result) {
    sum(tile, x, y, z, charge, result, true);
  }

  private static void sum(
      PairTile tile, double x, double y, double z, double charge, double[] result, boolean fields) {
    double stretch = tile.pair.stretch();
    double cutoffSquared = tile.pair.cutoff() * tile.pair.cutoff();
    double reaction = tile.mutual ? charge : 0;
    Arrays.fill(result, 0);
    for (int j = 0; j < tile.count; j++) {
      double dx = x - tile.x[j];
      double dy = y - tile.y[j];
      double dz = z - tile.z[j];
      double squared = dx * dx + dy * dy + dz * dz;
      if (squared < cutoffSquared && squared > tile.selfSquared) {
        double t = squared * stretch - 1;
        double inverse = 1 / Math.sqrt(squared);
        double screened = inverse - polynomial(tile.pair.potential(), t);
        result[0] += tile.charge[j] * screened;
        tile.potential[j] += reaction * screened;
        if (fields) {
          double slope = inverse * inverse * inverse - polynomial(tile.pair.field(), t);
          result[1] += tile.charge[j] * slope * dx;
          result[2] += tile.charge[j] * slope * dy;
          result[3] += tile.charge[j] * slope * dz;
          tile.fieldX[j] -= reaction * slope * dx;
          tile.fieldY[j] -= reaction * slope * dy;
          tile.fieldZ[j] -= reaction * slope * dz;
        }
      }
    }
  }

  private static double polynomial(double[] coefficients, double t) {
    double squared = t * t;
    double even = 0;
    double odd = 0;
    for (int n = coefficients.length - 2; n >= 0; n -= 2) {
      even = even * squared + coefficients[n];
      odd = odd * squared + coefficients[n + 1];
    }
    return even + odd * t;
  }
}
