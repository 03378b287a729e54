package madelung.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import madelung.crystal.Ions;

/**
 * The ions of a LAMMPS run with its results for them.
 *
 * @param force x, y and z of ion i at 3i, 3i + 1 and 3i + 2
 */
public record LammpsIons(Ions ions, double[] energy, double[] force, String log) {
  private static final String WRITE =
      """

      write_dump all custom ions.dump q x y z c_each fx fy fz modify format float %.17g header no
      """;

  /** The input must define {@code compute each all pe/atom} and use it in its last step. */
  public static LammpsIons run(Path folder, String input) {
    String log = Lammps.run(folder, input + WRITE);
    try (Stream<String> lines = Files.lines(folder.resolve("ions.dump"))) {
      List<double[]> rows =
          lines
              .map(line -> Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
              .toList();
      int[] site = new int[rows.size()];
      return new LammpsIons(
          Ions.numbered(site, column(rows, 0), column(rows, 1), column(rows, 2), column(rows, 3)),
          column(rows, 4),
          rows.stream().flatMapToDouble(row -> Arrays.stream(row, 5, 8)).toArray(),
          log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double[] column(List<double[]> rows, int column) {
    return rows.stream().mapToDouble(row -> row[column]).toArray();
  }
}
