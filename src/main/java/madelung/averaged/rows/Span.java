package madelung.averaged.rows;

/** The whole numbers from {@code first} to {@code last}, which are none if first is greater. */
record Span(long first, long last) {
  static final Span EMPTY = new Span(1, 0);

  /** The n for which (start + n·step)² is at most {@code reachSquared}. */
  static Span within(double start, double step, double reachSquared) {
    if (reachSquared < 0) {
      return EMPTY;
    }
    double reach = Math.sqrt(reachSquared);
    return new Span(
        (long) Math.ceil((-reach - start) / step), (long) Math.floor((reach - start) / step));
  }

  boolean isEmpty() {
    return first > last;
  }

  Span from(long least) {
    return new Span(Math.max(first, least), last);
  }

  Span upTo(long most) {
    return new Span(first, Math.min(last, most));
  }
}
