package madelung.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import madelung.crystal.Box;
import madelung.formats.ReadOptions;
import madelung.input.BadInputException;
import madelung.input.Numbers;
import madelung.job.FrameSelection;
import madelung.job.LengthUnit;
import madelung.job.Notices;
import org.jspecify.annotations.Nullable;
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

  @Option(
      names = "--charges",
      paramLabel = "KEY=Q,...",
      description = "Charges by label, species or type, such as Na=1,Cl=-1; they replace a file's.")
  private List<String> charges = new ArrayList<>();

  @Option(
      names = "--cell",
      paramLabel = "A,B,C[,ALPHA,BETA,GAMMA]",
      description = "The cell of a file that has none, in angstroms and degrees.")
  private @Nullable String cell;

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
    ReadOptions options =
        new ReadOptions(
            charges.isEmpty() ? Map.of() : ReadOptions.parseCharges(String.join(",", charges)),
            cell == null ? null : parseCell(cell));
    FrameSelection selection = FrameSelection.parse(frames);
    LengthUnit unit = LengthUnit.parse(r0);
    Notices notices = new OnceEach();
    try (CellReader cells = new CellReader(structures, options, selection, notices)) {
      SiteRows rows = new SiteRows(cells, unit, notices);
      if (rows.hasNext()) {
        format.print(out(), SiteRows.COLUMNS, rows);
      }
    }
  }

  private static Box parseCell(String text) {
    List<Double> numbers = new ArrayList<>();
    for (String word : text.strip().split("\\s*,\\s*|\\s+", -1)) {
      numbers.add(
          Numbers.parse(word)
              .orElseThrow(
                  () ->
                      new BadInputException(Numbers.complaint("--cell: a length or angle", word))));
    }
    return ReadOptions.parseCell(numbers);
  }

  /** The frames of a trajectory tend to repeat each other's warnings. */
  private final class OnceEach implements Notices {
    private final Set<String> said = new HashSet<>();

    @Override
    public void note(String line) {
      say("note: " + line);
    }

    @Override
    public void warn(String line) {
      say("warning: " + line);
    }

    @Override
    public void reject(String line) {
      if (said.add(line)) {
        EwaldCommand.this.reject(line);
      }
    }

    private void say(String line) {
      if (said.add(line)) {
        err().println(BadInputException.oneLine(line));
      }
    }
  }
}
