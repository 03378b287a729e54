package madelung.formats;

import java.io.Serializable;
import java.util.List;
import madelung.input.TextLines;
import madelung.input.TextLines.Place;

/** Where one frame's text starts, and how it is parsed. */
interface FrameSource extends Serializable {
  Place start();

  /** Parses the frame from lines that stand at its start, adding to the warnings. */
  ParsedFrame parse(TextLines lines, ReadOptions options, List<String> warnings);
}
