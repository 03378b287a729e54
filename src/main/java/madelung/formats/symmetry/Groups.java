package madelung.formats.symmetry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import madelung.crystal.Box;

/** Sets of operations, taken modulo lattice translations. */
public final class Groups {
  /** The 192 of a cubic F cell, in a supercell of 3 × 3 × 3. */
  public static final int MOST_OPERATIONS = 5184;

  private static final double GREATEST_STRAIN = 5e-3;

  private Groups() {}

  /** The identity, and then each other operation once. */
  public static List<Operation> distinct(List<Operation> operations) {
    List<Operation> distinct = new ArrayList<>(List.of(Operation.IDENTITY));
    Set<Long> keys = new HashSet<>(List.of(Operation.IDENTITY.key()));
    for (Operation operation : operations) {
      if (keys.add(operation.key())) {
        distinct.add(operation);
      }
    }
    return distinct;
  }

  /** All products of these operations, the identity first; nothing if they are too many. */
  public static Optional<List<Operation>> generatedBy(List<Operation> operations) {
    List<Operation> group = new ArrayList<>(List.of(Operation.IDENTITY));
    Set<Long> keys = new HashSet<>(List.of(Operation.IDENTITY.key()));
    List<Operation> generators = new ArrayList<>();
    for (Operation operation : operations) {
      if (keys.contains(operation.key())) {
        continue;
      }
      generators.add(operation);
      for (int i = 0; i < group.size(); i++) {
        for (Operation generator : generators) {
          Operation product = generator.after(group.get(i));
          if (keys.add(product.key())) {
            group.add(product.reduced());
          }
        }
        if (group.size() > MOST_OPERATIONS) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(group);
  }

  /** Whether the cell has the shape that the operations need, to the rounding of its numbers. */
  public static boolean fit(List<Operation> operations, Box box) {
    return strain(operations, box) < GREATEST_STRAIN;
  }

  static double strain(List<Operation> operations, Box box) {
    double strain = 0;
    for (Operation operation : operations) {
      strain = Math.max(strain, operation.strain(box));
    }
    return strain;
  }
}
