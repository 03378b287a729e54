package madelung.formats;

import madelung.crystal.Vec3;

/**
 * A row of a CIF's atom loop.
 *
 * @param position fractional
 * @param charge as the file states it, or NaN
 */
record CifAtom(Kind kind, Vec3 position, double occupancy, double charge, long line) {}
