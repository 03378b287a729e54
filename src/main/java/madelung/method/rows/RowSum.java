package madelung.method.rows;

import static madelung.sums.Quantity.POTENTIAL_ONLY;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import madelung.crystal.BuiltIns;
import madelung.crystal.Census;
import madelung.crystal.Structure;
import madelung.input.BadInputException;
import madelung.simd.Kernels;
import madelung.sums.SplitSum;
import madelung.sums.Sums;
import madelung.sums.Targets;
import org.apache.commons.numbers.core.DD;

/**
 * The averaged potential, N_s and Z in a perfect supercell, at a cost of N^2/3 per target. It is
 * the same real-space sum as the direct one, with each lattice row summed from its two ends by
 * Euler–Maclaurin. There are no forces. See docs/engines/rows.md.
 */
public final class RowSum implements SplitSum {
  /** No cell may be repeated more often along an edge. See also {@link #largestSize}. */
  public static final int LARGEST_SIZE = 1_000_000;

  private static final long serialVersionUID = 1L;
  private static final double MOST_IONS = 9e18;
  private static final double PIECE_SECONDS = 0.25;
  private static final double MOST_PIECES = 1e5;

  /** A larger cell's symmetry takes too long to find for a mere estimate. */
  private static final int MOST_IONS_ANALYSED = 512;

  private final PairClasses pairs;
  private final int[][] chunkTargets;
  private final long sublatticeIons;
  private final long ions;
  private final double netCharge;
  private final int slices;
  private final long classesPerPiece;

  /** The targets are ions of {@code cell} itself, known by their indices. */
  public static RowSum of(Structure cell, int size, Targets targets) {
    int largest = largestSize(cell.ionCount());
    if (size < 1 || size > largest) {
      throw new BadInputException(
          "size " + size + " is outside the rows engine's range for this cell, 1 to " + largest);
    }
    return new RowSum(cell, size, targets);
  }

  /** The largest size for a cell of so many ions. Up to it counts are exact, and N fits a long. */
  public static int largestSize(int cellIons) {
    return (int) Math.min(LARGEST_SIZE, StrictMath.cbrt(MOST_IONS / cellIons));
  }

  /** Estimated core-seconds for a roughly cubic cell with no symmetry. */
  public static double seconds(double cellIons, double size, double targets) {
    double radius = size * StrictMath.cbrt(3 / (4 * Math.PI));
    return Math.min(targets, cellIons) * cellIons * RowCost.seconds(radius, 1, 1, 1);
  }

  /** Estimated core-seconds for so many of this cell's ions, with its shape and symmetry. */
  public static double seconds(Structure cell, int size, double targets) {
    int count = cell.ionCount();
    if (count > MOST_IONS_ANALYSED || size > largestSize(count)) {
      return seconds(count, size, targets);
    }
    int chosen = (int) Math.max(1, Math.min(targets, count));
    int[] spread = IntStream.range(0, chosen).map(i -> i * count / chosen).toArray();
    return cheapestPairs(cell, spread, size).seconds();
  }

  /** Has this JVM compile the kernels, so that a timed sum does not include that. */
  public static void warmUp() {
    if (!Kernels.areVector()) {
      return;
    }
    Structure cell = BuiltIns.load("CsCl");
    for (int size : new int[] {20, 200, 1500, 200, 1500, 6000}) {
      of(cell, size, Targets.of(cell.ions())).computeAll();
    }
  }

  private RowSum(Structure cell, int size, Targets targets) {
    int[][] wanted = new int[targets.chunkCount()][];
    Arrays.setAll(
        wanted, i -> Arrays.stream(targets.chunk(i).index()).mapToInt(Math::toIntExact).toArray());
    pairs = cheapestPairs(cell, Arrays.stream(wanted).flatMapToInt(Arrays::stream).toArray(), size);
    chunkTargets = new int[wanted.length][];
    Arrays.setAll(chunkTargets, i -> Arrays.stream(wanted[i]).map(pairs::targetOf).toArray());
    long cells = (long) size * size * size;
    sublatticeIons = cells * pairs.copies();
    ions = cells * cell.ionCount();
    netCharge = netCharge(cell, cells);
    double seconds = pairs.seconds();
    double piecesPerClass =
        Math.min(seconds / PIECE_SECONDS, MOST_PIECES) / (double) pairs.classCount();
    slices = (int) Math.max(1, Math.round(piecesPerClass));
    classesPerPiece = Math.max(1, Math.min(pairs.classCount(), Math.round(1 / piecesPerClass)));
  }

  /** The primitive cell has the fewest pairs, but a centred cell may have more symmetry in them. */
  private static PairClasses cheapestPairs(Structure cell, int[] wanted, int size) {
    Motif written = Motif.asWritten(cell);
    Motif primitive = written.primitive();
    PairClasses fewest = new PairClasses(primitive, wanted, size);
    if (primitive.copies() == 1 || cell.ionCount() > MOST_IONS_ANALYSED) {
      return fewest;
    }
    PairClasses asWritten = new PairClasses(written, wanted, size);
    return asWritten.seconds() < fewest.seconds() ? asWritten : fewest;
  }

  /** Charges are added as the decimals they were written as, since N multiplies any rounding. */
  private static double netCharge(Structure cell, long cells) {
    if (!Census.of(cell.ions(), cell.sites().size()).isCharged()) {
      return 0;
    }
    return Arrays.stream(cell.ions().charge())
        .mapToObj(BigDecimal::valueOf)
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .multiply(BigDecimal.valueOf(cells))
        .doubleValue();
  }

  @Override
  public long pieceCount() {
    return ((pairs.classCount() - 1) / classesPerPiece + 1) * slices;
  }

  /** Shares count the ions in excess of the mean density, so that charges stay exact in doubles. */
  @Override
  public List<Share> compute(long piece) {
    int slice = (int) (piece % slices);
    long firstClass = piece / slices * classesPerPiece;
    long endClass = Math.min(pairs.classCount(), firstClass + classesPerPiece);
    long expected = sublatticeIons / slices + (slice == 0 ? sublatticeIons % slices : 0);
    Sums sums = Sums.zeroWithSpheres(pairs.targetCount(), POTENTIAL_ONLY);
    BitSet reached = new BitSet();
    for (long number = firstClass; number < endClass; number++) {
      Sublattice.Part part = pairs.sublattice(number).sum(slice, slices);
      for (long pair : pairs.members(number)) {
        int target = pairs.target(pair);
        DD potential = part.potential().multiply(pairs.charge(pair));
        sums.addPotential(target, potential.hi());
        sums.addPotential(target, potential.lo());
        long excess = part.ions() - expected;
        addToSphere(sums, target, excess, pairs.charge(pair) * (double) excess);
        reached.set(target);
      }
    }
    List<Share> shares = new ArrayList<>();
    for (int chunk = 0; chunk < chunkTargets.length; chunk++) {
      if (Arrays.stream(chunkTargets[chunk]).anyMatch(reached::get)) {
        shares.add(new Share(chunk, sums.select(chunkTargets[chunk])));
      }
    }
    return shares;
  }

  @Override
  public Sums finish(int chunk, Sums total) {
    for (int target = 0; target < total.count(); target++) {
      addToSphere(total, target, ions, netCharge);
    }
    return total;
  }

  private static void addToSphere(Sums sums, int target, long ions, double charge) {
    Objects.requireNonNull(sums.sphereIons())[target] += ions;
    Objects.requireNonNull(sums.sphereCharge())[target] += charge;
  }
}
