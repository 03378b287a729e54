package madelung.cli;

import java.util.List;
import madelung.formats.ReadOptions;
import madelung.job.FrameSelection;
import madelung.job.LengthUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "ewald",
    sortOptions = false,
    description = {
      "Exact Ewald potentials and Madelung constants, without Spark.",
      "Prints one row per site: its mean potential in V and its constant, r0 times the potential,"
          + " which is negative at cations. Each row also has the cell's energy in eV and"
          + " madelung_compound, the textbook constant per formula unit."
    },
    footer = {
      "",
      "Examples:",
      "  madelung ewald NaCl CaF2",
      "  madelung ewald POSCAR --charges Ti=4,O=-2",
      "  madelung ewald melt.lammpstrj.gz --charges 1=1,2=-1 --frames 0:100:10 --format csv"
    })
final class EwaldCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "STRUCTURE",
      description = "Built-in names, files or globs: CIF, VASP, XYZ or LAMMPS, gzipped or not.")
  private List<String> structures = List.of();

  @Mixin private ReadFlags readFlags = new ReadFlags();

  @Option(
      names = "--frames",
      paramLabel = "all|LIST|FIRST:LAST:STEP",
      description = "Frames or CIF blocks, counted from 0; LAST is included. Default: all.")
  private String frames = "all";

  @Option(
      names = "--r0",
      paramLabel = "nearest|wigner-seitz|LENGTH",
      description = "The unit of length of the constants. Default: the nearest-neighbour distance.")
  private String r0 = "nearest";

  @Mixin private RowFormat format = new RowFormat();

  @Override
  void execute() {
    ReadOptions options = readFlags.options();
    FrameSelection selection = FrameSelection.parse(frames);
    LengthUnit unit = LengthUnit.parse(r0);
    try (CellReader cells = new CellReader(structures, options, selection, this)) {
      EwaldRows rows = new EwaldRows(cells, unit, this);
      if (rows.hasNext()) {
        format.print(out(), EwaldRows.COLUMNS, rows);
      }
    }
  }
}
