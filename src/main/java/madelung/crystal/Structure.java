package madelung.crystal;

import java.io.Serializable;
import java.util.List;

/** One periodic cell held in memory: a unit cell, or a frame of a simulation, as it was written. */
public record Structure(Box box, List<Site> sites, Ions ions) implements Serializable {

  public Structure {
    sites = List.copyOf(sites);
  }

  public int ionCount() {
    return ions.count();
  }

  /** The nearest-neighbour distance r0, periodic images included. */
  public double nearestNeighbourDistance() {
    return ClosestPair.of(box, ions).distance();
  }
}
