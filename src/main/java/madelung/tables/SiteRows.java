package madelung.tables;

import java.util.List;
import madelung.crystal.Site;
import madelung.engine.Moments;
import madelung.engine.RunKey;
import madelung.engine.RunResult;
import madelung.engine.Statistics;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** The {@code madelung} table. */
public final class SiteRows {
  record SiteResult(RunKey key, Site site, Statistics.OfSite moments) {
    boolean hasEwald() {
      return moments.ewald().count() > 0;
    }
  }

  static final Columns<SiteResult> COLUMNS =
      Columns.keyed(SiteResult::key)
          .text("site", row -> row.site().label())
          .text("species", row -> row.site().species())
          .number("charge", row -> row.moments().charge().mean())
          .whole("targets", row -> row.moments().madelung().count())
          .number("madelung", row -> row.moments().madelung().mean())
          .number("std", row -> row.moments().madelung().standardDeviation())
          .number("min", row -> row.moments().madelung().min())
          .number("max", row -> row.moments().madelung().max())
          .optional("ewald", row -> mean(row.moments().ewald()))
          .optional("error", SiteRows::error)
          .optional(
              "rms_error", row -> row.hasEwald() ? row.moments().error().rootMeanSquare() : null)
          .optional("sphere_ions", row -> mean(row.moments().sphereIons()))
          .optional("sphere_charge", row -> mean(row.moments().sphereCharge()));

  private SiteRows() {}

  public static List<Row> of(RunResult run) {
    return run.statistics().sites().entrySet().stream()
        .map(site -> new SiteResult(run.key(), run.sites().get(site.getKey()), site.getValue()))
        .map(COLUMNS::row)
        .toList();
  }

  private static @Nullable Double error(SiteResult row) {
    return row.hasEwald() ? row.moments().madelung().mean() - row.moments().ewald().mean() : null;
  }

  private static @Nullable Double mean(Moments moments) {
    return moments.count() == 0 ? null : moments.mean();
  }
}
