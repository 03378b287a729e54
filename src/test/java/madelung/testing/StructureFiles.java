package madelung.testing;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import madelung.crystal.BuiltIns;
import madelung.crystal.Ions;
import madelung.crystal.Supercell;

/** Writes input files of any size. */
public final class StructureFiles {
  private StructureFiles() {}

  /** Rock salt displaced by 0.2 Å. */
  public static Supercell hotSalt(int size, long seed) {
    return new Supercell(BuiltIns.load("NaCl"), size, 0.2, seed);
  }

  /** Extended XYZ, a frame per system, with each ion at its index and every digit kept. */
  public static Path xyz(Path file, Supercell... frames) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      for (Supercell system : frames) {
        StringJoiner lattice = new StringJoiner(" ");
        for (int i = 0; i < 9; i++) {
          lattice.add(Double.toString(system.box().edge(i / 3).get(i % 3)));
        }
        out.write(system.ionCount() + "\nLattice=\"" + lattice);
        out.write("\" Properties=species:S:1:pos:R:3:charge:R:1\n");
        for (long index = 0; index < system.ionCount(); index++) {
          Ions ion = system.ions(new long[] {index});
          out.write(system.sites().get(ion.site()[0]).species());
          out.write(" " + ion.x()[0] + " " + ion.y()[0] + " " + ion.z()[0]);
          out.write(" " + ion.charge()[0] + "\n");
        }
      }
    }
    return file;
  }
}
