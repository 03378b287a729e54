package madelung.series;

/** The {@link Series} as doubles, for figures. What is below 1e-308 becomes 0. */
public final class SeriesCurves {
  private SeriesCurves() {}

  /** Σ f_k, for k from 0 to 60 and δ from 0.1 to 100. */
  public static double sum(int order, double delta) {
    return new Series(order, delta).direct().doubleValue();
  }

  /** The sum's form P at large δ, for k ≥ 1. */
  public static double limit(int order, double delta) {
    return new Series(order, delta).limit().doubleValue();
  }

  /** C_k. As δ grows, C_1 tends to 2π/3 and all later ones to 0. */
  public static double coefficient(int order, double delta) {
    return new Series(order, delta).coefficient().doubleValue();
  }
}
