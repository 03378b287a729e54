package madelung.series;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Function;
import madelung.input.BadInputException;

/**
 * The sum over integer vectors n of f_k(n) = exp(−π²n²/δ²) n^(2k−2), in four equal forms, and the
 * coefficient C_k that it gives to the averaged potential. f_k(0) is 1 for k = 1, and else 0.
 * Results have 20 digits. See docs/series.md, and Demyanov and Levashov, arXiv:2203.15025.
 */
public final class Series {
  public static final int LARGEST_ORDER = 60;
  public static final double LEAST_DELTA = 0.1;
  public static final double LARGEST_DELTA = 100;

  private static final MathContext RESULT = new MathContext(20);

  /** The result's digits, and room for rounding in a million terms. */
  private static final int DIGITS = 35;

  /** Enough also for a C_k that is near a change of sign. */
  private static final MathContext WORKING = new MathContext(DIGITS + 20);

  /** From here on C_k is the small difference of the sum and its limit. */
  private static final double LARGE_DELTA = 2;

  private final int order;
  private final BigDecimal delta;
  private final BigDecimal beyondOrigin;

  /** δ is taken as the shortest decimal that gives this double. */
  public Series(int order, double delta) {
    requireOrder(order);
    requireDelta(delta);
    this.order = order;
    this.delta = BigDecimal.valueOf(delta);
    BigDecimal decay = Digits.pi(WORKING).divide(this.delta, WORKING).pow(2, WORKING);
    beyondOrigin =
        Shells.gaussianSum(
            decay,
            decay.doubleValue() + Shells.reach(order, DIGITS),
            shell -> BigDecimal.valueOf(shell).pow(order - 1, WORKING),
            WORKING);
  }

  /** Refuses a k outside the range. */
  public static void requireOrder(int order) {
    if (order < 0 || order > LARGEST_ORDER) {
      throw new BadInputException("order " + order + " is outside the range 0 to " + LARGEST_ORDER);
    }
  }

  /** Refuses a δ outside the range. */
  public static void requireDelta(double delta) {
    if (!(delta >= LEAST_DELTA && delta <= LARGEST_DELTA)) {
      throw new BadInputException(
          "delta " + delta + " is outside the range " + LEAST_DELTA + " to " + (int) LARGEST_DELTA);
    }
  }

  /** The sum as it is defined. It is the only form for k = 0. */
  public BigDecimal direct() {
    return (order == 1 ? beyondOrigin.add(BigDecimal.ONE, WORKING) : beyondOrigin).round(RESULT);
  }

  /** The sum by Poisson's formula, for k ≥ 1. */
  public BigDecimal poisson() {
    return dual(DualForms::poisson);
  }

  /** The sum by derivatives of Jacobi's θ₃, for k ≥ 1. */
  public BigDecimal theta() {
    return dual(DualForms::theta);
  }

  /** The sum by the Euler–Maclaurin formula, for k ≥ 1. */
  public BigDecimal eulerMaclaurin() {
    return dual(DualForms::eulerMaclaurin);
  }

  /** P = 2 δ^(2k+1) π^(−2k) Γ(k + ½), which the sum tends to at large δ, for k ≥ 1. */
  public BigDecimal limit() {
    return preciseLimit().round(RESULT);
  }

  /** C_k, the coefficient of r^2k in the average of Ewald's pair potential at this δ. */
  public BigDecimal coefficient() {
    BigDecimal difference;
    if (order == 0 || delta.doubleValue() < LARGE_DELTA) {
      difference = beyondOrigin.multiply(sumFactor()).subtract(erfcTerm(), WORKING);
    } else {
      // Poisson's term q = 0 cancels the erfc term exactly, so both are left out.
      double firstShell = delta.pow(2).doubleValue() / Math.log(10);
      DualForms forms =
          new DualForms(order, delta, WORKING.getPrecision() + order, firstShell + DIGITS);
      difference = forms.poissonBeyondOrigin().multiply(erfcTerm());
      difference = order == 1 ? difference.subtract(sumFactor(), WORKING) : difference;
    }
    return difference
        .multiply(BigDecimal.valueOf(order % 2 == 0 ? 2 : -2))
        .divide(BigDecimal.valueOf(2L * order + 1), RESULT);
  }

  /** (2π)^(2k−1)/(2k)!. */
  private BigDecimal sumFactor() {
    return Digits.pi(WORKING)
        .multiply(BigDecimal.valueOf(2))
        .pow(2 * order - 1, WORKING)
        .divide(Digits.factorial(2 * order), WORKING);
  }

  /** δ^(2k+1)/(√π k!). */
  private BigDecimal erfcTerm() {
    return delta
        .pow(2 * order + 1, WORKING)
        .divide(Digits.pi(WORKING).sqrt(WORKING).multiply(Digits.factorial(order)), WORKING);
  }

  /** Γ(k + ½) = (2k)! √π/(4^k k!) makes P the quotient of the two factors of C_k. */
  private BigDecimal preciseLimit() {
    if (order == 0) {
      throw new IllegalStateException("for k = 0 only the direct form exists");
    }
    return erfcTerm().divide(sumFactor(), WORKING);
  }

  /**
   * The magnitudes of a dual form's terms add up to about P 2^k (1 + π^1.5/δ³) at most. What that
   * exceeds the direct sum by will cancel, and is added to the digits.
   */
  private BigDecimal dual(Function<DualForms, BigDecimal> form) {
    BigDecimal limit = preciseLimit();
    double spread = Math.scalb(1 + Math.pow(Math.sqrt(Math.PI) / delta.doubleValue(), 3), order);
    int cancelled =
        Digits.log10(limit.multiply(BigDecimal.valueOf(spread))) - Digits.log10(direct());
    int digits = DIGITS + Math.max(0, cancelled);
    return form.apply(new DualForms(order, delta, digits, digits)).multiply(limit, RESULT);
  }
}
