package madelung.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** Every key of a sweep as a flag. The words are checked by the code that checks job files. */
final class SweepFlags {
  private final Map<String, List<String>> given = new LinkedHashMap<>();

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  Map<String, List<String>> given() {
    return given;
  }

  private void set(String key, List<String> words) {
    given.put(key, new ArrayList<>(words));
  }

  @Option(
      names = "--structure",
      arity = "1..*",
      paramLabel = "NAME|FILE",
      description = "Built-in names (see madelung structures), files or globs.")
  void structure(List<String> words) {
    // A list of files runs up to the next known flag, and so would swallow a misspelt one.
    for (String word : words) {
      if (word.startsWith("--")) {
        throw new UnmatchedArgumentException(
            Objects.requireNonNull(command).commandLine(), List.of(word));
      }
    }
    set("structure", words);
  }

  @Option(
      names = "--sizes",
      paramLabel = "LIST",
      description =
          "Cells per edge: 1,3,5 or '{from: 1, to: 500, points: 40}', spaced logarithmically."
              + " Default: 1.")
  void sizes(List<String> words) {
    set("sizes", words);
  }

  @Option(
      names = "--displacement",
      paramLabel = "LIST",
      description = "Gaussian standard deviations per coordinate, in units of r0. Default: 0.")
  void displacement(List<String> words) {
    set("displacement", words);
  }

  @Option(
      names = "--seeds",
      paramLabel = "LIST",
      description = "Seeds of the displacements and of sampled targets. Default: 1.")
  void seeds(List<String> words) {
    set("seeds", words);
  }

  @Option(
      names = "--targets",
      paramLabel = "basis|all|COUNT",
      description =
          "The ions of one cell, all, or a sample spread evenly over the sites. Default: basis for"
              + " a perfect crystal, else all.")
  void targets(String word) {
    set("targets", List.of(word));
  }

  @Option(
      names = "--engine",
      paramLabel = "auto|direct|rows|mesh",
      description = "Default: auto, which is exact unless that would take minutes.")
  void engine(String word) {
    set("engine", List.of(word));
  }

  @Option(
      names = "--ewald",
      arity = "0..1",
      fallbackValue = "true",
      paramLabel = "true|false",
      description = "Whether to compute the exact values too. Default: true.")
  void ewald(String word) {
    set("ewald", List.of(word));
  }

  @Option(
      names = "--accuracy",
      paramLabel = "RMS",
      description = "The mesh's RMS error in the averaged potential, in e/r0. Default: 1e-4.")
  void accuracy(String word) {
    set("accuracy", List.of(word));
  }

  @Option(
      names = "--ewald-accuracy",
      paramLabel = "RMS",
      description = "The same for the exact potential. Default: 1e-8.")
  void ewaldAccuracy(String word) {
    set("ewald-accuracy", List.of(word));
  }

  @Option(
      names = "--charges",
      paramLabel = "KEY=Q,...",
      description = "Charges by label, species or type, such as Na=1,Cl=-1; they replace a file's.")
  void charges(List<String> words) {
    set("charges", words);
  }

  @Option(
      names = "--cell",
      paramLabel = "A,B,C[,ALPHA,BETA,GAMMA]",
      description = "The cell of a file that has none, in angstroms and degrees.")
  void cell(String word) {
    set("cell", List.of(word));
  }

  @Option(
      names = "--frames",
      paramLabel = "all|LIST|FIRST:LAST:STEP",
      description = "Frames or CIF blocks, counted from 0; LAST is included. Default: all.")
  void frames(List<String> words) {
    set("frames", words);
  }

  @Option(
      names = "--forces",
      arity = "0..1",
      fallbackValue = "true",
      paramLabel = "true|false",
      description = "Whether to compute forces. Default: false.")
  void forces(String word) {
    set("forces", List.of(word));
  }

  @Option(
      names = "--r0",
      paramLabel = "nearest|wigner-seitz|LENGTH",
      description =
          "The unit of length of Madelung constants. Default: the nearest-neighbour distance.")
  void r0(String word) {
    set("r0", List.of(word));
  }
}
