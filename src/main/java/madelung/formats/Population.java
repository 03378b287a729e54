package madelung.formats;

/**
 * The atoms of one kind in a cell.
 *
 * @param places how many places they have
 * @param occupancy the share of those that they fill
 * @param stated the charge that the file gives them all, or NaN
 */
record Population(Kind kind, long places, double occupancy, double stated) {

  double amount() {
    return places * occupancy;
  }

  /** How far the net charge may be off because the occupancy was rounded. */
  double rounding() {
    return occupancy == 1 ? 0 : 0.003 * places;
  }

  Population stating(double charge) {
    return new Population(kind, places, occupancy, charge);
  }
}
