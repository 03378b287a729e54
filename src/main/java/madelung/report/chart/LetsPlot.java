package madelung.report.chart;

import java.util.Map;
import madelung.storage.Logs;
import org.jetbrains.letsPlot.core.util.PlotSvgExportCommon;

/** The one call into Lets-Plot. */
final class LetsPlot {
  static {
    // The library logs, and so would start Log4j without the program's settings.
    Logs.quieten();
  }

  private LetsPlot() {}

  /** Synchronized, since the library does not promise to be thread-safe. */
  static synchronized String svg(Map<String, Object> specification) {
    return PlotSvgExportCommon.INSTANCE.buildSvgImageFromRawSpecs(
        specification, null, (width, height, pixels) -> "", false);
  }
}
