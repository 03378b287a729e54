package madelung.input;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes RFC 4180 lines in which users' text stays text, also in a spreadsheet. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("[=+\\-@\t\r]");
  private static final Pattern SIGNED_NUMBER = Pattern.compile("[+-]\\d*\\.?\\d+([eE][+-]?\\d+)?");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",\r\n]");

  private Csv() {}

  /** Null is an empty field. Text that a spreadsheet would run gets a leading apostrophe. */
  public static String line(List<? extends @Nullable Object> values) {
    StringJoiner line = new StringJoiner(",");
    for (Object value : values) {
      line.add(value == null ? "" : value instanceof Number ? value.toString() : text(value));
    }
    return line.toString();
  }

  private static String text(Object value) {
    String text = value.toString();
    if (FORMULA.matcher(text).lookingAt() && !SIGNED_NUMBER.matcher(text).matches()) {
      text = "'" + text;
    }
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
