package madelung.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import madelung.engine.Plan;
import madelung.job.Run;

/** The table of {@code run --dry-run}. */
final class DryRun {
  private static final List<String> COLUMNS =
      List.of(
          "structure",
          "frame",
          "size",
          "displacement",
          "seed",
          "ions",
          "targets",
          "engine",
          "ewald",
          "core_seconds",
          "task_memory_mb",
          "shuffle_mb",
          "stored",
          "run_id");

  private DryRun() {}

  static void print(List<Plan> plans, Set<String> stored, RowFormat format, PrintWriter out) {
    format.print(out, COLUMNS, plans.stream().map(plan -> row(plan, stored)).iterator());
  }

  private static List<Object> row(Plan plan, Set<String> stored) {
    Run run = plan.run();
    return List.of(
        run.source().name(),
        run.source().frame(),
        run.size(),
        run.displacement(),
        run.seed(),
        run.ions(),
        run.targets(),
        plan.engine().label(),
        plan.ewald().name().toLowerCase(Locale.ROOT),
        roughly(plan.seconds()),
        roughly(plan.bytesPerTask() / 1e6),
        roughly(Math.floor(plan.shuffleBytes() / 1e6)),
        stored.contains(plan.id()),
        plan.id());
  }

  private static double roughly(double estimate) {
    return new BigDecimal(estimate, new MathContext(2)).doubleValue();
  }
}
