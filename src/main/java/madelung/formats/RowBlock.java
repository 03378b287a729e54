package madelung.formats;

import java.util.List;
import madelung.crystal.Box;
import madelung.crystal.Structure;
import madelung.input.TextLines;
import madelung.input.TextLines.Place;

/**
 * A frame with one row per ion, as every format but CIF has them.
 *
 * @param start the first row
 * @param notes the warnings that the scan found
 */
record RowBlock(Place start, long count, Columns columns, Geometry geometry, List<String> notes)
    implements FrameSource {

  RowBlock {
    notes = List.copyOf(notes);
  }

  @Override
  public ParsedFrame parse(TextLines lines, ReadOptions options, List<String> warnings) {
    warnings.addAll(notes);
    Box box = geometry.box(lines.name(), options, warnings);
    KindTable kinds = new KindTable(columns.naming());
    RowParser parser = new RowParser(lines, this, kinds);
    RowParser.Rows rows = parser.parse(box, 0, (int) count);
    SiteTable sites = parser.sites(options, warnings);
    return new ParsedFrame(new Structure(box, sites.sites(), sites.apply(rows)), rows.lines());
  }
}
