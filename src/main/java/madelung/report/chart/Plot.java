package madelung.report.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import madelung.report.chart.Pen.Line;
import madelung.report.chart.Pen.Marker;
import madelung.report.chart.Scale.Tick;
import madelung.report.chart.Trace.Point;

/**
 * A specification for Lets-Plot, whose SVG export needs neither AWT nor fonts. Both coordinates run
 * from 0 to 1. The library sees only placeholders for text, which {@link Svg} fills in.
 */
final class Plot {
  static final int WIDTH = 440;
  static final int HEIGHT = 320;

  private static final String INK = "#222222";
  private static final String BLANK = "blank";

  private final Map<String, Object> theme;
  private final List<Object> scales = new ArrayList<>();
  private final List<Object> layers = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();

  private Plot(Map<String, Object> theme) {
    this.theme = theme;
  }

  static Plot framed(String xTitle, Scale across, String yTitle, Scale up) {
    Map<String, Object> theme = options("name", "bw", "axis_ticks", BLANK);
    theme.put("panel_grid_minor", BLANK);
    theme.put("panel_grid_major", options("color", "#ebebeb", "size", 0.7));
    theme.put("panel_background", options("color", INK, "size", 1));
    theme.put("axis_text", options("size", Svg.TICK_FONT));
    theme.put("axis_title", options("size", Svg.TITLE_FONT));
    theme.put("plot_margin", margins(0, 8, 0, 4));
    Plot plot = new Plot(theme);
    double widest =
        up.major().stream().mapToDouble(tick -> Markup.width(tick.label())).max().orElse(0);
    plot.axis("x", xTitle, across, 0);
    plot.axis("y", yTitle, up, Math.max(2.2, widest));
    return plot;
  }

  /** A canvas of the same size, without axes or margins. */
  static Plot bare() {
    Map<String, Object> theme = options("name", "none", "axis", BLANK, "panel_grid", BLANK);
    theme.putAll(options("plot_background", BLANK, "panel_background", BLANK));
    theme.put("plot_margin", margins(-10, -10, -10, -10));
    Plot plot = new Plot(theme);
    plot.scales.add(unitScale("x"));
    plot.scales.add(unitScale("y"));
    return plot;
  }

  /** In pixels, beyond the library's own 10. */
  private static Map<String, Object> margins(int top, int right, int bottom, int left) {
    return options("t", top, "r", right, "b", bottom, "l", left);
  }

  private static Map<String, Object> unitScale(String aesthetic) {
    return options("aesthetic", aesthetic, "limits", List.of(0, 1), "expand", List.of(0, 0));
  }

  private void axis(String aesthetic, String title, Scale scale, double labelWidth) {
    List<Double> major = scale.major().stream().map(Tick::position).map(scale::fraction).toList();
    Map<String, Object> spec = unitScale(aesthetic);
    spec.put("name", placeholder(title, 0));
    spec.put("breaks", major);
    spec.put(
        "labels",
        scale.major().stream().map(tick -> placeholder(tick.label(), labelWidth)).toList());
    scales.add(spec);
    ticks(aesthetic, major, 6);
    ticks(aesthetic, scale.minor().stream().map(scale::fraction).toList(), 3);
  }

  /** Inward, on both sides of the frame. */
  private void ticks(String along, List<Double> places, double pixels) {
    String normal = along.equals("x") ? "y" : "x";
    double length = pixels / (along.equals("x") ? HEIGHT - 60 : WIDTH - 90);
    for (double edge : places.isEmpty() ? new double[0] : new double[] {0, 1}) {
      Map<String, Object> layer = options("geom", "segment", "color", INK, "size", 0.35);
      layer.put("data", options("at", places));
      layer.put("mapping", options(along, "at", along + "end", "at"));
      layer.put(normal, edge);
      layer.put(normal + "end", Math.abs(edge - length));
      layers.add(layer);
    }
  }

  void line(Pen pen, List<Point> points) {
    Line line = pen.line();
    if (line != Line.NONE && points.size() > 1) {
      Map<String, Object> layer = layer("path", line == Line.STEPS ? steps(points) : points);
      layer.put("color", pen.colour());
      layer.put("size", line == Line.THIN ? 0.4 : line == Line.DASHED ? 0.6 : 0.75);
      layer.put("linetype", line == Line.DASHED ? 2 : line == Line.DOTTED ? 3 : 1);
    }
  }

  private static List<Point> steps(List<Point> middles) {
    double half = (middles.get(1).x() - middles.get(0).x()) / 2;
    List<Point> corners = new ArrayList<>();
    for (Point middle : middles) {
      corners.add(new Point(Math.max(0, middle.x() - half), middle.y()));
      corners.add(new Point(Math.min(1, middle.x() + half), middle.y()));
    }
    return corners;
  }

  void markers(Pen pen, List<Point> points) {
    Marker marker = pen.marker();
    if (marker != Marker.NONE && !points.isEmpty()) {
      Map<String, Object> layer = layer("point", points);
      layer.put("shape", pen.shape());
      layer.put("color", pen.colour());
      layer.put("fill", marker == Marker.HOLLOW ? "#ffffff" : pen.colour());
      layer.put("size", marker == Marker.DOT ? 1.5 : points.size() > 25 ? 1.8 : 2.2);
      layer.put("stroke", 0.5);
      layer.put("alpha", marker == Marker.DOT && points.size() > 1 ? 0.55 : 1);
    }
  }

  /** Starts at the point. */
  void text(String markup, Point start) {
    layer("text", List.of(start)).put("label", placeholder(markup, 0));
  }

  private Map<String, Object> layer(String geometry, List<Point> points) {
    List<Double> xs = points.stream().map(Point::x).toList();
    List<Double> ys = points.stream().map(Point::y).toList();
    Map<String, Object> layer = options("geom", geometry, "data", options("x", xs, "y", ys));
    layer.put("mapping", options("x", "x", "y", "y"));
    layers.add(layer);
    return layer;
  }

  /** The text's number, padded to about this many em so that the library leaves room. */
  private String placeholder(String markup, double width) {
    texts.add(markup);
    String number = Integer.toString(texts.size() - 1);
    return "0".repeat(Math.max(0, (int) Math.round(width / 0.6) - number.length())) + number;
  }

  /** An SVG group, this many pixels from the top. */
  String draw(int top) {
    Map<String, Object> spec = options("kind", "plot", "layers", layers, "scales", scales);
    spec.putAll(options("theme", theme, "ggsize", options("width", WIDTH, "height", HEIGHT)));
    return Svg.group(LetsPlot.svg(spec), top, texts);
  }

  /** Keys and values in turn. The library changes these maps in place. */
  private static Map<String, Object> options(Object... pairs) {
    Map<String, Object> options = new HashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      options.put((String) pairs[i], pairs[i + 1]);
    }
    return options;
  }
}
