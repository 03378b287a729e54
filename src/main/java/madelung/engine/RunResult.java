package madelung.engine;

import java.io.Serializable;
import java.util.List;
import madelung.crystal.Box;
import madelung.crystal.Census;
import madelung.crystal.PeriodicSystem;
import madelung.crystal.Site;
import madelung.job.Run;
import madelung.job.Source;
import org.jspecify.annotations.Nullable;

/**
 * All that the driver learns of a finished run: nothing per ion.
 *
 * @param path of the input file
 * @param coversAll whether the targets stand for every ion, so that they give the energy
 * @param cores over which the sums were spread
 */
public record RunResult(
    RunKey key,
    @Nullable String path,
    String engine,
    String kernel,
    int cores,
    long targets,
    boolean coversAll,
    Box box,
    Census census,
    List<Site> sites,
    double r0,
    Measures measures,
    Statistics statistics,
    List<String> warnings)
    implements Serializable {

  public static RunResult of(
      Plan plan,
      Subject subject,
      String kernel,
      int cores,
      Measures measures,
      Statistics statistics) {
    Run run = plan.run();
    PeriodicSystem system = subject.system();
    return new RunResult(
        RunKey.of(plan),
        run.source() instanceof Source.FileFrame file ? file.path() : null,
        plan.engine().label(),
        kernel,
        cores,
        run.targets(),
        run.targets() == run.ions() || (run.isPerfect() && run.targetsBasis()),
        system.box(),
        system.census(),
        system.sites(),
        subject.r0(),
        measures,
        statistics,
        subject.warnings());
  }
}
