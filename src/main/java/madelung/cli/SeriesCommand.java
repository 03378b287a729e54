package madelung.cli;

import java.util.Arrays;
import java.util.List;
import madelung.series.Series;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "series",
    description = "Print the sums and coefficients from which the averaged potential is derived.",
    footer = {
      "",
      "The sum is that of exp(-pi^2 n^2/delta^2) n^(2k-2) over integer vectors n. It is printed in",
      "four equal forms, then its limit at large delta, then the potential's coefficient C_k.",
      "For k = 0 only the direct form exists.",
      "",
      "Try: madelung series --orders 0,1,2 --deltas 0.5,2"
    })
final class SeriesCommand extends Subcommand {
  @Option(
      names = "--orders",
      split = ",",
      paramLabel = "K",
      description = "Orders k, from 0 to " + Series.LARGEST_ORDER + ". Default: 0,1,2,3.")
  private List<Integer> orders = List.of(0, 1, 2, 3);

  @Option(
      names = "--deltas",
      split = ",",
      paramLabel = "DELTA",
      description = "Ewald's splitting times the cube's side, from 0.1 to 100. Default: 0.5,1,2,5.")
  private List<Double> deltas = List.of(0.5, 1.0, 2.0, 5.0);

  @Mixin private RowFormat format = new RowFormat();

  @Override
  void execute() {
    orders.forEach(Series::requireOrder);
    deltas.forEach(Series::requireDelta);
    format.print(
        out(),
        List.of(
            "k", "delta", "direct", "poisson", "theta", "euler_maclaurin", "limit", "coefficient"),
        orders.stream()
            .flatMap(order -> deltas.stream().map(delta -> row(order, delta)))
            .iterator());
  }

  private static List<@Nullable Object> row(int order, double delta) {
    Series series = new Series(order, delta);
    boolean hasDualForms = order > 0;
    return Arrays.<@Nullable Object>asList(
        order,
        delta,
        series.direct(),
        hasDualForms ? series.poisson() : null,
        hasDualForms ? series.theta() : null,
        hasDualForms ? series.eulerMaclaurin() : null,
        hasDualForms ? series.limit() : null,
        series.coefficient());
  }
}
