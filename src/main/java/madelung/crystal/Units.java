package madelung.crystal;

/** Sums are done in e and Å, with no 4πε₀. These factors convert their results. */
public final class Units {
  /** e²/4πε₀ in eV·Å: turns e/Å into V, e²/Å into eV and e²/Å² into eV/Å. */
  public static final double COULOMB = 14.399645478425668;

  /** One eV/Å³ in GPa. */
  public static final double GIGAPASCALS = 160.2176634;

  private Units() {}
}
