package madelung.plasma;

import java.util.Arrays;
import madelung.plasma.ProbeKernel.GridIons;
import madelung.simd.Kernels;
import madelung.sums.Method;

/**
 * Ions on a grid of 2³² steps along each edge, with the potential at each in single precision. So a
 * trial needs the pairs at its new place alone; only a move that is taken needs those at the old.
 */
final class RoughPotentials {
  // For charges whose squares add up to 1 in a unit cube: ten to a hundred RMS errors.
  private static final double AVERAGED_MARGIN = 2e-5;
  private static final double EWALD_MARGIN = 3e-5;

  /** In kT. It covers the errors that follow the thermal energy, as those of close pairs do. */
  private static final double LEAST_MARGIN = 2e-4;

  private final ProbeKernel kernel =
      Kernels.load(ProbeKernel.class, "VectorProbeKernel", ScalarProbeKernel::new);
  private final boolean averaged;
  private final double[] charge;
  private final GridIons ions;

  /** The same places as fractions of the edge. */
  private final Configuration at;

  // A potential is the sum of these two. Small changes would be lost in a float that held it all.
  private final double[] settled;
  private final float[] recent;

  private final float[] arriving;
  private final float[] leaving;

  /** From the kernel's unit to kT. */
  private final double scale;

  private final double margin;

  /** The potential at the place of the last trial. */
  private double tried;

  /**
   * The potentials are those of {@link #settle} at this configuration, or zeros to be refreshed.
   */
  RoughPotentials(Plasma plasma, Configuration start, double[] potentials) {
    charge = plasma.charges();
    averaged = plasma.potential() == Method.AVERAGED;
    int unit = averaged ? ProbeKernel.MOST_LANES : 4 * ProbeKernel.MOST_LANES;
    int padded = (charge.length + unit - 1) / unit * unit;
    ions = new GridIons(new int[padded], new int[padded], new int[padded], new float[padded]);
    at = Configuration.allocate(charge.length);
    for (int i = 0; i < charge.length; i++) {
      ions.charge()[i] = (float) charge[i];
      place(i, steps(start.x()[i]), steps(start.y()[i]), steps(start.z()[i]));
    }
    settled = potentials;
    recent = new float[padded];
    arriving = new float[padded];
    leaving = new float[padded];
    double perPair = plasma.gamma() / plasma.side();
    scale = perPair * ProbeKernel.SIDE;
    margin =
        (averaged ? AVERAGED_MARGIN : EWALD_MARGIN)
            * perPair
            * Math.sqrt(plasma.ions() * plasma.mixture().moment(2));
  }

  /** A length or a place on the grid. A length's sign does not change how it is rounded. */
  static int steps(double fraction) {
    return (int) (long) Math.rint(fraction * ProbeKernel.SIDE);
  }

  static double fraction(int steps) {
    return (double) Integer.toUnsignedLong(steps) / ProbeKernel.SIDE;
  }

  /** Changes as the ions move. */
  Configuration configuration() {
    return at;
  }

  GridIons ions() {
    return ions;
  }

  /** The most by which the work of a trial is off, once multiplied by the charge that is moved. */
  double margin(double moved) {
    return LEAST_MARGIN + Math.abs(moved) * margin;
  }

  /** The work in kT to take a unit charge from an ion's place to this one. */
  double tryMove(int ion, int x, int y, int z) {
    tried = probe(ion, x, y, z, arriving);
    return scale * (tried - potential(ion));
  }

  /** Takes the move that was last tried. */
  void move(int ion, int x, int y, int z) {
    probe(ion, leaving);
    moveCharge(charge[ion]);
    setPotential(ion, tried);
    place(ion, x, y, z);
  }

  /** The work in kT to take a unit charge from one ion's place to another's, against the rest. */
  double tryExchange(int ion, int partner) {
    probe(ion, leaving);
    double moved = charge[ion] - charge[partner];
    return scale * (potential(partner) - potential(ion) - moved * leaving[partner]);
  }

  /** Takes the exchange that was last tried. */
  void exchange(int ion, int partner) {
    double moved = charge[ion] - charge[partner];
    double atFirstPlace = potential(ion) + moved * leaving[partner];
    double atSecondPlace = potential(partner) - moved * leaving[partner];
    probe(partner, arriving);
    moveCharge(moved);
    setPotential(ion, atSecondPlace);
    setPotential(partner, atFirstPlace);
    int x = ions.x()[ion];
    int y = ions.y()[ion];
    int z = ions.z()[ion];
    place(ion, ions.x()[partner], ions.y()[partner], ions.z()[partner]);
    place(partner, x, y, z);
  }

  /** Sums each potential afresh. */
  void refresh() {
    for (int i = 0; i < charge.length; i++) {
      setPotential(i, probe(i, leaving));
    }
  }

  /** Adds the recent changes in, and returns the potentials themselves. */
  double[] settle() {
    Arrays.setAll(settled, this::potential);
    Arrays.fill(recent, 0);
    return settled;
  }

  /** ΓE, less a constant. */
  double energy() {
    double pairs = 0;
    for (int i = 0; i < charge.length; i++) {
      pairs += charge[i] * potential(i);
    }
    return scale * pairs / 2;
  }

  private double potential(int ion) {
    return settled[ion] + recent[ion];
  }

  private void setPotential(int ion, double potential) {
    settled[ion] = potential;
    recent[ion] = 0;
  }

  private void place(int ion, int x, int y, int z) {
    ions.x()[ion] = x;
    ions.y()[ion] = y;
    ions.z()[ion] = z;
    at.set(ion, fraction(x), fraction(y), fraction(z));
  }

  private void moveCharge(double moved) {
    float rounded = (float) moved;
    for (int j = 0; j < recent.length; j++) {
      recent[j] += rounded * (arriving[j] - leaving[j]);
    }
  }

  private double probe(int ion, float[] row) {
    return probe(ion, ions.x()[ion], ions.y()[ion], ions.z()[ion], row);
  }

  /** The potential of all ions but one at a point. */
  private double probe(int without, int x, int y, int z, float[] row) {
    ions.charge()[without] = 0;
    double sum = 0;
    for (int from = 0; from < row.length; from += ProbeKernel.LONGEST_RANGE) {
      int to = Math.min(row.length, from + ProbeKernel.LONGEST_RANGE);
      sum +=
          averaged
              ? kernel.averaged(ions, from, to, x, y, z, row)
              : kernel.ewald(ions, from, to, x, y, z, row);
    }
    ions.charge()[without] = (float) charge[without];
    return sum;
  }
}
