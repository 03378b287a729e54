package madelung.cli.python;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import madelung.catalog.CellQueue.NamedFrame;
import madelung.crystal.Box;
import madelung.crystal.Structure;
import madelung.job.Sweep;
import madelung.ordering.Disorder;
import madelung.ordering.EwaldMatrix;
import madelung.ordering.OpenCell;
import madelung.ordering.OrderingCount;
import madelung.ordering.search.LocalSearchers;
import madelung.ordering.search.Ordering;
import madelung.ordering.search.OrderingSearch;
import madelung.ordering.search.SearchKeys;

/** What {@code madelung order} says of one cell. */
public final class OrderAnswer {
  /** One ordering, with the columns species, charge, x, y and z. */
  public record Filled(
      double energy, int degeneracy, boolean proven, double[] edges, Columns ions) {}

  private final NamedFrame cell;
  private final Sweep given;
  private final HeldLines messages;
  private final AtomicReference<String> progress = new AtomicReference<>("");
  private volatile boolean cancelled;

  OrderAnswer(NamedFrame cell, Sweep given, HeldLines messages) {
    this.cell = cell;
    this.given = given;
    this.messages = messages;
  }

  private Disorder disorder() {
    return new OpenCell(cell.source(), cell.frame().structure())
        .disorder(SearchKeys.distances(given), false, messages);
  }

  /** All orderings, and the distinct ones, as big-endian bytes: Python limits decimal digits. */
  public List<byte[]> count() {
    OrderingCount count = new OrderingCount(disorder());
    return List.of(count.orderings().toByteArray(), count.distinct().toByteArray());
  }

  public double[][] matrix() {
    Structure structure = cell.frame().structure();
    EwaldMatrix.checkSize(cell.path(), structure.ionCount());
    return EwaldMatrix.of(structure.box(), structure.ions());
  }

  public List<Filled> search() {
    Disorder disorder = disorder();
    OrderingSearch.Result result = LocalSearchers.search(disorder, given, this::advance, messages);
    return result.orderings().stream()
        .map(ordering -> filled(disorder, ordering, result.proven()))
        .toList();
  }

  private void advance(String line) {
    if (cancelled) {
      throw new CancellationException();
    }
    progress.set(line);
  }

  /** The line of progress since the last call, if there is one. For another thread. */
  public String takeProgress() {
    return progress.getAndSet("");
  }

  /** The search then ends at its next line of progress. */
  public void cancel() {
    cancelled = true;
  }

  private static Filled filled(Disorder disorder, Ordering ordering, boolean proven) {
    Structure whole = disorder.filled(ordering.fillers());
    Columns ions =
        Columns.of(
            List.of("species", "charge", "x", "y", "z"),
            IntStream.range(0, whole.ionCount())
                .mapToObj(
                    i ->
                        List.<Object>of(
                            whole.sites().get(whole.ions().site()[i]).species(),
                            whole.ions().charge()[i],
                            whole.ions().x()[i],
                            whole.ions().y()[i],
                            whole.ions().z()[i]))
                .iterator());
    return new Filled(ordering.energy(), ordering.degeneracy(), proven, edges(whole.box()), ions);
  }

  /** Row by row. */
  static double[] edges(Box box) {
    return IntStream.range(0, 3)
        .mapToObj(box::edge)
        .flatMapToDouble(edge -> DoubleStream.of(edge.toArray()))
        .toArray();
  }
}
