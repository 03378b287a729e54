package madelung.potential;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import madelung.crystal.Vec3;
import madelung.input.BadInputException;
import madelung.input.Numbers;
import madelung.input.Text;

/**
 * A direction in the cube.
 *
 * @param name as the user wrote it, without brackets
 * @param unit of length 1
 */
public record Direction(String name, Vec3 unit) {
  private static final Pattern INDEX = Pattern.compile("-?\\d");

  /** Reads three digits, as in {@code 110} or {@code [1-10]}, or numbers as in {@code 1:0.5:12}. */
  public static Direction parse(String text) {
    String name = Text.plain(text).strip().replaceAll("^\\[(.*)]$", "$1");
    String[] words =
        name.matches("(-?\\d){3}")
            ? INDEX.matcher(name).results().map(MatchResult::group).toArray(String[]::new)
            : name.split(":", -1);
    double[] parts =
        Arrays.stream(words).mapToDouble(word -> Numbers.parse(word).orElse(Double.NaN)).toArray();
    double largest = Arrays.stream(parts).map(Math::abs).max().orElse(0);
    if (parts.length != 3 || !(largest > 0)) {
      throw new BadInputException(
          Text.quote(text)
              + " is not a direction; write three digits such as 110, or numbers such as 1:0.5:12, not all 0");
    }
    Vec3 vector = new Vec3(parts[0] / largest, parts[1] / largest, parts[2] / largest);
    return new Direction(name, vector.times(1 / vector.length()));
  }
}
