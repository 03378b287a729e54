package madelung.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import madelung.engine.Calculation;
import madelung.engine.IonResults;
import madelung.engine.OneTask;
import madelung.engine.Plan;
import madelung.engine.RunKey;
import madelung.engine.RunResult;
import madelung.engine.Statistics;
import madelung.engine.Subject;
import madelung.engine.SubjectLoader;
import madelung.input.BadInputException;
import madelung.simd.Kernels;
import madelung.sums.Sums;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/** Many small runs in one Spark job. Each is read and computed whole by one task. */
final class SharedJob {
  private static final int TASKS_PER_CORE = 8;
  private static final double SHORTEST_TASK_SECONDS = 0.05;

  private record Outcome(@Nullable RunResult result, @Nullable String fault)
      implements Serializable {}

  private record Computed(Outcome outcome, List<IonResults> chunks) implements Serializable {}

  private SharedJob() {}

  /** The estimate with the reading and the bookkeeping, which outweigh the sums of a small run. */
  static double seconds(Plan plan) {
    return plan.seconds() + 5e-4 + 1e-6 * (plan.run().source().cellIons() + plan.run().targets());
  }

  static Finished compute(JavaSparkContext spark, List<Plan> plans, int cores, Tally tally) {
    List<List<Plan>> tasks = tasks(plans, cores);
    JavaRDD<Computed> computed =
        spark
            .parallelize(tasks, tasks.size())
            .flatMap(task -> computeInTurn(task, tally))
            .persist(StorageLevel.DISK_ONLY());
    List<Outcome> outcomes = computed.map(Computed::outcome).collect();
    return new Finished(
        outcomes.stream().map(Outcome::result).filter(Objects::nonNull).toList(),
        computed.flatMap(run -> run.chunks().iterator()),
        outcomes.stream().map(Outcome::fault).filter(Objects::nonNull).toList(),
        () -> computed.unpersist(false));
  }

  /** Neighbours stay together, so that a task reads its frames in one pass. */
  private static List<List<Plan>> tasks(List<Plan> plans, int cores) {
    double total = plans.stream().mapToDouble(SharedJob::seconds).sum();
    double each = Math.max(SHORTEST_TASK_SECONDS, total / (TASKS_PER_CORE * cores));
    List<List<Plan>> tasks = new ArrayList<>();
    double filled = each;
    for (Plan plan : plans) {
      if (filled + seconds(plan) > each) {
        tasks.add(new ArrayList<>());
        filled = 0;
      }
      tasks.get(tasks.size() - 1).add(plan);
      filled += seconds(plan);
    }
    return tasks;
  }

  private static Iterator<Computed> computeInTurn(List<Plan> plans, Tally tally) {
    SubjectLoader loader = new SubjectLoader();
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> loader.close());
    return plans.stream()
        .map(
            plan -> {
              tally.computed().add(plan.seconds());
              return compute(plan, loader);
            })
        .iterator();
  }

  private static Computed compute(Plan plan, SubjectLoader loader) {
    try {
      Subject subject = loader.load(plan.run());
      Calculation<List<Sums>> sums = Calculation.of(plan, subject, new OneTask(subject));
      List<Sums> ewald = sums.ewald();
      RunKey key = RunKey.of(plan);
      List<IonResults> chunks =
          IntStream.range(0, sums.averaged().size())
              .mapToObj(
                  chunk ->
                      IonResults.of(
                          key,
                          subject,
                          chunk,
                          sums.averaged().get(chunk),
                          ewald == null ? null : ewald.get(chunk)))
              .toList();
      Statistics statistics =
          chunks.stream().map(Statistics::of).reduce(Statistics::add).orElseThrow();
      RunResult result =
          RunResult.of(plan, subject, Kernels.name(), 1, sums.measures(), statistics);
      return new Computed(new Outcome(result, null), chunks);
    } catch (BadInputException e) {
      return new Computed(new Outcome(null, e.getMessage()), List.of());
    }
  }
}
