package madelung.series;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** Kummer's function M(a, b, δ²m) for whole a, half-integer b and whole m, by its power series. */
final class Kummer {
  private final List<BigDecimal> coefficients;

  /** The series ends by itself for a ≤ 0. Otherwise it is cut where δ²m = {@code reach} allows. */
  Kummer(int a, double b, BigDecimal deltaSquared, double reach, MathContext context) {
    int degree = a <= 0 ? -a : (int) (Math.E * reach) + context.getPrecision();
    List<BigDecimal> series = new ArrayList<>(List.of(BigDecimal.ONE));
    for (int s = 0; s < degree; s++) {
      BigDecimal above =
          series.get(s).multiply(deltaSquared).multiply(BigDecimal.valueOf((long) a + s));
      series.add(above.divide(BigDecimal.valueOf((b + s) * (s + 1)), context));
    }
    // With one scale for all, Horner's rule needs neither rounding nor alignment.
    int scale = series.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
    coefficients = series.stream().map(coefficient -> coefficient.setScale(scale)).toList();
  }

  /** The coefficient of m^power, which is a_s δ^2s with s = power. */
  BigDecimal coefficient(int power) {
    return coefficients.get(power);
  }

  BigDecimal at(int shell) {
    BigDecimal variable = BigDecimal.valueOf(shell);
    BigDecimal sum = BigDecimal.ZERO;
    for (int power = coefficients.size() - 1; power >= 0; power--) {
      sum = sum.multiply(variable).add(coefficients.get(power));
    }
    return sum;
  }
}
