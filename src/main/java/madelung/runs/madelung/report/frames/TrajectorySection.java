package madelung.runs.madelung.report.frames;

import static madelung.report.Rows.text;
import static org.apache.spark.sql.functions.col;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import madelung.report.Figure;
import madelung.report.Listing;
import madelung.report.ListingColumns;
import madelung.report.Section;
import madelung.report.ShortPaths;
import madelung.report.chart.Markup;
import madelung.report.chart.Numerals;
import madelung.runs.madelung.Trajectory;
import madelung.runs.madelung.Trajectory.Measure;
import madelung.statistics.SeriesMean;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The means of a folder's trajectories, which are those that {@code run} prints, and their curves.
 */
public final class TrajectorySection {
  private static final int MOST_FRAMES = 200_000;
  private static final int MOST_DRAWN = 3;
  private static final int MOST_DOUBTS = 12;

  private record MeanRow(String trajectory, Measure measure, SeriesMean mean) {}

  private static final ListingColumns<MeanRow> COLUMNS =
      new ListingColumns<MeanRow>()
          .text("Trajectory", "trajectory", MeanRow::trajectory)
          .text("Quantity", "quantity", row -> row.measure().label())
          .measured("Mean", "mean", row -> row.mean().mean(), row -> row.mean().error())
          .text("Unit", "unit", row -> row.measure().unit())
          .whole("Frames", "frames", row -> row.mean().count())
          .number(
              "Frames per independent one",
              "autocorrelation",
              row -> row.mean().autocorrelation(),
              frames -> Numerals.fixed(frames, 1));

  private final List<Trajectory> all;
  private final boolean isComplete;
  private final ShortPaths paths;

  private TrajectorySection(List<Row> runs) {
    all = Trajectory.of(runs).stream().filter(one -> energy(one).isPresent()).toList();
    isComplete = runs.size() < MOST_FRAMES;
    paths = new ShortPaths(all.stream().map(TrajectorySection::path).toList());
  }

  /** The paths are those of files with several frames. */
  public static TrajectorySection read(Dataset<Row> runs, List<String> paths) {
    return new TrajectorySection(
        paths.isEmpty()
            ? List.of()
            : runs.where(col("path").isInCollection(paths))
                .select(Trajectory.COLUMNS.stream().map(name -> col(name)).toArray(Column[]::new))
                .orderBy("path", "frame", "run_id")
                .limit(MOST_FRAMES)
                .collectAsList());
  }

  private static String path(Trajectory trajectory) {
    return text(trajectory.frames().get(0).row(), "path");
  }

  private String label(Trajectory trajectory) {
    String path = path(trajectory);
    return Markup.name(paths.of(path)) + Markup.quoted(trajectory.label().substring(path.length()));
  }

  private static Optional<SeriesMean> energy(Trajectory trajectory) {
    return trajectory.mean(Measure.ENERGY_EWALD).or(() -> trajectory.mean(Measure.ENERGY));
  }

  private List<Trajectory> longestFirst() {
    return all.stream().sorted(Comparator.comparingInt(one -> -one.frames().size())).toList();
  }

  /** Of the longest trajectory, as markup; empty if there is none. */
  public String summary() {
    if (all.isEmpty()) {
      return "";
    }
    Trajectory longest = longestFirst().get(0);
    boolean exact = longest.mean(Measure.ENERGY_EWALD).isPresent();
    SeriesMean energy = energy(longest).orElseThrow();
    return "Over "
        + Numerals.count(energy.count(), "frame")
        + " of "
        + label(longest)
        + (exact ? ", the exact Coulomb energy is " : ", the averaged potential’s energy is ")
        + print(energy, "eV")
        + longest
            .mean(exact ? Measure.PRESSURE_EWALD : Measure.PRESSURE)
            .map(pressure -> ", and its pressure " + print(pressure, "GPa"))
            .orElse("")
        + "."
        + longest
            .mean(Measure.ENERGY_ERROR)
            .map(error -> " The averaged potential is off by " + print(error, "eV") + ".")
            .orElse("")
        + longest.doubt().map(doubt -> " " + doubt).orElse("");
  }

  private static String print(SeriesMean mean, String unit) {
    return Numerals.measured(mean.mean(), mean.error()) + "\u00a0" + unit;
  }

  public Section section() {
    List<Figure> figures = new ArrayList<>();
    List<Trajectory> drawn = longestFirst().stream().limit(MOST_DRAWN).toList();
    for (int i = 0; i < drawn.size(); i++) {
      figures.addAll(TrajectoryFigures.of(i, label(drawn.get(i)), drawn.get(i)));
    }
    return new Section(
        "trajectories",
        "Trajectories",
        "The Coulomb energy of the whole box, and the pressure *E*/3*V* that it gives."
            + (all.stream().anyMatch(one -> one.mean(Measure.FORCE_EWALD).isPresent())
                ? ""
                : " With --forces, the forces of the two sums are compared too.")
            + Section.leftOut(drawn.size(), all.size(), "trajectories")
            + (isComplete
                ? ""
                : " Only the first " + Numerals.count(MOST_FRAMES, "frame") + " were read."),
        all.isEmpty() ? List.of() : List.of(means()),
        figures);
  }

  private Listing means() {
    List<MeanRow> rows = new ArrayList<>();
    for (Trajectory one : all) {
      for (Measure measure : Measure.values()) {
        one.mean(measure).ifPresent(mean -> rows.add(new MeanRow(label(one), measure, mean)));
      }
    }
    List<String> doubts =
        all.stream()
            .flatMap(one -> one.doubt().map(doubt -> " " + label(one) + ": " + doubt).stream())
            .toList();
    return COLUMNS.of(
        "trajectories",
        "The standard errors allow for the autocorrelation of the frames."
            + String.join("", doubts.subList(0, Math.min(MOST_DOUBTS, doubts.size())))
            + (doubts.size() > MOST_DOUBTS
                ? " The means of " + (doubts.size() - MOST_DOUBTS) + " more are in doubt."
                : ""),
        rows);
  }
}
