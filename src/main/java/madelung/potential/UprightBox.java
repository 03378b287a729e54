package madelung.potential;

import madelung.crystal.Box;
import madelung.crystal.Vec3;

/**
 * A periodic box as LAMMPS needs it: right-handed, with a along x, b in the xy plane, and no tilt
 * above half an edge. The lattice is only rotated, never mirrored or strained.
 */
final class UprightBox {
  private final Vec3 xAxis;
  private final Vec3 yAxis;
  private final Vec3 zAxis;
  private final Box box;

  UprightBox(Box written) {
    xAxis = unit(written.edge(0));
    zAxis = unit(written.edge(0).cross(written.edge(1)));
    yAxis = zAxis.cross(xAxis);
    Vec3 a = new Vec3(written.edge(0).length(), 0, 0);
    Vec3 b = new Vec3(rotated(written.edge(1)).x(), rotated(written.edge(1)).y(), 0);
    Vec3 c = rotated(written.edge(2));
    c = c.times(Math.signum(c.z()));
    box = new Box(a, untilted(b, a, 0), untilted(untilted(c, b, 1), a, 0));
  }

  private static Vec3 unit(Vec3 vector) {
    double length = vector.length();
    return new Vec3(vector.x() / length, vector.y() / length, vector.z() / length);
  }

  private static Vec3 untilted(Vec3 edge, Vec3 by, int axis) {
    return edge.minus(by.times(Math.rint(edge.get(axis) / by.get(axis))));
  }

  private Vec3 rotated(Vec3 vector) {
    return new Vec3(xAxis.dot(vector), yAxis.dot(vector), zAxis.dot(vector));
  }

  Box box() {
    return box;
  }

  /** Whether LAMMPS's axes differ from those of the structure as it was written. */
  boolean isRotated() {
    return Math.abs(xAxis.y()) + Math.abs(xAxis.z()) + Math.abs(yAxis.z()) > 1e-12
        || xAxis.x() < 0
        || yAxis.y() < 0;
  }

  /** Where an ion of the written structure lies in this box. */
  Vec3 place(Vec3 position) {
    return box.wrap(rotated(position));
  }
}
