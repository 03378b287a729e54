package madelung.input;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Rounds digits × 10^exponent to a double with one multiplication, since JDK 17 takes ten times as
 * long over the 17-digit numbers that simulation programs write.
 */
final class PowersOfTen {
  private static final int REACH = 64;
  private static final double[] EXACT = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** Filled on demand. Threads may race, as the entries are immutable. */
  private static final @Nullable Power[] POWERS = new Power[2 * REACH + 1];

  /** A power of ten as its leading 64 bits, rounded down, times 2^shift. */
  private record Power(long bits, int shift) {}

  private PowersOfTen() {}

  /**
   * The nearest double, or NaN in the rare cases that 64 bits do not decide.
   *
   * @param digits unsigned
   * @param cut whether further digits were dropped
   */
  static double scale(long digits, int exponent, boolean cut) {
    if (digits == 0) {
      return 0;
    }
    if (digits >>> 53 == 0 && Math.abs(exponent) < EXACT.length) {
      return exponent < 0 ? digits / EXACT[-exponent] : digits * EXACT[exponent];
    }
    if (Math.abs(exponent) > REACH) {
      return Double.NaN;
    }
    Power power = power(exponent);
    int zeros = Long.numberOfLeadingZeros(digits);
    long aligned = digits << zeros;
    // Both factors have their top bit set, so this is the unsigned product's upper half.
    long product = Math.multiplyHigh(aligned, power.bits()) + aligned + power.bits();
    long shortfall = cut ? 2 + (1L << zeros) : 2;
    int spare = product < 0 ? 11 : 10;
    long half = 1L << (spare - 1);
    long rest = product & (2 * half - 1);
    if (rest <= half && rest + shortfall > half) {
      return Double.NaN;
    }
    long mantissa = (product >>> spare) + (rest > half ? 1 : 0);
    long binaryExponent = spare + 64L + power.shift() - zeros;
    return mantissa * Double.longBitsToDouble((binaryExponent + Double.MAX_EXPONENT) << 52);
  }

  private static Power power(int exponent) {
    Power power = POWERS[exponent + REACH];
    if (power == null) {
      int headroom = 8 * REACH;
      BigInteger scaled =
          BigInteger.TEN
              .pow(exponent + REACH)
              .shiftLeft(headroom)
              .divide(BigInteger.TEN.pow(REACH));
      int excess = scaled.bitLength() - 64;
      power = new Power(scaled.shiftRight(excess).longValue(), excess - headroom);
      POWERS[exponent + REACH] = power;
    }
    return power;
  }
}
