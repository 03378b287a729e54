package madelung.ordering.search;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import madelung.input.Notices;
import madelung.job.Sweep;
import madelung.method.Team;
import madelung.ordering.Disorder;
import madelung.solve.Workers;

/** Searches on this JVM's threads, and now and then says how far it is. */
public final class LocalSearchers implements Searchers {
  /** A longer search belongs on a cluster. */
  private static final double LONGEST_SECONDS = 24 * 3600;

  private static final double SECONDS_BETWEEN_LINES = 5;

  private final Team team;
  private final Consumer<String> progress;
  private final long start = System.nanoTime();
  private double lastLine;
  private double done;
  private double lowest = Double.POSITIVE_INFINITY;

  LocalSearchers(int cores, Consumer<String> progress) {
    team = new Team(cores);
    this.progress = progress;
  }

  /** Does the search that the keys ask for, on all of this machine's cores. */
  public static OrderingSearch.Result search(
      Disorder disorder, Sweep given, Consumer<String> progress, Notices notices) {
    int cores = Runtime.getRuntime().availableProcessors();
    return new OrderingSearch(
            disorder, SearchKeys.request(given), new LocalSearchers(cores, progress))
        .run(LONGEST_SECONDS * cores, notices);
  }

  @Override
  public <T> Workers.Shared<T> share(T value) {
    return () -> value;
  }

  @Override
  public List<PieceResult> run(Wave wave) {
    done = wave.before();
    PieceResult[] results = new PieceResult[wave.pieces().size()];
    Watcher watcher = (seconds, energy) -> advance(wave, seconds, energy);
    team.forEach(
        results.length,
        (member, piece) -> results[piece] = wave.pieces().get(piece).search(watcher));
    return List.of(results);
  }

  private synchronized void advance(Wave wave, double seconds, double energy) {
    done += seconds;
    lowest = Math.min(lowest, energy);
    double now = 1e-9 * (double) (System.nanoTime() - start);
    if (now - lastLine > Math.max(SECONDS_BETWEEN_LINES, now / 20)) {
      lastLine = now;
      progress.accept(
          String.format(
              Locale.ROOT,
              "%s, about %.0f%% done after %.0f s%s",
              wave.activity(),
              Math.min(99, 100 * done / wave.total()),
              now,
              bestSoFar(lowest)));
    }
  }

  /** The end of a line of progress. */
  public static String bestSoFar(double energy) {
    return Double.isFinite(energy)
        ? String.format(Locale.ROOT, "; lowest so far %.6f eV", energy)
        : "";
  }
}
