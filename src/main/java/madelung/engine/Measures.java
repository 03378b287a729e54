package madelung.engine;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A run's wall times and, where it used the mesh, the errors found by its check, in e/r0. */
public record Measures(
    double seconds,
    @Nullable Double ewaldSeconds,
    @Nullable Double checkedError,
    @Nullable Double checkedEwaldError)
    implements Serializable {

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) * 1e-9;
  }
}
