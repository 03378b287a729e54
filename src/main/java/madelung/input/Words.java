package madelung.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The words of the current line of a {@link TextLines}, up to a comment from # or !. */
public final class Words {
  private final TextLines lines;
  private byte[] bytes = new byte[0];
  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int count;

  Words(TextLines lines) {
    this.lines = lines;
  }

  static boolean isSpace(byte letter) {
    return (letter & 0xFF) <= ' ';
  }

  void split(byte[] line, int from, int to, int most) {
    bytes = line;
    count = 0;
    int at = from;
    while (count < most) {
      while (at < to && isSpace(line[at])) {
        at++;
      }
      if (at == to || line[at] == '#' || line[at] == '!') {
        return;
      }
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, 2 * count);
        ends = Arrays.copyOf(ends, 2 * count);
      }
      starts[count] = at++;
      while (at < to && ((line[at] & 0xFF) > '#' || continuesWord(line, at))) {
        at++;
      }
      ends[count++] = at;
    }
  }

  /** A comment may touch a number, while a name may hold its sign, as in O#1. */
  private static boolean continuesWord(byte[] line, int at) {
    return !isSpace(line[at]) && (line[at] == '"' || line[at - 1] > '9');
  }

  public int count() {
    return count;
  }

  public String text(int word) {
    return new String(bytes, starts[word], ends[word] - starts[word], UTF_8);
  }

  public List<String> all() {
    List<String> all = new ArrayList<>(count);
    for (int word = 0; word < count; word++) {
      all.add(text(word));
    }
    return all;
  }

  public boolean isNumber(int word) {
    return word < count && !Double.isNaN(Numbers.parse(bytes, starts[word], ends[word]));
  }

  /** How many of the first words are numbers. */
  public int leadingNumbers() {
    int numbers = 0;
    while (isNumber(numbers)) {
      numbers++;
    }
    return numbers;
  }

  /** The word as a number. If it is missing or is none, the error calls it {@code what}. */
  public double number(int word, String what) {
    if (word >= count) {
      throw lines.error(what + " is missing");
    }
    double value = Numbers.parse(bytes, starts[word], ends[word]);
    if (Double.isNaN(value)) {
      throw lines.error(Numbers.complaint(what, text(word)));
    }
    return value;
  }

  /** The value of a word that has only digits, at most about 10^18; else -1. */
  public long digits(int word) {
    if (word >= count) {
      return -1;
    }
    long value = 0;
    for (int at = starts[word]; at < ends[word]; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return -1;
      }
      value = 10 * Math.min(value, 100_000_000_000_000_000L) + bytes[at] - '0';
    }
    return value;
  }

  public int hash(int word) {
    int hash = 0;
    for (int at = starts[word]; at < ends[word]; at++) {
      hash = 31 * hash + bytes[at];
    }
    return hash;
  }

  public boolean matches(int word, byte[] utf8) {
    return Arrays.equals(bytes, starts[word], ends[word], utf8, 0, utf8.length);
  }
}
