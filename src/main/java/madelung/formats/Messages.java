package madelung.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import madelung.input.BadInputException;
import madelung.input.Text;

/** Pieces of warnings and errors. */
final class Messages {
  private static final int MOST_LISTED = 12;

  private Messages() {}

  /** Users' names, the first few only. */
  static String list(Collection<String> names, String separator) {
    StringJoiner list = new StringJoiner(separator);
    names.stream().limit(MOST_LISTED).map(Text::abridge).forEach(list::add);
    int more = names.size() - MOST_LISTED;
    return more > 0 ? list + " and " + more + " more" : list.toString();
  }

  static String rounded(double value, int digits) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  static List<String> oneLineEach(List<String> warnings) {
    List<String> lines = new ArrayList<>();
    for (String warning : warnings) {
      lines.add(BadInputException.oneLine(warning));
    }
    return List.copyOf(lines);
  }
}
