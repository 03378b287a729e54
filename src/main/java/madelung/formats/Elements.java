package madelung.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import madelung.input.Resources;

/** The table in {@code elements.txt}, and how files spell elements. */
final class Elements {
  /** Tells nitrogen (14.007) from a united CH2 (14.027), and takes 23 for sodium. */
  private static final double MASS_TOLERANCE = 0.015;

  private static final List<String[]> ROWS = Resources.rows("/madelung/formats/elements.txt", " ");
  private static final Map<String, String[]> BY_SYMBOL = new HashMap<>();

  static {
    for (String[] row : ROWS) {
      BY_SYMBOL.put(row[0], row);
    }
    BY_SYMBOL.put("D", ROWS.get(0));
  }

  private Elements() {}

  /** Whether this is a symbol in its proper letter case. Deuterium's D counts. */
  static boolean isElement(String symbol) {
    return BY_SYMBOL.containsKey(symbol);
  }

  static boolean isHydrogen(String symbol) {
    return symbol.equals("H") || symbol.equals("D");
  }

  /** The element whose symbol this is, in any letter case. */
  static Optional<String> bySymbol(String word) {
    if (word.isEmpty()) {
      return Optional.empty();
    }
    String symbol =
        word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1).toLowerCase(Locale.ROOT);
    return isElement(symbol) ? Optional.of(symbol) : Optional.empty();
  }

  static Optional<String> byNumber(double number) {
    return number >= 1 && number <= ROWS.size() && number == Math.rint(number)
        ? Optional.of(ROWS.get((int) number - 1)[0])
        : Optional.empty();
  }

  /** A mass of exactly 1 stands for reduced units, not for hydrogen. */
  static Optional<String> byMass(double mass) {
    for (String[] row : ROWS) {
      if (mass != 1 && Math.abs(Double.parseDouble(row[1]) - mass) < MASS_TOLERANCE) {
        return Optional.of(row[0]);
      }
    }
    return Optional.empty();
  }

  static Optional<String> inName(String name) {
    return inName(name, Set.of());
  }

  /**
   * The element that a label starts with, as in FeT, O-H1 or Wat2.
   *
   * @param expected the elements of a stated formula, which decide whether CA1 is C or Ca
   */
  static Optional<String> inName(String name, Set<String> expected) {
    if (name.regionMatches(true, 0, "wat", 0, 3)) {
      return Optional.of("O");
    }
    Optional<String> one = bySymbol(name.substring(0, Math.min(1, name.length())));
    Optional<String> two = bySymbol(name.substring(0, Math.min(2, name.length())));
    boolean onlyOneExpected =
        one.isPresent()
            && expected.contains(one.get())
            && !(two.isPresent() && expected.contains(two.get()));
    return two.isEmpty() || onlyOneExpected ? one : two;
  }

  static List<Integer> usualOxidationStates(String symbol) {
    String[] row = BY_SYMBOL.get(symbol);
    List<Integer> states = new ArrayList<>();
    for (int i = 2; row != null && i < row.length; i++) {
      states.add(Integer.valueOf(row[i]));
    }
    return states;
  }
}
