package madelung.cli.ewald;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import madelung.catalog.LengthUnit;
import madelung.catalog.PeriodicChoice;
import madelung.catalog.QuantityKeys;
import madelung.catalog.StructureKeys;
import madelung.crystal.Periodicity;
import madelung.job.Key;
import madelung.job.Sweep;
import madelung.sums.ChargedDefect;
import madelung.sums.Engine;
import madelung.sums.Method;
import madelung.sums.Quantity;
import madelung.sums.SumRequest;
import org.jspecify.annotations.Nullable;

/**
 * What the flags ask of every cell.
 *
 * @param averaged whether the averaged potential is wanted beside the exact one
 * @param slabs whether any cell may be a slab
 * @param variants whether cells of one structure and frame may differ
 */
public record EwaldQuestion(
    Set<Quantity> quantities,
    boolean averaged,
    @Nullable ChargedDefect defect,
    LengthUnit unit,
    boolean slabs,
    boolean variants) {
  private static final Key<Boolean> AVERAGED =
      Key.ofSwitch(
          "averaged",
          "Whether to give the averaged potential's values beside the exact ones.",
          false);

  public static final List<Key<?>> KEYS =
      Stream.of(
              List.of(
                  StructureKeys.CHARGES,
                  StructureKeys.CELL,
                  StructureKeys.FRAMES,
                  StructureKeys.R0),
              StructureKeys.VARIANTS,
              List.of(StructureKeys.SEEDS),
              QuantityKeys.ALL,
              List.of(AVERAGED))
          .<Key<?>>flatMap(List::stream)
          .toList();

  /** Whether the keys of these names may make cells of one structure and frame differ. */
  public static boolean makeVariants(Sweep given, Set<String> flags) {
    return given.get(StructureKeys.CHARGES).size() > 1
        || StructureKeys.VARIANTS.stream()
            .map(Key::name)
            .anyMatch(name -> flags.contains(name) && !name.equals(StructureKeys.PERIODIC.name()));
  }

  public static EwaldQuestion of(Sweep given, boolean variants) {
    PeriodicChoice periodic = given.get(StructureKeys.PERIODIC);
    return new EwaldQuestion(
        QuantityKeys.quantities(given),
        given.get(AVERAGED),
        QuantityKeys.defect(given).orElse(null),
        given.get(StructureKeys.R0),
        periodic != PeriodicChoice.UNSTATED && periodic != PeriodicChoice.ABC,
        variants);
  }

  boolean asks(Quantity quantity) {
    return quantities.contains(quantity);
  }

  public boolean asksOfIons() {
    return asks(Quantity.FORCE) || asks(Quantity.GRADIENT);
  }

  public boolean asksOfCell() {
    return asks(Quantity.STRESS) || defect != null;
  }

  /** The exact one first. */
  List<Method> methods() {
    return averaged ? List.of(Method.EWALD, Method.AVERAGED) : List.of(Method.EWALD);
  }

  SumRequest request(Periodicity periodicity) {
    return new SumRequest(
        Set.copyOf(methods()),
        quantities,
        Engine.DIRECT,
        SumRequest.DEFAULT_ACCURACY,
        SumRequest.DEFAULT_EWALD_ACCURACY,
        periodicity);
  }
}
