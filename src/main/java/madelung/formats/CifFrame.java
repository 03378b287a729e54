package madelung.formats;

import java.util.ArrayList;
import java.util.List;
import madelung.input.TextLines;
import madelung.input.TextLines.Place;

/**
 * A data block with atoms, which is a frame of its CIF.
 *
 * @param notes warnings about the file as a whole
 */
record CifFrame(Place start, List<String> notes) implements FrameSource {

  /** Expands every block, since only that tells its number of ions. */
  static List<FrameRef> scan(TextLines lines, ReadOptions options) {
    List<FrameRef> frames = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    while (lines.nextContent()) {
      Digest digest = new Digest("");
      CifBlock block = CifParser.read(lines, digest);
      if (CifAtoms.areIn(block)) {
        int ions = new CifCrystal(block, options, new ArrayList<>()).ionCount();
        frames.add(
            new FrameRef(frames.size(), ions, digest.value(), new CifFrame(block.start(), notes)));
      } else if (block.has("_cell_length_a") && notes.isEmpty()) {
        notes.add(
            block.warning(block.start().line(), "this block has no atoms, so it is no frame"));
      }
    }
    if (frames.isEmpty()) {
      throw lines.error("the file ends without atom positions (_atom_site_fract_x): truncated?");
    }
    return frames;
  }

  @Override
  public ParsedFrame parse(TextLines lines, ReadOptions options, List<String> warnings) {
    CifBlock block = lines.next() ? CifParser.read(lines, new Digest("")) : null;
    if (block == null || !CifAtoms.areIn(block)) {
      throw lines.error(RowParser.CHANGED);
    }
    warnings.addAll(notes);
    return new CifCrystal(block, options, warnings).frame();
  }
}
