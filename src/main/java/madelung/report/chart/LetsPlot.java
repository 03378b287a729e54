package madelung.report.chart;

import java.lang.reflect.Proxy;
import java.util.Map;
import madelung.storage.Logs;

/** The one call into Lets-Plot, which is a dependency at run time only. */
final class LetsPlot {
  private static final String LIBRARY = "org.jetbrains.letsPlot.";

  static {
    // The library logs, and so would start Log4j without the program's settings.
    Logs.quieten();
  }

  private LetsPlot() {}

  /** Synchronized, since the library does not promise to be thread-safe. */
  static synchronized String svg(Map<String, Object> specification) {
    try {
      Class<?> export = Class.forName(LIBRARY + "core.util.PlotSvgExportCommon");
      Class<?> size = Class.forName(LIBRARY + "commons.geometry.DoubleVector");
      Class<?> encoder = Class.forName(LIBRARY + "commons.encoding.RGBEncoder");
      Object noImages =
          Proxy.newProxyInstance(
              encoder.getClassLoader(), new Class<?>[] {encoder}, (self, method, pixels) -> "");
      return (String)
          export
              .getMethod("buildSvgImageFromRawSpecs", Map.class, size, encoder, boolean.class)
              .invoke(export.getField("INSTANCE").get(null), specification, null, noImages, false);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Lets-Plot failed", e);
    }
  }
}
