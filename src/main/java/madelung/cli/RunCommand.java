package madelung.cli;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import madelung.engine.Plan;
import madelung.engine.Planner;
import madelung.job.Job;
import madelung.job.Survey;
import madelung.job.Sweep;
import madelung.report.Report;
import madelung.spark.Cluster;
import madelung.spark.Limits;
import madelung.spark.Sessions;
import madelung.spark.SweepRunner;
import madelung.spark.Warmup;
import madelung.tables.ResultFolder;
import madelung.tables.ResultWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = {
      "Run a sweep with Spark and store it as Parquet tables.",
      "Runs that the folder already holds are skipped. A flag replaces its key in a job file."
    },
    footer = {
      "",
      "Examples:",
      "  madelung run jobs/paper.yaml --report",
      "  madelung run --structure NaCl --sizes 8,16 --displacement 0.1 --seeds 1,2,3",
      "  madelung run --structure melt.lammpstrj --charges 1=1,2=-1 --forces"
    })
final class RunCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "JOB.yaml", description = "A job file.")
  private @Nullable String jobFile;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder of the tables: any Hadoop path. Default: results.")
  private String out = "results";

  @Mixin private SweepFlags flags = new SweepFlags();

  @Option(names = "--report", description = "End by writing DIR/report.html.")
  private boolean report;

  @Option(names = "--dry-run", description = "Print each run's engine, work and memory, and stop.")
  private boolean dryRun;

  @Option(names = "--force", description = "Run a sweep that is refused as too long or too large.")
  private boolean force;

  @Mixin private RowFormat format = new RowFormat();

  @Override
  void execute() throws IOException {
    List<Sweep> sweeps =
        jobFile == null ? Job.fromFlags(flags.given()) : Job.fromFile(jobFile, flags.given());
    ResultFolder folder = ResultFolder.at(out);
    List<Plan> plans = Planner.plan(new Survey(this, Cluster::scan).runs(sweeps), this);
    if (plans.isEmpty()) {
      return;
    }
    if (dryRun) {
      DryRun.print(plans, storedRuns(folder), format, out());
      return;
    }
    Cluster cluster = Cluster.find();
    // Stored runs cost nothing, but only Spark can list them.
    if (!folder.hasRuns()) {
      checkLimits(plans, cluster, folder);
    }
    RunSummary summary = new RunSummary(plans, format);
    try (ResultWriter writer = ResultWriter.open(folder, this)) {
      CompletableFuture<?> warmup = Warmup.start(plans, cluster);
      Set<String> stored = folder.runIds(Sessions.get());
      List<Plan> missing = plans.stream().filter(plan -> !stored.contains(plan.id())).toList();
      checkLimits(missing, cluster, folder);
      if (missing.size() < plans.size()) {
        note(plans.size() - missing.size() + " of " + plans.size() + " runs are already stored");
        summary.addStored(folder, stored);
      }
      if (!missing.isEmpty()) {
        warmup.join();
        SweepRunner.run(missing, cluster, writer, this, err(), summary::add);
      } else {
        writer.completeLastCommit(Sessions.get(), stored);
      }
    }
    summary.print(out(), err(), folder);
    if (report && folder.hasRuns()) {
      String line = "The report is " + Report.write(Sessions.get(), folder, null);
      (format.isTable() ? out() : err()).println(line);
    }
  }

  private static Set<String> storedRuns(ResultFolder folder) {
    return folder.hasRuns() ? folder.runIds(Sessions.get()) : Set.of();
  }

  private void checkLimits(List<Plan> plans, Cluster cluster, ResultFolder folder) {
    if (!force) {
      Limits.check(plans, cluster, folder);
    }
  }
}
