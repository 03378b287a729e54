package madelung.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import madelung.input.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all commands share: {@code --help}, the two streams and the exit status. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private boolean rejected;

  /** Does the work. Bad input is a {@link BadInputException}, or a call to {@link #reject}. */
  abstract void execute() throws IOException;

  @Override
  public final Integer call() throws IOException {
    execute();
    return rejected ? Main.BAD_INPUT : 0;
  }

  /** For results. */
  final PrintWriter out() {
    return Objects.requireNonNull(spec).commandLine().getOut();
  }

  /** For progress, notes and warnings. */
  final PrintWriter err() {
    return Objects.requireNonNull(spec).commandLine().getErr();
  }

  /** Reports one bad input of a batch. The rest goes on, and the exit status will be 2. */
  final void reject(String cause) {
    rejected = true;
    err().println("error: " + BadInputException.oneLine(cause));
  }
}
