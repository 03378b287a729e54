package madelung.cli;

import java.util.HashSet;
import java.util.Set;
import madelung.input.BadInputException;
import madelung.job.Notices;

/** Prints each notice once, as the frames of a trajectory tend to repeat each other's. */
final class PrintedNotices implements Notices {
  private final Set<String> said = new HashSet<>();
  private final Subcommand command;
  private boolean rejected;

  PrintedNotices(Subcommand command) {
    this.command = command;
  }

  @Override
  public void note(String line) {
    say("note: " + line);
  }

  @Override
  public void warn(String line) {
    say("warning: " + line);
  }

  @Override
  public void reject(String line) {
    rejected = true;
    if (said.add(line)) {
      command.reject(line);
    }
  }

  boolean hasRejected() {
    return rejected;
  }

  private void say(String line) {
    if (said.add(line)) {
      command.err().println(BadInputException.oneLine(line));
    }
  }
}
