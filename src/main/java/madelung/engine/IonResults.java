package madelung.engine;

import java.io.Serializable;
import java.util.List;
import madelung.crystal.Ions;
import madelung.crystal.Site;
import madelung.sums.Sums;
import org.jspecify.annotations.Nullable;

/** One chunk of a run's targets with their finished sums. */
public record IonResults(
    RunKey key, double r0, List<Site> sites, Ions ions, Sums averaged, @Nullable Sums ewald)
    implements Serializable {

  public static IonResults of(
      RunKey key, Subject subject, int chunk, Sums averaged, @Nullable Sums ewald) {
    return new IonResults(
        key,
        subject.r0(),
        subject.system().sites(),
        subject.targets().chunk(chunk),
        averaged,
        ewald);
  }
}
