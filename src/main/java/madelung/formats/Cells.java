package madelung.formats;

import java.util.List;
import madelung.crystal.Box;
import madelung.crystal.Vec3;
import madelung.input.BadInputException;
import org.jspecify.annotations.Nullable;

/** Makes cells, and refuses those whose sums would not end or would lose their digits. */
final class Cells {
  private static final double SHORTEST_EDGE = 1e-6;
  private static final double LONGEST_EDGE = 1e12;
  private static final double GREATEST_SKEW = 1e8;
  private static final double GREATEST_ASPECT = 1e4;
  private static final double FARTHEST_IN_EDGES = 1e7;

  private Cells() {}

  /** From a, b, c, α, β, γ. Messages start with {@code where}. */
  static Box fromParameters(double[] cell, String where) {
    for (int axis = 0; axis < 3; axis++) {
      if (!(cell[axis] > 0)) {
        throw new BadInputException(where + ": the cell is flat: its lengths must be above 0");
      }
      if (!(cell[axis + 3] > 0 && cell[axis + 3] < 180)) {
        throw new BadInputException(
            where + ": the cell is flat: its angles must lie between 0 and 180 degrees");
      }
    }
    Box box = Box.fromParameters(cell[0], cell[1], cell[2], cell[3], cell[4], cell[5]);
    if (Double.isNaN(box.edge(2).z())) {
      throw new BadInputException(where + ": the cell is flat: no cell has these three angles");
    }
    return checked(box, where);
  }

  /** From the nine components of a, b and c. */
  static Box fromEdges(double[] edges, String where) {
    return checked(new Box(vector(edges, 0), vector(edges, 3), vector(edges, 6)), where);
  }

  static Vec3 vector(double[] numbers, int from) {
    return new Vec3(numbers[from], numbers[from + 1], numbers[from + 2]);
  }

  /** The file's own cell, or else the user's. */
  static Box choose(
      @Nullable Box own, ReadOptions options, String file, long line, List<String> warnings) {
    Box given = options.cell();
    if (own != null) {
      if (given != null) {
        warnings.add(file + ": has a cell of its own, so --cell is not used");
      }
      return own;
    }
    if (given == null) {
      throw BadInputException.at(
          file, line, "no cell is stated; give one as --cell A,B,C or A,B,C,ALPHA,BETA,GAMMA");
    }
    return given;
  }

  /** The largest coordinate that still fixes a place in the cell to nine digits. */
  static double farthestCoordinate(Box box) {
    return FARTHEST_IN_EDGES * box.reduced().edge(0).length();
  }

  static String tooFar() {
    return "the position lies more than 1e7 cells from the origin, which leaves too few digits";
  }

  private static Box checked(Box box, String where) {
    double longest = 0;
    double thinnest = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      longest = Math.max(longest, box.edge(axis).length());
      thinnest = Math.min(thinnest, box.height(axis));
    }
    if (longest > LONGEST_EDGE || (longest > 0 && longest < SHORTEST_EDGE)) {
      throw new BadInputException(
          where + ": the cell's size is outside the limits of 1e-6 to 1e12 angstrom");
    }
    if (!(thinnest * GREATEST_SKEW > longest)) {
      throw new BadInputException(where + ": the cell is flat: its edges span no volume");
    }
    Box reduced = box.reduced();
    if (reduced.edge(2).length() > GREATEST_ASPECT * reduced.edge(0).length()) {
      throw new BadInputException(
          where + ": the cell is nearly flat: over 10000 times as long as it is thick");
    }
    return box;
  }
}
