package madelung.report.chart;

import java.util.List;
import madelung.report.chart.Trace.Point;

/**
 * The key below a chart, in as many columns as fit. Lets-Plot's own gives every entry both a line
 * and a marker, and runs off the figure when names are long.
 */
final class Legend {
  private static final int ROW = 19;
  private static final int SAMPLE = 24;
  private static final int GAP = 6;
  private static final int MARGIN = 14;

  private final List<Trace> entries;
  private final double columnWidth;
  private final int columns;
  private final int rows;

  Legend(List<Trace> traces) {
    entries = traces.stream().filter(trace -> !trace.legend().isEmpty()).toList();
    double widest =
        entries.stream().mapToDouble(entry -> Markup.width(entry.legend())).max().orElse(0);
    columnWidth = SAMPLE + GAP + Svg.LEGEND_FONT * widest + 10;
    int fitting = Math.max(1, (int) ((Plot.WIDTH - MARGIN) / columnWidth));
    rows = Math.max(1, (entries.size() + fitting - 1) / fitting);
    columns = (entries.size() + rows - 1) / rows;
  }

  int height() {
    return rows * ROW + 2 * GAP;
  }

  String draw(int top) {
    Plot plot = Plot.bare();
    double margin = Math.max(MARGIN, (Plot.WIDTH - columns * columnWidth + MARGIN) / 2);
    for (int i = 0; i < entries.size(); i++) {
      int column = i / rows;
      int row = i % rows;
      double left = margin + column * columnWidth;
      Pen pen = entries.get(i).pen();
      Pen straight = pen.line() == Pen.Line.STEPS ? pen.with(Pen.Line.SOLID) : pen;
      plot.line(straight, List.of(at(left, row), at(left + SAMPLE, row)));
      plot.markers(pen, List.of(at(left + SAMPLE / 2.0, row)));
      plot.text(entries.get(i).legend(), at(left + SAMPLE + GAP, row));
    }
    return plot.draw(top);
  }

  private Point at(double left, int row) {
    return new Point(left / Plot.WIDTH, 1 - (row + 0.75) * ROW / Plot.HEIGHT);
  }
}
