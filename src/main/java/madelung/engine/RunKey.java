package madelung.engine;

import java.io.Serializable;
import madelung.job.Run;

/** The columns that every row of a run carries. */
public record RunKey(
    String id, String structure, int frame, int size, double displacement, long seed, long ions)
    implements Serializable {

  public static RunKey of(Plan plan) {
    Run run = plan.run();
    return new RunKey(
        plan.id(),
        run.source().name(),
        run.source().frame(),
        run.size(),
        run.displacement(),
        run.seed(),
        run.ions());
  }
}
