package madelung.job;

import java.io.Serializable;
import madelung.crystal.Structure;
import madelung.formats.FrameRef;
import madelung.formats.StructureFile;

/** Where a run's cell comes from. */
public sealed interface Source extends Serializable {
  /** The {@code structure} column. */
  String name();

  int frame();

  long cellIons();

  /** Differs whenever the cell may: a run is skipped only if this is unchanged. */
  String fingerprint();

  /** A built-in structure, with the user's charges already applied. */
  record BuiltIn(String name, Structure cell, String fingerprint) implements Source {
    @Override
    public int frame() {
      return 0;
    }

    @Override
    public long cellIons() {
      return cell.ionCount();
    }
  }

  /** A frame of a file, not yet read. */
  record FileFrame(String name, String path, StructureFile file, FrameRef ref, String options)
      implements Source {
    @Override
    public int frame() {
      return ref.number();
    }

    @Override
    public long cellIons() {
      return ref.ions();
    }

    @Override
    public String fingerprint() {
      return ref.digest() + options;
    }
  }
}
