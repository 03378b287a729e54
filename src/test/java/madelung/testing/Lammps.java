package madelung.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Real LAMMPS: the program that {@code MADELUNG_LMP} names, or else {@code lmp} on the PATH. */
public final class Lammps {
  private static final String MISSING =
      "LAMMPS is missing: put lmp on the PATH or set MADELUNG_LMP";
  private static final int MOST_MINUTES = 10;

  private Lammps() {}

  /**
   * Runs the input in this folder and returns the log. Without LAMMPS the calling test is skipped,
   * or fails if {@code CI} is {@code true}.
   */
  public static String run(Path folder, String input) {
    Optional<Path> program = find();
    if (program.isEmpty() && "true".equals(System.getenv("CI"))) {
      throw new AssertionError(MISSING);
    }
    assumeTrue(program.isPresent(), MISSING);
    try {
      Path script = Files.writeString(folder.resolve("test.in"), input);
      Path log = folder.resolve("test.log");
      ProcessBuilder command =
          new ProcessBuilder(program.get().toString(), "-log", "none", "-nocite")
              .directory(folder.toFile())
              .redirectInput(script.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile());
      command.environment().put("OMP_NUM_THREADS", "1");
      Process process = command.start();
      if (!process.waitFor(MOST_MINUTES, TimeUnit.MINUTES)) {
        process.destroyForcibly();
        throw new AssertionError("LAMMPS did not finish:\n" + Files.readString(log));
      }
      if (process.exitValue() != 0) {
        throw new AssertionError("LAMMPS failed:\n" + Files.readString(log));
      }
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError("interrupted while LAMMPS ran", e);
    }
  }

  private static Optional<Path> find() {
    String named = System.getenv("MADELUNG_LMP");
    if (named != null && !named.isEmpty()) {
      return Optional.of(Path.of(named).toAbsolutePath());
    }
    String folders = Objects.requireNonNullElse(System.getenv("PATH"), "");
    return Stream.of(folders.split(File.pathSeparator, -1))
        .map(folder -> Path.of(folder, "lmp").toAbsolutePath())
        .filter(Files::isExecutable)
        .findFirst();
  }
}
