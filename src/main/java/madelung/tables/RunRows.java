package madelung.tables;

import madelung.crystal.Units;
import madelung.engine.Moments;
import madelung.engine.RunResult;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** The {@code runs} table. */
final class RunRows {
  static final Columns<RunResult> COLUMNS =
      Columns.keyed(RunResult::key)
          .text("engine", RunResult::engine)
          .text("kernel", RunResult::kernel)
          .whole("targets", RunResult::targets)
          .number("net_charge", run -> run.census().isCharged() ? run.census().netCharge() : 0)
          .number("volume", run -> run.box().volume())
          .number("r0", RunResult::r0)
          .number("r_m", run -> run.box().sphereRadius())
          .optional("energy", run -> energy(run, run.statistics().energy()))
          .optional("energy_ewald", run -> energy(run, run.statistics().ewaldEnergy()))
          .optional("pressure", run -> pressure(run, run.statistics().energy()))
          .number("seconds", run -> run.measures().seconds())
          .optional("seconds_ewald", run -> run.measures().ewaldSeconds())
          .optional("pressure_ewald", run -> pressure(run, run.statistics().ewaldEnergy()))
          .optional("checked_error", run -> run.measures().checkedError())
          .optional("checked_error_ewald", run -> run.measures().checkedEwaldError())
          .small("cores", RunResult::cores)
          .optional("path", DataTypes.StringType, RunResult::path);

  private RunRows() {}

  private static @Nullable Double energy(RunResult run, Moments perIon) {
    return run.coversAll() && perIon.count() > 0
        ? perIon.mean() * run.key().ions() * Units.COULOMB
        : null;
  }

  private static @Nullable Double pressure(RunResult run, Moments perIon) {
    Double energy = energy(run, perIon);
    return energy == null ? null : energy / (3 * run.box().volume()) * Units.GIGAPASCALS;
  }
}
