package madelung.series;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.ApintMath;

/** Apfloat's functions on BigDecimal, whose exact products keep the long sums fast. */
final class Digits {
  private Digits() {}

  static BigDecimal pi(MathContext context) {
    return decimal(ApfloatMath.pi(context.getPrecision()));
  }

  static BigDecimal exp(BigDecimal exponent, MathContext context) {
    return decimal(ApfloatMath.exp(new Apfloat(exponent, context.getPrecision())));
  }

  static BigDecimal factorial(int number) {
    BigInteger product = ApintMath.factorial(number).toBigInteger();
    return new BigDecimal(product);
  }

  /** The logarithm of a positive number that may lie outside a double's range, to within 1. */
  static int log10(BigDecimal number) {
    return number.precision() - number.scale();
  }

  private static BigDecimal decimal(Apfloat number) {
    return new BigDecimal(number.toString());
  }
}
