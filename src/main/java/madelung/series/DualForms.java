package madelung.series;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/**
 * The three forms of Σ f_k that sum over the dual vectors q, each divided by the limit P. Here x =
 * δ²q², and k ≥ 1.
 */
final class DualForms {
  private final int order;
  private final BigDecimal deltaSquared;
  private final MathContext context;
  private final double reach;

  /** Works to {@code digits} digits, and leaves out terms below 10^−{@code depth}. */
  DualForms(int order, BigDecimal delta, int digits, double depth) {
    this.order = order;
    deltaSquared = delta.multiply(delta);
    context = new MathContext(digits);
    reach = Shells.reach(order, depth);
  }

  /** Σ e^−x M(1 − k, 3/2, x), without the term q = 0, which is 1. */
  BigDecimal poissonBeyondOrigin() {
    return Shells.gaussianSum(deltaSquared, reach, kummer(1 - order, 1.5)::at, context);
  }

  BigDecimal poisson() {
    return poissonBeyondOrigin().add(BigDecimal.ONE, context);
  }

  /** Σ_s a_s δ^2s s! Σ Π T_α/α!, with the inner sum over α₁ + α₂ + α₃ = s. */
  BigDecimal theta() {
    BigDecimal[] single = thetaDerivatives();
    BigDecimal[] triple = convolution(convolution(single, single), single);
    Kummer polynomial = kummer(1 - order, 1.5);
    BigDecimal sum = BigDecimal.ZERO;
    for (int s = 0; s < order; s++) {
      sum =
          sum.add(
              polynomial.coefficient(s).multiply(Digits.factorial(s)).multiply(triple[s]), context);
    }
    return sum;
  }

  /** T_α/α! for each α below k, where T_α = Σ q^2α e^(−δ²q²) over the integers. */
  private BigDecimal[] thetaDerivatives() {
    BigDecimal[] sums = new BigDecimal[order];
    Arrays.fill(sums, BigDecimal.ZERO);
    sums[0] = BigDecimal.ONE;
    BigDecimal ratio = Digits.exp(deltaSquared.negate(), context);
    for (int q = 1; q * q * deltaSquared.doubleValue() <= reach; q++) {
      BigDecimal term = ratio.pow(q * q, context).multiply(BigDecimal.valueOf(2));
      for (int alpha = 0; alpha < order; alpha++) {
        sums[alpha] = sums[alpha].add(term, context);
        term =
            term.multiply(BigDecimal.valueOf((long) q * q))
                .divide(BigDecimal.valueOf(alpha + 1L), context);
      }
    }
    return sums;
  }

  private BigDecimal[] convolution(BigDecimal[] first, BigDecimal[] second) {
    BigDecimal[] product = new BigDecimal[order];
    for (int s = 0; s < order; s++) {
      product[s] = BigDecimal.ZERO;
      for (int alpha = 0; alpha <= s; alpha++) {
        product[s] = product[s].add(first[alpha].multiply(second[s - alpha]), context);
      }
    }
    return product;
  }

  /**
   * Σ [4(k − 2) x M(k − ½, 5/2, −x) + (6x − 6k + 3) M(k − ½, 3/2, −x)]/(3 − 6k). Each M(a, b, −x)
   * is evaluated as e^−x M(b − a, b, x), by Kummer's transformation.
   */
  BigDecimal eulerMaclaurin() {
    BigDecimal origin = BigDecimal.valueOf(3 - 6L * order);
    BigDecimal firstFactor = BigDecimal.valueOf(4L * (order - 2));
    // For k = 2 the first function has the factor 0, and its long series need not be summed.
    Kummer first = kummer(order == 2 ? 0 : 3 - order, 2.5);
    Kummer second = kummer(2 - order, 1.5);
    BigDecimal beyondOrigin =
        Shells.gaussianSum(
            deltaSquared,
            reach,
            shell -> {
              BigDecimal x = deltaSquared.multiply(BigDecimal.valueOf(shell));
              BigDecimal secondFactor = x.multiply(BigDecimal.valueOf(6)).add(origin);
              return firstFactor
                  .multiply(x)
                  .multiply(first.at(shell))
                  .add(secondFactor.multiply(second.at(shell)));
            },
            context);
    return beyondOrigin.add(origin, context).divide(origin, context);
  }

  private Kummer kummer(int a, double b) {
    return new Kummer(a, b, deltaSquared, reach, context);
  }
}
