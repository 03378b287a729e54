package madelung.formats;

import java.io.Serializable;
import java.util.List;

/**
 * Which words of a row hold what, counted from 0.
 *
 * @param width how many words a row has
 * @param openEnded whether more may follow
 * @param position the words of x, y and z
 * @param charges the columns that may hold charges, the preferred first
 */
record Columns(int width, boolean openEnded, int[] position, List<Charge> charges, Naming naming)
    implements Serializable {

  /** A column of charges, which {@code unit} turns into e. */
  record Charge(String name, int column, double unit) implements Serializable {}

  /** Columns with x, y and z side by side. */
  static Columns of(int width, boolean openEnded, int x, List<Charge> charges, Naming naming) {
    return new Columns(width, openEnded, new int[] {x, x + 1, x + 2}, charges, naming);
  }
}
