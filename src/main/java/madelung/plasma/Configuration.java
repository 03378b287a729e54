package madelung.plasma;

import java.io.Serializable;
import java.util.Arrays;
import madelung.crystal.Ions;

/**
 * Where the ions are, as fractions of the cube's edge from 0 to 1. The ions of a species stand
 * together, in the order of the mixture. Samplers change the arrays in place.
 */
record Configuration(double[] x, double[] y, double[] z) implements Serializable {

  static Configuration allocate(int ions) {
    return new Configuration(new double[ions], new double[ions], new double[ions]);
  }

  /** Of ions in a cube, or in its images. */
  static Configuration of(Ions ions, double side) {
    Configuration at = allocate(ions.count());
    for (int i = 0; i < ions.count(); i++) {
      at.set(i, ions.x()[i] / side, ions.y()[i] / side, ions.z()[i] / side);
    }
    return at;
  }

  private static double wrapped(double fraction) {
    return fraction - Math.floor(fraction);
  }

  int count() {
    return x.length;
  }

  double[][] axes() {
    return new double[][] {x, y, z};
  }

  void set(int ion, double atX, double atY, double atZ) {
    x[ion] = wrapped(atX);
    y[ion] = wrapped(atY);
    z[ion] = wrapped(atZ);
  }

  Configuration copy() {
    return new Configuration(x.clone(), y.clone(), z.clone());
  }

  /** A copy in units of a, with the species as sites. */
  Ions ions(Plasma plasma) {
    Configuration at = copy();
    double side = plasma.side();
    for (double[] axis : at.axes()) {
      Arrays.setAll(axis, i -> side * axis[i]);
    }
    return Ions.numbered(plasma.species(), plasma.charges(), at.x, at.y, at.z);
  }
}
