package madelung.formats;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import madelung.input.BadInputException;
import madelung.input.TextLines;
import madelung.input.TextLines.Place;

/**
 * A user's structure or trajectory. It holds no data and no open stream, so it can be sent to
 * executors. Every fault in the file, or in reaching it, is a {@link BadInputException}.
 */
public final class StructureFile implements Serializable {
  private static final long serialVersionUID = 1L;

  private final TextFile file;
  private final Format format;
  private final ReadOptions options;

  private StructureFile(TextFile file, ReadOptions options) {
    this.file = file;
    this.format = Format.of(file);
    this.options = options;
  }

  /** Finds the format. {@code name} is the path as the user typed it. */
  public static StructureFile open(String name, ByteSource bytes, ReadOptions options) {
    return new StructureFile(TextFile.open(name, bytes), options);
  }

  public static StructureFile local(Path path, ReadOptions options) {
    return open(path.toString(), ByteSource.local(path), options);
  }

  public String name() {
    return file.name();
  }

  /** Finds the frames, at least one, in one pass that checks their counts against their rows. */
  public List<FrameRef> scan() {
    try (TextLines lines = file.lines(Place.START)) {
      List<FrameRef> frames = format.scan(lines, options);
      if (frames.isEmpty()) {
        throw lines.error("the file holds no atoms");
      }
      return List.copyOf(frames);
    }
  }

  public FrameReader reader() {
    return new FrameReader(file, options);
  }

  /** Whether {@link #split} takes this frame. It takes all but a CIF's. */
  public boolean canSplit(FrameRef frame) {
    return frame.source() instanceof RowBlock;
  }

  /** Cuts a frame that is too large for one heap into parts, in one pass over its rows. */
  public LargeFrame split(FrameRef frame, int rowsPerPart) {
    if (frame.source() instanceof RowBlock rows) {
      return new LargeFrame(file, frame.number(), rows, options, rowsPerPart);
    }
    throw new BadInputException(name() + ": a CIF cannot be read in parts");
  }
}
