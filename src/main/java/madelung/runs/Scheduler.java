package madelung.runs;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import madelung.input.Durations;
import madelung.input.Notices;
import madelung.spark.Cluster;
import madelung.storage.Threads;
import madelung.store.LongRows;
import madelung.store.ResultWriter;
import madelung.store.RunRows;
import madelung.store.TableSet;

/** Computes runs, small ones together and large ones in turn, and stores them as it goes. */
public final class Scheduler implements AutoCloseable {
  private static final double LONGEST_TASK = 60;
  private static final int RUNS_PER_CORE_FOR_BALANCE = 16;
  private static final int MOST_RUNS_PER_JOB = 20_000;

  private final Cluster cluster;
  private final ResultWriter writer;
  private final Consumer<RunRows> stored;
  private final double totalSeconds;
  private final Crew crew;
  private final Progress progress;
  private final List<ComputedRuns> unstored = new ArrayList<>();
  private double lastCommit;

  private Scheduler(
      double totalSeconds,
      Cluster cluster,
      Crew crew,
      ResultWriter writer,
      Notices notices,
      PrintWriter err,
      Consumer<RunRows> stored) {
    this.totalSeconds = totalSeconds;
    this.cluster = cluster;
    this.writer = writer;
    this.stored = stored;
    this.crew = crew;
    progress = new Progress(err, notices, crew, totalSeconds, cluster.cores());
  }

  /** Hands each run to {@code stored} once it is in the tables. */
  public static void run(
      List<Batch> batches,
      Cluster cluster,
      ResultWriter writer,
      Notices notices,
      PrintWriter err,
      Consumer<RunRows> stored)
      throws IOException {
    if (batches.isEmpty()) {
      return;
    }
    CompletableFuture<?> warmUp = warmUp(cluster.isLocal() ? batches : List.of());
    List<Run> runs = Batch.runsOf(batches);
    Crew crew =
        ThreadCrew.suffices(runs, cluster)
            ? new ThreadCrew(cluster, writer.runFolders())
            : new SparkCrew(cluster, writer.runFolders());
    Threads.await(warmUp);

    double seconds = runs.stream().mapToDouble(run -> run.cost().seconds()).sum();
    err.printf(
        Locale.ROOT,
        "Computing %d %s on %d %s, about %s of sums%n",
        runs.size(),
        runs.size() == 1 ? "run" : "runs",
        cluster.cores(),
        cluster.cores() == 1 ? "core" : "cores",
        Durations.words(seconds / cluster.cores()));
    try (Scheduler scheduler =
        new Scheduler(seconds, cluster, crew, writer, notices, err, stored)) {
      for (Batch batch : batches) {
        scheduler.compute(batch.runs(), batch.kind().tables());
      }
      scheduler.noteWhatWasReused();
    }
  }

  /** On a core that Spark's start leaves idle. */
  private static CompletableFuture<?> warmUp(List<Batch> batches) {
    return Threads.run(() -> batches.forEach(batch -> batch.kind().warmUp(batch.runs())));
  }

  private void compute(List<Run> runs, TableSet tables) throws IOException {
    computeSmall(runs.stream().filter(this::suitsOneTask).toList(), tables);
    List<Run> large = runs.stream().filter(run -> !suitsOneTask(run)).toList();
    if (!large.isEmpty()) {
      crew.prepareFor(large.get(0));
    }
    try (LargeRuns running = new LargeRuns(crew, cluster.cores(), progress)) {
      int next = 0;
      while (next < large.size() || !running.isIdle()) {
        if (next < large.size() && running.hasRoomFor(large.get(next))) {
          // Finished runs should not wait behind a long one.
          commitIfDue(large.get(next).cost().seconds(), tables);
          running.start(large.get(next++));
        } else {
          running.next().ifPresent(unstored::add);
          commitIfDue(running.longestSeconds(), tables);
        }
      }
    }
    commit(tables);
  }

  /** A longer run gets a task to itself only among so many that no core idles for long. */
  private boolean suitsOneTask(Run run) {
    RunCost cost = run.cost();
    double balanced = totalSeconds / (RUNS_PER_CORE_FOR_BALANCE * cluster.cores());
    return cost.bytesInOneTask() <= (double) cluster.bytesPerTask()
        && cost.rows() <= ResultWriter.ROWS_PER_FILE
        && cost.seconds()
            <= Math.max(cluster.thresholds().smallRunSeconds(), Math.min(LONGEST_TASK, balanced));
  }

  private void computeSmall(List<Run> runs, TableSet tables) throws IOException {
    int next = 0;
    while (next < runs.size()) {
      int first = next;
      double seconds = 0;
      double longest = 0;
      do {
        seconds += SmallRuns.seconds(runs.get(next));
        longest = Math.max(longest, SmallRuns.seconds(runs.get(next++)));
      } while (next < runs.size()
          && next - first < MOST_RUNS_PER_JOB
          && seconds < cluster.cores() * Math.max(commitInterval(), 8 * longest));
      commitIfDue(0, tables);
      unstored.add(crew.together(runs.subList(first, next), progress));
    }
  }

  /** Short at first, so that little is lost to a kill, and longer later, so that files are few. */
  private double commitInterval() {
    return Math.min(1800, Math.max(cluster.thresholds().commitSeconds(), progress.elapsed() / 10));
  }

  private void commitIfDue(double comingSeconds, TableSet tables) throws IOException {
    if (progress.elapsed() - lastCommit + comingSeconds / cluster.cores() >= commitInterval()) {
      commit(tables);
    }
  }

  private void commit(TableSet tables) throws IOException {
    List<RunRows> runs = unstored.stream().flatMap(part -> part.runs().stream()).toList();
    if (!runs.isEmpty()) {
      LongRows rows =
          unstored.stream().map(ComputedRuns::longRows).reduce(LongRows::and).orElseThrow();
      progress.setStoring(true);
      writer.commit(tables, runs, rows, cluster.cores());
      progress.setStoring(false);
      runs.forEach(stored);
      lastCommit = progress.elapsed();
    }
    unstored.forEach(part -> part.release().run());
    unstored.clear();
  }

  private void noteWhatWasReused() {
    if (crew.restoredSeconds() > 0) {
      String saved = Durations.words(crew.restoredSeconds() / cluster.cores());
      progress.note("reused the finished parts of an interrupted job, worth " + saved);
    }
  }

  @Override
  public void close() {
    progress.close();
  }
}
