package madelung.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import madelung.crystal.BuiltIns;
import madelung.crystal.Ions;
import madelung.crystal.Structure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "structures", description = "List the built-in structures.")
final class StructuresCommand extends Subcommand {
  @Mixin private RowFormat format = new RowFormat();

  @Override
  void execute() {
    format.print(
        out(),
        List.of("structure", "ions", "charges", "a", "b", "c", "r0", "description"),
        BuiltIns.names().stream().map(StructuresCommand::row).iterator());
  }

  private static List<Object> row(String name) {
    Structure cell = BuiltIns.load(name);
    Ions ions = cell.ions();
    String charges =
        IntStream.range(0, ions.count())
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT,
                        "%s=%.0f",
                        cell.sites().get(ions.site()[i]).label(),
                        ions.charge()[i]))
            .distinct()
            .collect(joining(" "));
    return List.of(
        name,
        ions.count(),
        charges,
        cell.box().edge(0).length(),
        cell.box().edge(1).length(),
        cell.box().edge(2).length(),
        cell.nearestNeighbourDistance(),
        BuiltIns.description(name));
  }
}
