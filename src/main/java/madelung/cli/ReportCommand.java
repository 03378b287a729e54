package madelung.cli;

import madelung.report.Report;
import madelung.spark.Sessions;
import madelung.tables.ResultFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "report",
    description = {
      "Write the findings and figures of a folder of results as one HTML page.",
      "Each figure is also saved as SVG and CSV, in a folder beside the page."
    },
    footer = {"", "Example:", "  madelung report --in results --out paper/convergence.html"})
final class ReportCommand extends Subcommand {
  @Option(names = "--in", paramLabel = "DIR", description = "The tables' folder. Default: results.")
  private String in = "results";

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The page: any Hadoop path. Default: DIR/report.html.")
  private @Nullable String page;

  @Override
  void execute() {
    ResultFolder folder = ResultFolder.existing(in);
    Report.prepare(folder, page);
    out().println(Report.write(Sessions.get(), folder, page));
  }
}
