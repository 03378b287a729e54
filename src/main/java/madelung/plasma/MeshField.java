package madelung.plasma;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import madelung.crystal.Census;
import madelung.crystal.Ions;
import madelung.method.mesh.Mesh;
import madelung.method.mesh.MeshPlan;
import madelung.method.mesh.MeshRequest;
import madelung.sums.Method;
import madelung.sums.Quantity;
import madelung.sums.Sums;

/**
 * A plasma's energy and forces, as functions of the positions alone. The energy decides what is
 * sampled, so it is accurate. The errors of the forces only cost acceptance, so they are rough.
 */
final class MeshField {
  // Up to these sizes, the exact energy of all pairs adds little to a trajectory.
  private static final int MOST_IONS_FOR_AVERAGED_PAIRS = 4096;
  private static final int MOST_IONS_FOR_EWALD_PAIRS = 64;

  // What the mesh is asked for, in kT. Its estimates have margins, so it errs several times less.
  private static final double EWALD_ERROR_PER_ION = 1e-5;
  private static final double AVERAGED_ERROR_OF_BOX = 0.5;
  private static final double ROUGH_ERROR_OF_BOX = 1.2;

  private static final double ROUGHEST = 1e-2;

  /** In units of a: no lattice, as far as the mesh's estimates go. */
  private static final double DISORDER = 1;

  private final Plasma plasma;
  private final Mesh accurate;
  private final Mesh rough;

  MeshField(Plasma plasma, int threads) {
    this.plasma = plasma;
    double perKt = 1 / (plasma.gamma() * Math.sqrt(plasma.mixture().moment(2)));
    double perKtOfBox = perKt / Math.sqrt(plasma.ions() / 2.0);
    double roughError = ROUGH_ERROR_OF_BOX * perKtOfBox;
    rough = new Mesh(plan(roughError, roughError, Quantity.WITH_FORCE), threads);
    accurate =
        new Mesh(
            plan(
                AVERAGED_ERROR_OF_BOX
                    * perKtOfBox
                    * Math.min(1, Math.sqrt(plasma.coupling() / 100)),
                EWALD_ERROR_PER_ION * perKt * Math.min(1, plasma.coupling() / 10),
                Quantity.POTENTIAL_ONLY),
            threads);
  }

  private MeshPlan plan(double averagedError, double ewaldError, Set<Quantity> quantities) {
    double[] charges = plasma.charges();
    double squares = Arrays.stream(charges).map(charge -> charge * charge).sum();
    Census census =
        new Census(new long[] {charges.length}, 0, Arrays.stream(charges).sum(), squares);
    Double accuracy =
        plasma.potential() == Method.AVERAGED ? Math.min(ROUGHEST, averagedError) : null;
    MeshRequest request = new MeshRequest(accuracy, Math.min(ROUGHEST, ewaldError), 1, quantities);
    return MeshPlan.choose(plasma.box(), census, request, DISORDER);
  }

  /** ΓE. */
  double energy(Configuration at) {
    boolean averaged = plasma.potential() == Method.AVERAGED;
    return plasma.ions() <= (averaged ? MOST_IONS_FOR_AVERAGED_PAIRS : MOST_IONS_FOR_EWALD_PAIRS)
        ? new ExactPairs(plasma).energy(at)
        : energyOnMesh(at);
  }

  double energyOnMesh(Configuration at) {
    Ions ions = at.ions(plasma);
    Sums sums = accurate.sum(ions).get(plasma.potential());
    double twice = 0;
    for (int i = 0; i < ions.count(); i++) {
      twice += ions.charge()[i] * sums.potentialAt(i);
    }
    return plasma.gamma() * twice / 2;
  }

  /** −∇E, with x, y and z of ion i at 3i, 3i + 1 and 3i + 2. */
  double[] forces(Ions ions) {
    return Objects.requireNonNull(rough.sum(ions).get(plasma.potential()).force());
  }
}
