package madelung.engine;

import java.util.List;
import madelung.crystal.Structure;
import madelung.formats.Frame;
import madelung.formats.FrameReader;
import madelung.formats.StructureFile;
import madelung.job.Run;
import madelung.job.Source;
import org.jspecify.annotations.Nullable;

/** Reads the inputs of runs in turn. It keeps one frame and one open file, never a trajectory. */
public final class SubjectLoader implements AutoCloseable {
  private @Nullable StructureFile file;
  private @Nullable FrameReader reader;
  private @Nullable Frame frame;

  public Subject load(Run run) {
    if (run.source() instanceof Source.BuiltIn builtIn) {
      Structure cell = builtIn.cell();
      return Subject.of(run, new Frame(0, cell, cell.nearestNeighbourDistance(), List.of()));
    }
    Source.FileFrame source = (Source.FileFrame) run.source();
    if (reader == null || !source.file().equals(file)) {
      close();
      file = source.file();
      reader = file.reader();
    }
    if (frame == null || frame.number() != source.frame()) {
      frame = null;
      frame = reader.read(source.ref());
    }
    return Subject.of(run, frame);
  }

  @Override
  public void close() {
    if (reader != null) {
      reader.close();
    }
    reader = null;
    frame = null;
  }
}
