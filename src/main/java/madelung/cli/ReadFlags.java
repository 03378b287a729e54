package madelung.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import madelung.crystal.Box;
import madelung.formats.ReadOptions;
import madelung.input.BadInputException;
import madelung.input.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that complete a structure file. */
final class ReadFlags {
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

  ReadOptions options() {
    return new ReadOptions(
        charges.isEmpty() ? Map.of() : ReadOptions.parseCharges(String.join(",", charges)),
        cell == null ? null : parseCell(cell));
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
}
