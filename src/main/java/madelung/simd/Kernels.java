package madelung.simd;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Loads vector kernels by name, so that the program still links where their module is missing. */
public final class Kernels {
  private static final boolean VECTOR =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
  private static final AtomicBoolean WARNED = new AtomicBoolean();

  private Kernels() {}

  /** What this JVM runs: {@code vector} or {@code scalar}. */
  public static String name() {
    return VECTOR ? "vector" : "scalar";
  }

  /**
   * Returns a new instance of the class {@code vectorClass} in the package of {@code type}, or the
   * scalar twin, with one warning per JVM.
   */
  public static <T> T load(Class<T> type, String vectorClass, Supplier<? extends T> scalar) {
    if (!VECTOR) {
      if (!WARNED.getAndSet(true)) {
        System.err.println(
            "warning: using the slower scalar kernels; start Java with"
                + " --add-modules jdk.incubator.vector");
      }
      return scalar.get();
    }
    try {
      var constructor =
          Class.forName(type.getPackageName() + "." + vectorClass).getDeclaredConstructor();
      constructor.setAccessible(true);
      return type.cast(constructor.newInstance());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load " + vectorClass, e);
    }
  }
}
