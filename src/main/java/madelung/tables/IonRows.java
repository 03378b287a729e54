package madelung.tables;

import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Function;
import madelung.crystal.Ions;
import madelung.crystal.Site;
import madelung.crystal.Units;
import madelung.engine.IonResults;
import madelung.sums.Sums;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** The {@code ions} table. */
final class IonRows {
  record Ion(IonResults chunk, int place) {
    Ions ions() {
      return chunk.ions();
    }

    Site site() {
      return chunk.sites().get(ions().site()[place]);
    }

    double potential() {
      return chunk.averaged().potentialAt(place);
    }

    @Nullable Double ewaldVolts() {
      return chunk.ewald() == null ? null : Units.COULOMB * chunk.ewald().potentialAt(place);
    }

    @Nullable Long sphereIons() {
      long[] counts = chunk.averaged().sphereIons();
      return counts == null ? null : counts[place];
    }

    @Nullable Double sphereCharge() {
      double[] charges = chunk.averaged().sphereCharge();
      return charges == null ? null : charges[place] + 0.0;
    }

    /** Adding 0 turns -0, whose sign depends on the route that a sum took, into 0. */
    @Nullable Double force(@Nullable Sums sums, int axis) {
      return sums == null || sums.force() == null
          ? null
          : Units.COULOMB * sums.force()[3 * place + axis] + 0.0;
    }
  }

  static final Columns<Ion> COLUMNS =
      Columns.<Ion>keyed(ion -> ion.chunk().key())
          .whole("index", ion -> ion.ions().index()[ion.place()])
          .text("site", ion -> ion.site().label())
          .text("species", ion -> ion.site().species())
          .number("charge", ion -> ion.ions().charge()[ion.place()])
          .number("x", ion -> ion.ions().x()[ion.place()])
          .number("y", ion -> ion.ions().y()[ion.place()])
          .number("z", ion -> ion.ions().z()[ion.place()])
          .number("potential", ion -> Units.COULOMB * ion.potential())
          .optional("potential_ewald", Ion::ewaldVolts)
          .number("madelung", ion -> ion.chunk().r0() * ion.potential())
          .optional("sphere_ions", DataTypes.LongType, Ion::sphereIons)
          .optional("sphere_charge", Ion::sphereCharge)
          .optional("force_x", averagedForce(0))
          .optional("force_y", averagedForce(1))
          .optional("force_z", averagedForce(2))
          .optional("force_ewald_x", ewaldForce(0))
          .optional("force_ewald_y", ewaldForce(1))
          .optional("force_ewald_z", ewaldForce(2));

  private IonRows() {}

  private static Function<Ion, @Nullable Double> averagedForce(int axis) {
    return ion -> ion.force(ion.chunk().averaged(), axis);
  }

  private static Function<Ion, @Nullable Double> ewaldForce(int axis) {
    return ion -> ion.force(ion.chunk().ewald(), axis);
  }

  /** In the order of their indices, made as they are consumed. */
  static Iterator<Row> of(IonResults chunk) {
    long[] indices = chunk.ions().index();
    long[] sorted = Arrays.stream(indices).sorted().toArray();
    int[] places = new int[indices.length];
    for (int place = 0; place < places.length; place++) {
      places[Arrays.binarySearch(sorted, indices[place])] = place;
    }
    return Arrays.stream(places).mapToObj(place -> COLUMNS.row(new Ion(chunk, place))).iterator();
  }
}
