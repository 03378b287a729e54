package madelung.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import madelung.cli.Cli;
import madelung.crystal.Box;
import madelung.crystal.Ions;
import madelung.crystal.Site;
import madelung.crystal.Structure;
import madelung.crystal.Vec3;

/** Reference tables and structures, read without the product's readers. */
public final class Fixtures {
  private static final List<Site> SITES = List.of(new Site("Na", "Na"), new Site("Cl", "Cl"));

  private Fixtures() {}

  /** The rows of {@code reference/NAME.csv}. */
  public static List<Map<String, String>> reference(String name) {
    return Cli.parseCsv(text("/reference/" + name + ".csv"));
  }

  /** {@code melt-cubic} or {@code melt-charged-triclinic}. */
  public static Structure melt(String name) {
    List<String> lines = text("/reference/" + name + ".xyz").lines().toList();
    String[] lattice = lines.get(1).split("\"", -1)[1].split(" ", -1);
    Ions ions = Ions.allocate(Integer.parseInt(lines.get(0).strip()));
    for (int i = 0; i < ions.count(); i++) {
      String[] words = lines.get(i + 2).strip().split("\\s+", -1);
      set(ions, i, Double.parseDouble(words[4]), vector(words, 1));
    }
    return new Structure(
        new Box(vector(lattice, 0), vector(lattice, 3), vector(lattice, 6)), SITES, ions);
  }

  /** A triclinic box of about this volume, with edges up to {@code aspect} times each other. */
  public static Box randomBox(Random random, double volume, double aspect) {
    double[] edge = random.doubles(3).map(u -> Math.pow(aspect, u)).toArray();
    double[] tilt = random.doubles(3, -1, 1).toArray();
    Box box =
        new Box(
            new Vec3(edge[0], 0, 0),
            new Vec3(tilt[0] * edge[0], edge[1], 0),
            new Vec3(tilt[1] * edge[0], tilt[2] * edge[1], edge[2]));
    return box.scaled(Math.cbrt(volume / box.volume()));
  }

  /** Ions at uniformly random places, some outside the box: charges ±1, or +2 and −1. */
  public static Structure randomIons(Random random, Box box, int count, boolean charged) {
    Ions ions = Ions.allocate(count);
    for (int i = 0; i < count; i++) {
      double[] at = random.doubles(3, -1, 2).toArray();
      double charge = i % 2 == 1 ? -1 : charged ? 2 : 1;
      set(ions, i, charge, box.toCartesian(new Vec3(at[0], at[1], at[2])));
    }
    return new Structure(box, SITES, ions);
  }

  private static void set(Ions ions, int i, double charge, Vec3 position) {
    ions.index()[i] = i;
    ions.site()[i] = charge > 0 ? 0 : 1;
    ions.charge()[i] = charge;
    ions.setPosition(i, position);
  }

  private static Vec3 vector(String[] words, int from) {
    double[] v = Arrays.stream(words, from, from + 3).mapToDouble(Double::parseDouble).toArray();
    return new Vec3(v[0], v[1], v[2]);
  }

  public static String text(String resource) {
    try (InputStream in = Fixtures.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
