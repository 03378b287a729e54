package madelung.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import madelung.input.Csv;
import madelung.report.chart.Trace.Point;

/** Traces on a pair of axes that cover them. Points that have no place on the axes are dropped. */
public final class Chart {
  private final Axis x;
  private final Axis y;
  private final List<Trace> traces;
  private final Scale across;
  private final Scale up;

  public Chart(Axis x, Axis y, List<Trace> traces) {
    this.x = x;
    this.y = y;
    this.traces = traces.stream().map(trace -> drawable(trace, x, y)).toList();
    across = Scale.covering(x, values(Point::x).map(x::position), 7);
    up = Scale.covering(y, values(Point::y).map(y::position), 8);
  }

  private static Trace drawable(Trace trace, Axis x, Axis y) {
    List<Point> points =
        trace.points().stream()
            .filter(point -> Double.isFinite(x.position(point.x()) + y.position(point.y())))
            .toList();
    return new Trace(trace.name(), trace.legend(), trace.pen(), points);
  }

  private DoubleStream values(ToDoubleFunction<Point> coordinate) {
    return traces.stream().flatMap(trace -> trace.points().stream()).mapToDouble(coordinate);
  }

  /** A whole SVG document that can also stand in a page. */
  public String svg(String title) {
    Plot plot = Plot.framed(x.title(), across, y.title(), up);
    List<Trace> placed = traces.stream().map(this::placed).toList();
    placed.forEach(trace -> plot.line(trace.pen(), trace.points()));
    placed.forEach(trace -> plot.markers(trace.pen(), trace.points()));
    Legend legend = new Legend(traces);
    return Svg.document(
        title, Plot.WIDTH, Plot.HEIGHT + legend.height(), plot.draw(0) + legend.draw(Plot.HEIGHT));
  }

  private Trace placed(Trace trace) {
    return new Trace(trace.name(), trace.pen(), trace.points().stream().map(this::placed).toList());
  }

  private Point placed(Point point) {
    return new Point(across.fraction(x.position(point.x())), up.fraction(y.position(point.y())));
  }

  /** One row for each point, in full precision. */
  public String csv() {
    StringBuilder csv = new StringBuilder(Csv.line(List.of("series", x.column(), y.column())));
    for (Trace trace : traces) {
      String name = Markup.plain(trace.name());
      for (Point point : trace.points()) {
        csv.append('\n').append(Csv.line(List.of(name, x.cell(point.x()), y.cell(point.y()))));
      }
    }
    return csv.append('\n').toString();
  }

  /** For the page's script: each point's place in the frame, in thousandths, and its values. */
  public Map<String, Object> readings() {
    List<List<Object>> series = new ArrayList<>();
    for (Trace trace : traces) {
      series.add(
          List.of(Markup.brief(trace.name()), trace.points().stream().map(this::reading).toList()));
    }
    return new TreeMap<>(
        Map.of("x", Markup.plain(x.symbol()), "y", Markup.plain(y.symbol()), "series", series));
  }

  private List<Object> reading(Point point) {
    Point place = placed(point);
    return List.of(
        Math.round(1000 * place.x()),
        Math.round(1000 * place.y()),
        Markup.plain(x.print(point.x(), across)),
        Markup.plain(y.print(point.y(), up)));
  }
}
