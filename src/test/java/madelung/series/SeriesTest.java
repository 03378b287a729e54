package madelung.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.commons.numbers.gamma.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesTest {

  @ParameterizedTest(name = "k = {0}, delta = {1}")
  @CsvFileSource(resources = "/reference/series.csv", numLinesToSkip = 1)
  void matchesTheReferenceInEveryForm(
      int order, double delta, BigDecimal sum, BigDecimal coefficient) {
    Series series = new Series(order, delta);
    assertClose(series.direct(), sum);
    assertClose(series.coefficient(), coefficient);
    if (order > 0) {
      assertDualFormsGive(series, sum);
    }
  }

  @ParameterizedTest(name = "k = {0}, delta = {1}")
  @CsvSource({
    "2, 0.1",
    "60, 0.3",
    "60, 1.999",
    "60, 2",
    "37, 7.123456789012345",
    "1, 40",
    "60, 30"
  })
  void formsAgreeAtTheEndsOfTheRange(int order, double delta) {
    Series series = new Series(order, delta);
    assertDualFormsGive(series, series.direct());
  }

  /** The values are the defining formula's, by mpmath with 1,000 digits. */
  @ParameterizedTest(name = "k = {0}, delta = {1}")
  @CsvSource({
    "60, 1.9, -1.93716176480418835367e-52",
    "60, 2, -5.03175627242543875659e-50",
    "60, 12, 90487220784616.489041",
    "5, 28, -8.66623041624145501611e-318"
  })
  void coefficientsSurviveTheirCancellation(int order, double delta, BigDecimal coefficient) {
    assertClose(new Series(order, delta).coefficient(), coefficient);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.5", "2, 3", "9, 10"})
  void theLimitIsTheClosedForm(int order, double delta) {
    double closed = 2 * delta * Math.pow(delta / Math.PI, 2 * order) * Gamma.value(order + 0.5);
    assertThat(SeriesCurves.limit(order, delta)).isCloseTo(closed, withinPercentage(1e-11));
  }

  @ParameterizedTest(name = "delta = {0}, r = {1}")
  @CsvFileSource(resources = "/reference/finite-delta.csv", numLinesToSkip = 1)
  void theAverageAtFiniteDeltaMatchesTheReference(double delta, double distance, double potential) {
    assertThat(new FiniteDeltaPotential(delta).at(distance))
        .isCloseTo(potential, withinPercentage(1e-10));
  }

  @Test
  void theCoefficientsAddUpToTheAverage() {
    double sum = 1 / 0.5;
    for (int order = 0; order <= 30; order++) {
      sum += SeriesCurves.coefficient(order, 2.5) * Math.pow(0.5, 2 * order);
    }
    assertThat(sum).isCloseTo(new FiniteDeltaPotential(2.5).at(0.5), withinPercentage(1e-10));
  }

  /** S(k) = Σ_{s<k} a_s s! A(s)/4^s, with A(s) summed from its definition. */
  @Test
  void theIdentityBehindTheLimitAtSmallDeltaHoldsExactly() {
    int largest = 200;
    BigInteger[] central = new BigInteger[largest];
    for (int alpha = 0; alpha < largest; alpha++) {
      central[alpha] =
          Digits.factorial(2 * alpha).divide(Digits.factorial(alpha).pow(2)).toBigIntegerExact();
    }
    BigInteger[] triples = convolution(convolution(central, central), central);
    for (int order = 1; order <= largest; order++) {
      BigFraction sum = BigFraction.ZERO;
      BigFraction factor = BigFraction.ONE;
      for (int s = 0; s < order; s++) {
        sum = sum.add(factor.multiply(triples[s]));
        // a_s s!/4^s = (1 − k)_s/((3/2)_s 4^s)
        factor = factor.multiply(BigFraction.of(1 - order + s, 6 + 4 * s));
      }
      assertThat(sum).as("S(%d)", order).isEqualTo(order == 1 ? BigFraction.ONE : BigFraction.ZERO);
    }
  }

  private static BigInteger[] convolution(BigInteger[] first, BigInteger[] second) {
    BigInteger[] product = new BigInteger[first.length];
    for (int s = 0; s < product.length; s++) {
      product[s] = BigInteger.ZERO;
      for (int alpha = 0; alpha <= s; alpha++) {
        product[s] = product[s].add(first[alpha].multiply(second[s - alpha]));
      }
    }
    return product;
  }

  private static void assertDualFormsGive(Series series, BigDecimal sum) {
    assertClose(series.poisson(), sum);
    assertClose(series.theta(), sum);
    assertClose(series.eulerMaclaurin(), sum);
  }

  private static void assertClose(BigDecimal actual, BigDecimal expected) {
    assertThat(actual.subtract(expected).divide(expected, MathContext.DECIMAL64).abs())
        .as("relative error of %s against %s", actual, expected)
        .isLessThan(new BigDecimal("2e-19"));
  }
}
