package madelung.runs.madelung;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import madelung.input.BadInputException;
import madelung.runs.madelung.Trajectory.FrameResult;
import madelung.runs.madelung.Trajectory.Measure;
import madelung.statistics.SeriesMean;

/** The means of a job's trajectories, as {@code run} prints them. */
final class PrintedMeans {
  private static final int MOST_TRAJECTORIES = 20;

  private PrintedMeans() {}

  static List<String> of(List<Trajectory> trajectories) {
    List<String> lines = new ArrayList<>();
    trajectories.stream().limit(MOST_TRAJECTORIES).map(PrintedMeans::of).forEach(lines::addAll);
    if (trajectories.size() > MOST_TRAJECTORIES) {
      lines.add("and " + (trajectories.size() - MOST_TRAJECTORIES) + " more trajectories");
    }
    return lines;
  }

  private static List<String> of(Trajectory trajectory) {
    List<String> lines = new ArrayList<>();
    for (Measure measure : Measure.values()) {
      trajectory.mean(measure).ifPresent(mean -> lines.add(text(measure, mean)));
    }
    if (!lines.isEmpty()) {
      lines.add(0, heading(trajectory));
      trajectory.doubt().ifPresent(doubt -> lines.add("  " + doubt));
    }
    return lines;
  }

  private static String heading(Trajectory trajectory) {
    List<FrameResult> frames = trajectory.frames();
    Long first = frames.get(0).step();
    Long last = frames.get(frames.size() - 1).step();
    return BadInputException.oneLine(trajectory.label())
        + ": mean and standard error over "
        + frames.size()
        + " frames"
        + (first == null || last == null ? "" : ", steps " + first + " to " + last);
  }

  private static String text(Measure measure, SeriesMean mean) {
    return String.format(
        Locale.ROOT,
        "  %-28s %-36s autocorrelation %.1f frames",
        ascii(measure.label()).replace("Energy", "energy"),
        withError(mean) + " " + ascii(measure.unit()),
        mean.autocorrelation());
  }

  private static String ascii(String typeset) {
    return typeset.replace('−', '-').replace("Å", "angstrom");
  }

  /** The error has two digits, and the mean ends at the same place or after twelve digits. */
  private static String withError(SeriesMean mean) {
    double least = Math.max(1e-11 * Math.abs(mean.mean()), 1e-14);
    int decimals = 1 - (int) Math.floor(Math.log10(Math.max(mean.error(), least)));
    return rounded(mean.mean(), decimals) + " +/- " + rounded(mean.error(), decimals);
  }

  private static String rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }
}
