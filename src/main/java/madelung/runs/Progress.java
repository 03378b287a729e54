package madelung.runs;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import madelung.input.Durations;
import madelung.input.Notices;

/**
 * Tells how far a sweep is and how long the rest will take, from the estimates of finished work.
 * Notices pass through it, so that they are printed clear of its line.
 */
final class Progress implements Notices, AutoCloseable {
  private static final long MILLISECONDS_PER_TICK = 1000;
  private static final double SECONDS_BETWEEN_LOG_LINES = 5;

  private final PrintWriter err;
  private final Notices notices;
  private final Crew crew;
  private final double total;
  private final int cores;

  /** The launcher says so, as Java cannot ask about standard error alone. */
  private final boolean terminal = Boolean.getBoolean("madelung.terminal");

  private final long start = System.nanoTime();
  private final Timer ticker = new Timer("progress", true);
  private double lastLine;
  private int shownLength;
  private boolean storing;
  private boolean closed;

  /** The {@code total} is in estimated core-seconds. */
  Progress(PrintWriter err, Notices notices, Crew crew, double total, int cores) {
    this.notices = notices;
    this.err = err;
    this.crew = crew;
    this.total = total;
    this.cores = cores;
    ticker.schedule(
        new TimerTask() {
          @Override
          public void run() {
            tick();
          }
        },
        MILLISECONDS_PER_TICK,
        MILLISECONDS_PER_TICK);
  }

  double elapsed() {
    return (System.nanoTime() - start) * 1e-9;
  }

  private synchronized void tick() {
    double now = elapsed();
    // A log of a week should not have a line for every few seconds.
    if (closed || (!terminal && now - lastLine < Math.max(SECONDS_BETWEEN_LOG_LINES, now / 20))) {
      return;
    }
    lastLine = now;
    double computed = crew.computedSeconds();
    double left = total - computed - crew.restoredSeconds();
    // The estimate's own rate counts as five seconds of evidence.
    double rate = (computed + 5.0 * cores) / (now + 5);
    String line =
        String.format(
            Locale.ROOT,
            "%2.0f%% done after %s, %s",
            Math.min(99, 100 * (1 - left / total)),
            Durations.words(now),
            outlook(left, rate));
    erase();
    err.print(terminal ? line : line + System.lineSeparator());
    err.flush();
    shownLength = terminal ? line.length() : 0;
  }

  /** A run that goes on until it has reached an error can outlast its estimate. */
  private String outlook(double left, double rate) {
    if (left > 1e-6 * total) {
      return "about " + Durations.words(left / rate) + " left";
    }
    return storing ? "storing the results" : "longer than estimated";
  }

  synchronized void setStoring(boolean storing) {
    this.storing = storing;
  }

  @Override
  public synchronized void note(String line) {
    erase();
    notices.note(line);
  }

  @Override
  public synchronized void noteOnce(String topic, String line) {
    erase();
    notices.noteOnce(topic, line);
  }

  @Override
  public synchronized void warnOnce(String topic, String line) {
    erase();
    notices.warnOnce(topic, line);
  }

  @Override
  public synchronized void warn(String line) {
    erase();
    notices.warn(line);
  }

  @Override
  public synchronized void reject(String line) {
    erase();
    notices.reject(line);
  }

  private void erase() {
    if (shownLength > 0) {
      err.print("\r" + " ".repeat(shownLength) + "\r");
      err.flush();
      shownLength = 0;
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    ticker.cancel();
    erase();
  }
}
