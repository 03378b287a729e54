package madelung.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import madelung.input.Csv;
import org.jspecify.annotations.Nullable;

/** Rows at full precision, for other programs. */
final class DataRows {
  private DataRows() {}

  static void printCsv(
      PrintWriter out,
      List<String> columns,
      Iterator<? extends List<? extends @Nullable Object>> rows) {
    out.println(Csv.line(columns));
    rows.forEachRemaining(row -> out.println(Csv.line(row)));
  }

  static void printJson(
      PrintWriter out,
      List<String> columns,
      Iterator<? extends List<? extends @Nullable Object>> rows) {
    out.println("[");
    while (rows.hasNext()) {
      List<? extends @Nullable Object> row = rows.next();
      StringJoiner object = new StringJoiner(", ", "  {", "}");
      for (int i = 0; i < columns.size(); i++) {
        object.add(json(columns.get(i)) + ": " + json(row.get(i)));
      }
      out.println(object + (rows.hasNext() ? "," : ""));
    }
    out.println("]");
  }

  private static String json(@Nullable Object value) {
    if (value == null
        || value instanceof Boolean
        || (value instanceof Number && Character.isDigit(lastOf(value.toString())))) {
      return String.valueOf(value);
    }
    return value.toString().chars().mapToObj(DataRows::escaped).collect(joining("", "\"", "\""));
  }

  /** NaN and Infinity end in a letter, and JSON has no such numbers. */
  private static char lastOf(String number) {
    return number.charAt(number.length() - 1);
  }

  private static String escaped(int unit) {
    if (unit == '"' || unit == '\\') {
      return "\\" + (char) unit;
    }
    return unit < ' ' ? String.format(Locale.ROOT, "\\u%04x", unit) : String.valueOf((char) unit);
  }
}
