package madelung.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import madelung.input.BadInputException;
import org.jspecify.annotations.Nullable;

/** Rows in aligned columns, rounded for reading. */
final class TextTable {
  private static final int ROWS_ALIGNED_TOGETHER = 10_000;
  private static final MathContext SHOWN_DIGITS = new MathContext(10);

  private TextTable() {}

  static void print(
      PrintWriter out,
      List<String> columns,
      Iterator<? extends List<? extends @Nullable Object>> rows) {
    int[] widths = new int[columns.size()];
    boolean[] numeric = new boolean[columns.size()];
    List<List<String>> page = new ArrayList<>(List.of(columns));
    do {
      while (rows.hasNext() && page.size() < ROWS_ALIGNED_TOGETHER) {
        List<String> cells = new ArrayList<>();
        for (Object value : rows.next()) {
          numeric[cells.size()] |= value instanceof Number;
          cells.add(cell(value));
        }
        page.add(cells);
      }
      for (List<String> cells : page) {
        for (int i = 0; i < widths.length; i++) {
          widths[i] = Math.max(widths[i], cells.get(i).length());
        }
      }
      page.forEach(cells -> out.println(line(cells, widths, numeric)));
      page.clear();
    } while (rows.hasNext() && !out.checkError());
  }

  private static String line(List<String> cells, int[] widths, boolean[] numeric) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      String padding = " ".repeat(widths[i] - cells.get(i).length());
      line.append(numeric[i] ? padding + cells.get(i) : cells.get(i) + padding).append("  ");
    }
    return line.toString().stripTrailing();
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      // Counts are means, and so doubles, but every digit of them is exact.
      boolean whole = number == Math.rint(number) && Math.abs(number) < 0x1p53;
      return whole ? Long.toString(number.longValue()) : rounded(BigDecimal.valueOf(number));
    }
    if (value instanceof BigDecimal number) {
      return rounded(number);
    }
    return value == null ? "-" : BadInputException.oneLine(value.toString());
  }

  private static String rounded(BigDecimal number) {
    BigDecimal shown = number.round(SHOWN_DIGITS).stripTrailingZeros();
    int exponent = shown.precision() - shown.scale() - 1;
    return exponent < -3 || exponent > 11
        ? String.format(Locale.ROOT, "%." + (shown.precision() - 1) + "e", shown)
        : shown.toPlainString();
  }
}
