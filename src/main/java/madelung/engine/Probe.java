package madelung.engine;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import madelung.crystal.Ions;
import madelung.crystal.RandomStream;
import madelung.sums.Sums;

/**
 * The targets that a mesh result is checked on, with its potentials for them. They are those whose
 * indices hash lowest, so probes of chunks merge in any order.
 */
public record Probe(Ions ions, double[] potential) implements Serializable {
  static final int IONS = 64;

  public static Probe of(Ions chunk, Sums sums) {
    return new Probe(chunk, potentials(sums)).lowest();
  }

  public static double[] potentials(Sums sums) {
    return IntStream.range(0, sums.count()).mapToDouble(sums::potentialAt).toArray();
  }

  public Probe merge(Probe other) {
    return new Probe(
            Ions.concatenate(List.of(ions, other.ions)),
            DoubleStream.concat(Arrays.stream(potential), Arrays.stream(other.potential)).toArray())
        .lowest();
  }

  double rmsDifference(double[] exact) {
    double squares = 0;
    for (int i = 0; i < exact.length; i++) {
      squares += (potential[i] - exact[i]) * (potential[i] - exact[i]);
    }
    return Math.sqrt(squares / exact.length);
  }

  private Probe lowest() {
    RandomStream hash = new RandomStream(0);
    long[] keys = Arrays.stream(ions.index()).map(index -> hash.jumpTo(index).nextLong()).toArray();
    long[] lowest = Arrays.stream(keys).sorted().limit(IONS).toArray();
    int[] places = new int[lowest.length];
    for (int i = 0; i < keys.length; i++) {
      if (keys[i] <= lowest[lowest.length - 1]) {
        places[Arrays.binarySearch(lowest, keys[i])] = i;
      }
    }
    return new Probe(
        ions.select(places), Arrays.stream(places).mapToDouble(i -> potential[i]).toArray());
  }
}
