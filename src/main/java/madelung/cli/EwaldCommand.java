package madelung.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import madelung.catalog.CellQueue;
import madelung.catalog.QuantityKeys;
import madelung.cli.ewald.EwaldQuestion;
import madelung.cli.ewald.EwaldRows;
import madelung.cli.ewald.EwaldTable;
import madelung.cli.ewald.EwaldTable.Per;
import madelung.cli.ewald.ResultFiles;
import madelung.formats.PointList;
import madelung.input.BadInputException;
import madelung.job.Key;
import madelung.job.Sweep;
import madelung.sums.GridSize;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "ewald",
    sortOptions = false,
    description = {
      "Exact Ewald potentials, energies, forces, field gradients and stress, without Spark.",
      "Prints one row per site: its mean potential in V and its constant, r0 times the potential,"
          + " which is negative at cations. Each row also has the cell's energy in eV and"
          + " madelung_compound, the textbook constant per formula unit."
    },
    footer = {
      "",
      "Examples:",
      "  madelung ewald NaCl CaF2",
      "  madelung ewald POSCAR --charges Ti=4,O=-2",
      "  madelung ewald LiFePO4.cif --per ion --gradients --write sites.extxyz",
      "  madelung ewald 'screen/*.cif' --per cell --format csv",
      "  madelung ewald slab.xyz --periodic ab --write potential.cube --grid 60x60x200",
      "  madelung ewald melt.lammpstrj.gz --charges 1=1,2=-1 --frames 0:100:10 --format csv"
    })
final class EwaldCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "STRUCTURE",
      description =
          "Built-in names, files, globs, or - for standard input. A file is CIF, VASP (POSCAR, XDATCAR, CHGCAR, vasprun.xml, OUTCAR), XYZ, LAMMPS, PDB, pymatgen JSON or Quantum ESPRESSO input, plain or packed with gzip, bzip2 or xz.")
  private List<String> structures = List.of();

  @Option(
      names = "--per",
      paramLabel = "site|ion|cell",
      description =
          "What a row is about. Default: site; ion with --forces or --gradients, and cell with --stress or --defect-charge.")
  private @Nullable Per per;

  @Option(
      names = "--write",
      paramLabel = "FILE",
      description =
          "Also writes each ion's results (.extxyz, .cif) or the potential on a grid (.cube). May be repeated.")
  private List<String> written = new ArrayList<>();

  @Option(
      names = "--grid",
      paramLabel = "NxNxN",
      description =
          "The points of a cube file along each edge. Default: 12 per nearest-neighbour distance.")
  private @Nullable String grid;

  @Mixin private RowFormat format = new RowFormat();

  @Override
  List<Key<?>> keys() {
    return EwaldQuestion.KEYS;
  }

  @Override
  void execute() {
    Sweep given = Sweep.ofFlags(keys(), keyFlags());
    EwaldQuestion question =
        EwaldQuestion.of(given, EwaldQuestion.makeVariants(given, keyFlags().keySet()));
    Optional<PointList> points = given.get(QuantityKeys.POINTS);
    EwaldRows.Layout layout = layout(question, points);
    try (ResultFiles files = new ResultFiles(question, grid == null ? null : GridSize.parse(grid));
        CellQueue cells = new CellQueue(structures, given, this)) {
      files.open(written);
      structures.forEach(files::protect);
      points.ifPresent(list -> files.protect(list.path()));
      EwaldRows rows = new EwaldRows(cells, question, layout, files, this);
      if (rows.hasNext()) {
        format.print(out(), rows.columns(), rows);
      }
      if (!written.isEmpty()) {
        // The files must be whole even if nobody has read the table to its end.
        rows.forEachRemaining(unread -> {});
        files.commit();
      }
    }
  }

  private EwaldRows.Layout layout(EwaldQuestion question, Optional<PointList> points) {
    if (points.isPresent() && per != null) {
      throw new BadInputException("--points prints a row per point, so it takes no --per");
    }
    boolean ionsInRows = question.asksOfIons() && written.isEmpty();
    Per chosen =
        per != null ? per : ionsInRows ? Per.ION : question.asksOfCell() ? Per.CELL : Per.SITE;
    if (ionsInRows && (points.isPresent() || chosen != Per.ION)) {
      note("forces and gradients belong to ions, so only --per ion and --write show them");
    }
    if (points.isEmpty()) {
      return several -> EwaldTable.of(chosen, question);
    } else if (question.averaged()) {
      throw new BadInputException(
          "--points gives the exact potential alone, so it takes no --averaged");
    }
    return several -> EwaldTable.ofPoints(points.get(), question, several);
  }
}
