package madelung.api;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import madelung.crystal.Box;
import madelung.crystal.ClosestPair;
import madelung.crystal.Ions;
import madelung.crystal.Site;
import madelung.crystal.Structure;
import madelung.crystal.Vec3;

/** Checks a caller's arrays and copies them into a structure. */
final class CellArrays {
  private static final double LARGEST = 1e9;

  /** The thinnest box allowed, as its least height over its longest edge. */
  private static final double FLAT = 1e-6;

  /** Ions nearer than this many mean spacings are in one place. */
  private static final double TOUCHING = 1e-6;

  private CellArrays() {}

  static Structure structure(double[][] cell, double[][] positions, double[] charges) {
    if (charges.length == 0 || positions.length != charges.length) {
      throw new IllegalArgumentException(
          "there must be a charge for each of one or more positions, but there are "
              + charges.length
              + " for "
              + positions.length);
    }
    Map<Double, Integer> siteOfCharge = new LinkedHashMap<>();
    Ions ions = Ions.allocate(charges.length);
    for (int i = 0; i < charges.length; i++) {
      if (!isInRange(charges[i])) {
        throw new IllegalArgumentException("charges[" + i + "] is " + charges[i]);
      }
      ions.index()[i] = i;
      ions.charge()[i] = charges[i] + 0.0;
      ions.site()[i] =
          siteOfCharge.computeIfAbsent(ions.charge()[i], charge -> siteOfCharge.size());
      ions.setPosition(i, row("positions", positions, i));
    }
    List<Site> sites =
        siteOfCharge.keySet().stream()
            .map(String::valueOf)
            .map(name -> new Site(name, name))
            .toList();
    return new Structure(box(cell), sites, ions);
  }

  static double nearestDistance(Structure cell) {
    ClosestPair pair = ClosestPair.of(cell.box(), cell.ions());
    if (pair.distance() < TOUCHING * Math.cbrt(cell.box().volume() / cell.ionCount())) {
      throw new IllegalArgumentException(
          "ions " + pair.first() + " and " + pair.second() + " are in one place");
    }
    return pair.distance();
  }

  private static Box box(double[][] cell) {
    if (cell.length != 3) {
      throw new IllegalArgumentException("cell must have 3 rows, but has " + cell.length);
    }
    Box box = new Box(row("cell", cell, 0), row("cell", cell, 1), row("cell", cell, 2));
    double thinnest = Math.min(box.height(0), Math.min(box.height(1), box.height(2)));
    double longest =
        Math.max(box.edge(0).length(), Math.max(box.edge(1).length(), box.edge(2).length()));
    if (!(thinnest >= FLAT * longest && thinnest >= 1 / LARGEST)) {
      throw new IllegalArgumentException("the cell is flat: " + Arrays.deepToString(cell));
    }
    return box;
  }

  private static Vec3 row(String name, double[][] rows, int number) {
    double[] row = rows[number];
    if (row.length != 3 || !isInRange(row[0]) || !isInRange(row[1]) || !isInRange(row[2])) {
      throw new IllegalArgumentException(
          name + "[" + number + "] must be 3 numbers within 1e9, but is " + Arrays.toString(row));
    }
    return new Vec3(row[0], row[1], row[2]);
  }

  /** False for NaN too. */
  private static boolean isInRange(double value) {
    return Math.abs(value) <= LARGEST;
  }
}
