package madelung.spark;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import madelung.averaged.DirectSum;
import madelung.averaged.rows.RowSum;
import madelung.engine.Plan;
import madelung.ewald.Ewald;
import madelung.ewald.mesh.Mesh;
import madelung.job.Engine;

/**
 * Vector code crawls until it is compiled. A core that Spark's start leaves idle can see to that.
 */
public final class Warmup {
  /** Less work than this is done before a warm-up would be. */
  private static final double WORTH_IT_SECONDS = 0.05;

  private Warmup() {}

  public static CompletableFuture<?> start(List<Plan> plans, Cluster cluster) {
    return CompletableFuture.runAsync(
        () -> {
          if (cluster.local()) {
            warm(plans, plan -> plan.engine() == Engine.DIRECT, DirectSum::warmUp);
            warm(plans, plan -> plan.engine() == Engine.ROWS, RowSum::warmUp);
            warm(plans, Plan::usesMesh, Mesh::warmUp);
            warm(plans, plan -> plan.ewaldSeconds() > WORTH_IT_SECONDS, Ewald::warmUp);
          }
        },
        task -> {
          Thread thread = new Thread(task, "warm-up");
          thread.setDaemon(true);
          thread.start();
        });
  }

  private static void warm(List<Plan> plans, Predicate<Plan> uses, Runnable warmUp) {
    if (plans.stream().filter(uses).mapToDouble(Plan::seconds).sum() > WORTH_IT_SECONDS) {
      warmUp.run();
    }
  }
}
