package madelung.runs.madelung;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import madelung.statistics.Equilibration;
import madelung.statistics.SeriesMean;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * The stored runs of two or more frames of one file, which differ in nothing else.
 *
 * @param label the file, and whatever tells these runs from its others
 * @param frames in the file's order
 */
public record Trajectory(String label, String series, List<FrameResult> frames) {
  /** Of the table {@code runs}. */
  public static final List<String> COLUMNS =
      List.of(
          "run_id",
          "path",
          "variant",
          "series",
          "size",
          "displacement",
          "seed",
          "frame",
          "step",
          "energy",
          "energy_ewald",
          "pressure",
          "pressure_ewald",
          "force_rms_ewald",
          "force_rms_error");

  /** What is known of each frame, in the order in which it is listed. */
  public enum Measure {
    ENERGY_EWALD("Energy, Ewald", "eV"),
    ENERGY("Energy, averaged", "eV"),
    ENERGY_ERROR("Energy, averaged − Ewald", "eV"),
    PRESSURE_EWALD("Coulomb pressure, Ewald", "GPa"),
    PRESSURE("Coulomb pressure, averaged", "GPa"),
    FORCE_EWALD("RMS force, Ewald", "eV/Å"),
    FORCE_ERROR("RMS force, averaged − Ewald", "eV/Å");

    private final String label;
    private final String unit;

    Measure(String label, String unit) {
      this.label = label;
      this.unit = unit;
    }

    public String label() {
      return label;
    }

    public String unit() {
      return unit;
    }
  }

  /** One frame's row of {@link #COLUMNS}. */
  public record FrameResult(Row row) {
    public String runId() {
      return row.getString(0);
    }

    public int frame() {
      return row.getInt(COLUMNS.indexOf("frame"));
    }

    /** The file's own, if it has one. */
    public @Nullable Long step() {
      return (Long) row.get(COLUMNS.indexOf("step"));
    }

    /** Null if it was not computed. */
    public @Nullable Double value(Measure measure) {
      return switch (measure) {
        case ENERGY -> number("energy");
        case ENERGY_EWALD -> number("energy_ewald");
        case ENERGY_ERROR -> energyError();
        case PRESSURE -> number("pressure");
        case PRESSURE_EWALD -> number("pressure_ewald");
        case FORCE_EWALD -> number("force_rms_ewald");
        case FORCE_ERROR -> number("force_rms_error");
      };
    }

    private @Nullable Double energyError() {
      Double averaged = number("energy");
      Double exact = number("energy_ewald");
      return averaged == null || exact == null ? null : averaged - exact;
    }

    private @Nullable Double number(String column) {
      return (Double) row.get(COLUMNS.indexOf(column));
    }

    private long known() {
      return Arrays.stream(Measure.values()).filter(measure -> value(measure) != null).count();
    }
  }

  private record Identity(String label, String series) {
    static Identity of(Row row) {
      String variant = row.getString(2);
      int size = row.getInt(4);
      double displacement = row.getDouble(5);
      long seed = row.getLong(6);
      return new Identity(
          row.getString(1)
              + (variant.isEmpty() ? "" : " with " + variant)
              + (size > 1 ? " at size " + size : "")
              + (displacement > 0 ? ", displacement " + displacement : "")
              + (seed == 1 ? "" : ", seed " + seed),
          row.getString(3));
    }
  }

  /**
   * The trajectories among rows of {@link #COLUMNS}, by label. Of several runs of one frame, the
   * one with the most results counts, and then the last.
   */
  public static List<Trajectory> of(Iterable<Row> runs) {
    Map<Identity, TreeMap<Integer, FrameResult>> found =
        new TreeMap<>(Comparator.comparing(Identity::label).thenComparing(Identity::series));
    for (Row row : runs) {
      if (!row.isNullAt(1) && !RunSeries.holdsCrystals(row.getString(1))) {
        FrameResult frame = new FrameResult(row);
        found
            .computeIfAbsent(Identity.of(row), absent -> new TreeMap<>())
            .merge(frame.frame(), frame, (old, next) -> old.known() > next.known() ? old : next);
      }
    }
    List<Trajectory> trajectories = new ArrayList<>();
    found.forEach(
        (identity, frames) -> {
          if (frames.size() > 1) {
            trajectories.add(
                new Trajectory(identity.label(), identity.series(), List.copyOf(frames.values())));
          }
        });
    return trajectories;
  }

  /** Over all frames that have the measure, if two do. */
  public Optional<SeriesMean> mean(Measure measure) {
    double[] values = values(measure);
    return values.length < 2 ? Optional.empty() : Optional.of(SeriesMean.of(values));
  }

  private Equilibration equilibration() {
    return Equilibration.of(energies());
  }

  /** The exact ones, if every frame has one. */
  private double[] energies() {
    double[] exact = values(Measure.ENERGY_EWALD);
    return exact.length == frames.size() ? exact : values(Measure.ENERGY);
  }

  private double[] values(Measure measure) {
    return frames.stream()
        .map(frame -> frame.value(measure))
        .filter(Objects::nonNull)
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  /** A sentence on why the means or their errors should not be trusted, if there is cause. */
  public Optional<String> doubt() {
    Optional<FrameResult> equilibrated = firstEquilibrated();
    double[] energies = energies();
    if (equilibrated.isPresent()) {
      return Optional.of(
          "The first frames are not in equilibrium and shift these means; leave out those before frame "
              + equilibrated.get().frame()
              + " with --frames.");
    } else if (energies.length < 2) {
      return Optional.empty();
    }
    SeriesMean energy = SeriesMean.of(energies);
    if (!energy.isReliable()) {
      return Optional.of(
          "The errors are rough: the frames are worth about "
              + Math.round(energy.independent())
              + " independent ones.");
    }
    return equilibration().settled()
        ? Optional.empty()
        : Optional.of("The energy drifts or jumps, so the errors may be too small.");
  }

  /**
   * If the first frames are a transient that shifts the mean energy by more than twice the error of
   * the others, the first frame after it.
   */
  public Optional<FrameResult> firstEquilibrated() {
    double[] energies = energies();
    int discarded = equilibration().discarded();
    if (discarded == 0 || energies.length < frames.size()) {
      return Optional.empty();
    }
    SeriesMean rest = SeriesMean.of(energies, discarded, energies.length);
    return Math.abs(SeriesMean.of(energies).mean() - rest.mean()) > 2 * rest.error()
        ? Optional.of(frames.get(discarded))
        : Optional.empty();
  }
}
