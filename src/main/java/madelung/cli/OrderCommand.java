package madelung.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import madelung.catalog.CellQueue;
import madelung.catalog.CellQueue.NamedFrame;
import madelung.input.BadInputException;
import madelung.job.Key;
import madelung.job.Sweep;
import madelung.ordering.Disorder;
import madelung.ordering.OpenCell;
import madelung.ordering.OrderingCount;
import madelung.ordering.search.LocalSearchers;
import madelung.ordering.search.Ordering;
import madelung.ordering.search.OrderingSearch;
import madelung.ordering.search.SearchKeys;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "order",
    sortOptions = false,
    description = {
      "The lowest orderings of a partly occupied crystal, without Spark.",
      "Prints the distinct ways to fill its sites with whole ions that have the least Coulomb"
          + " energy, in eV for the supercell. proven is true where no lower one can be missing."
    },
    footer = {
      "",
      "Examples:",
      "  madelung order FeSbO4.cif --supercell 2x2x2 --write best",
      "  madelung order FeSbO4.cif --supercell 3x3x3 --count",
      "  madelung order CaF2 --supercell 2x2x1 --substitute Ca:Na=0.25,Ca:Y=0.25"
    })
final class OrderCommand extends Subcommand {
  private static final List<String> COUNTS = List.of("orderings", "distinct");
  private static final List<String> RANKS = List.of("rank", "energy", "degeneracy", "proven");

  @Parameters(
      arity = "1..*",
      paramLabel = "STRUCTURE",
      description = "Files, globs or built-in names, as madelung ewald takes them.")
  private List<String> structures = List.of();

  @Option(names = "--count", description = "Count the orderings instead of searching them.")
  private boolean count;

  @Option(
      names = "--write",
      paramLabel = "DIR",
      description = "Save each listed ordering as a file in this folder.")
  private @Nullable Path folder;

  @Option(
      names = "--write-format",
      paramLabel = "cif|poscar|xyz",
      description = "The format of those files. Default: cif.")
  private OrderingFiles.Format fileFormat = OrderingFiles.Format.CIF;

  @Option(
      names = "--matrix",
      paramLabel = "FILE",
      description = "Save the Ewald matrix of all sites as CSV instead of searching.")
  private @Nullable String matrix;

  @Mixin private RowFormat format = new RowFormat();

  @Override
  List<Key<?>> keys() {
    return SearchKeys.ALL;
  }

  @Override
  String destination() {
    return String.valueOf(matrix != null ? matrix : folder);
  }

  @Override
  void execute() {
    if ((count ? 1 : 0) + (folder == null ? 0 : 1) + (matrix == null ? 0 : 1) > 1) {
      throw new BadInputException("give only one of --count, --write and --matrix");
    }
    Sweep given = Sweep.ofFlags(keys(), keyFlags());
    List<NamedFrame> cells = new ArrayList<>();
    try (CellQueue queue = CellQueue.forOrdering(structures, given, this)) {
      for (Optional<NamedFrame> next = queue.next(); next.isPresent(); next = queue.next()) {
        cells.add(next.get());
      }
    }
    if (matrix != null) {
      MatrixFile.write(cells, matrix);
      return;
    }
    OrderingFiles files =
        folder == null || cells.isEmpty() ? null : new OrderingFiles(folder, fileFormat, cells);
    CellColumns names = new CellColumns(cells, count);
    List<List<Object>> rows = new ArrayList<>();
    for (NamedFrame cell : cells) {
      try {
        Disorder disorder =
            new OpenCell(cell.source(), cell.frame().structure())
                .disorder(SearchKeys.distances(given), SearchKeys.takesOrderedCells(given), this);
        for (List<Object> values : count ? counts(disorder) : ranks(cell, disorder, given, files)) {
          rows.add(names.row(cell, disorder, values));
        }
      } catch (BadInputException e) {
        reject(e);
      }
    }
    if (!rows.isEmpty()) {
      format.print(out(), names.around(count ? COUNTS : RANKS), rows.iterator());
    }
  }

  private static List<List<Object>> counts(Disorder disorder) {
    OrderingCount counter = new OrderingCount(disorder);
    return List.of(List.of(counter.orderings(), counter.distinct()));
  }

  private List<List<Object>> ranks(
      NamedFrame cell, Disorder disorder, Sweep given, @Nullable OrderingFiles files) {
    OrderingSearch.Result result =
        LocalSearchers.search(
            disorder,
            given,
            line -> err().println(BadInputException.oneLine(disorder.name() + ": " + line)),
            this);
    if (files != null) {
      files.write(cell, disorder, result.orderings(), this);
    }
    List<List<Object>> rows = new ArrayList<>();
    for (Ordering ordering : result.orderings()) {
      rows.add(List.of(rows.size() + 1, ordering.energy(), ordering.degeneracy(), result.proven()));
    }
    return rows;
  }

  /** The columns that tell the cells of one command apart. Those that need not are left out. */
  private static final class CellColumns {
    private final boolean named;
    private final boolean framed;
    private final boolean varied;

    CellColumns(List<NamedFrame> cells, boolean counting) {
      named = !counting || cells.size() > 1;
      framed = cells.stream().anyMatch(cell -> cell.source().frame() > 0);
      long distinct =
          cells.stream()
              .map(cell -> List.of(cell.name(), cell.source().frame(), cell.supercell()))
              .distinct()
              .count();
      varied = distinct < cells.size();
    }

    List<String> around(List<String> middle) {
      return join(
          List.of("structure", "supercell"), middle, "frame", List.of("formula", "variant"));
    }

    List<Object> row(NamedFrame cell, Disorder disorder, List<Object> middle) {
      return join(
          List.of(cell.name(), cell.supercell().label()),
          middle,
          cell.source().frame(),
          List.of(disorder.formula(), cell.variant()));
    }

    private <T> List<T> join(List<T> name, List<T> middle, T frame, List<T> variant) {
      List<T> all = new ArrayList<>(named ? name : List.of());
      all.addAll(middle);
      all.addAll(framed ? List.of(frame) : List.of());
      all.addAll(varied ? variant : List.of());
      return all;
    }
  }
}
