package madelung.cli.python;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import madelung.catalog.CellQueue.NamedFrame;
import madelung.cli.ewald.CellAnswer;
import madelung.cli.ewald.EwaldQuestion;
import madelung.cli.ewald.EwaldTable;
import madelung.crystal.Units;
import madelung.crystal.Vec3;
import madelung.solve.Probes;
import madelung.sums.GridSize;

/** One cell's sums, in the tables of {@code madelung ewald}. */
public final class SumsAnswer {
  private final NamedFrame cell;
  private final EwaldQuestion question;
  private final CellAnswer answer;

  /** The flags are as for {@link Cells}. */
  public SumsAnswer(NamedFrame cell, String flags, HeldLines messages) {
    this.cell = cell;
    question = EwaldQuestion.of(Cells.sweep(EwaldQuestion.KEYS, flags), true);
    answer = new CellAnswer(cell, question, messages);
  }

  /** With a row per site, ion or cell. */
  public synchronized Columns table(String per) {
    EwaldTable<?> table =
        EwaldTable.of(EwaldTable.Per.valueOf(per.toUpperCase(Locale.ROOT)), question);
    return Columns.of(table.columns(), table.rows(answer));
  }

  public double[] edges() {
    return OrderAnswer.edges(cell.frame().structure().box());
  }

  /** In V, at Cartesian points that go row by row. */
  public double[] potentialsAt(double[] points) {
    List<Vec3> places =
        IntStream.range(0, points.length / 3).mapToObj(i -> Vec3.of(points, 3 * i)).toList();
    return answer.potentialsAt(places, point -> "points[" + point + "]");
  }

  public double[] potentialGrid(int a, int b, int c) {
    return Units.volts(
        Probes.onGrid(cell.frame().structure(), cell.periodicity(), new GridSize(a, b, c)));
  }
}
