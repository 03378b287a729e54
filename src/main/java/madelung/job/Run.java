package madelung.job;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Objects;
import madelung.input.BadInputException;

/** One point of a sweep. The displacement is in units of r0. */
public record Run(Source source, int size, double displacement, long seed, Settings settings)
    implements Serializable {
  private static final double MOST_IONS = 1e18;

  public Run {
    if (source.cellIons() * Math.pow(size, 3) > MOST_IONS) {
      throw new BadInputException(
          source.name() + " at size " + size + " has more than the limit of 10^18 ions");
    }
  }

  public long ions() {
    return source.cellIons() * size * size * size;
  }

  public boolean isPerfect() {
    return displacement == 0;
  }

  /** The targets are the ions of the first cell, and the box has others. */
  public boolean targetsBasis() {
    return size > 1 && targetChoice().basis();
  }

  public long targets() {
    return targetsBasis() ? source.cellIons() : Math.min(ions(), targetChoice().most());
  }

  private TargetChoice targetChoice() {
    return Objects.requireNonNullElse(
        settings.targets(), isPerfect() ? TargetChoice.BASIS : TargetChoice.ALL);
  }

  /** For messages. */
  public String describe() {
    String spread = BigDecimal.valueOf(displacement).stripTrailingZeros().toPlainString();
    return (source instanceof Source.FileFrame file ? file.path() : source.name())
        + (source.frame() > 0 ? " frame " + source.frame() : "")
        + (size > 1 ? " at size " + size : "")
        + (isPerfect() ? "" : ", displacement " + spread + ", seed " + seed);
  }
}
