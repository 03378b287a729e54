package madelung.averaged.rows;

import java.util.Comparator;
import madelung.crystal.Vec3;

/** A point of the periodic cell on a grid, for finding equal points by hashing. */
record Place(long a, long b, long c) {
  static final Comparator<Place> ORDER =
      Comparator.comparingLong(Place::a).thenComparingLong(Place::b).thenComparingLong(Place::c);

  /** The nearest of 2^bits points along each edge. */
  static Place of(Vec3 fractional, int bits) {
    long points = 1L << bits;
    return new Place(
        Math.round(fractional.x() * points) & (points - 1),
        Math.round(fractional.y() * points) & (points - 1),
        Math.round(fractional.z() * points) & (points - 1));
  }

  /** Simple fractions differ only in their high bits, which the default hash would cancel. */
  @Override
  public int hashCode() {
    long odd = 0x9E3779B97F4A7C15L;
    return Long.hashCode(((a * odd + b) * odd + c) * odd);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Place place && a == place.a && b == place.b && c == place.c;
  }
}
