package madelung.job;

import java.io.Serializable;
import java.util.List;
import java.util.TreeMap;
import madelung.formats.FrameRef;
import madelung.formats.ReadOptions;
import madelung.formats.StructureFile;
import madelung.input.BadInputException;
import madelung.storage.InputFile;
import org.jspecify.annotations.Nullable;

/** The frames that one pass over a file found, or its fault. Executors can make these too. */
public record FileScan(
    InputFile input,
    ReadOptions options,
    @Nullable StructureFile file,
    List<FrameRef> frames,
    @Nullable String fault)
    implements Serializable {

  public static FileScan of(InputFile input, ReadOptions options) {
    try {
      StructureFile file = StructureFile.open(input.path(), input.bytes(), options);
      return new FileScan(input, options, file, file.scan(), null);
    } catch (BadInputException e) {
      return new FileScan(input, options, null, List.of(), e.getMessage());
    }
  }

  List<Source.FileFrame> sources(FrameSelection selection) {
    if (file == null) {
      throw new BadInputException(String.valueOf(fault));
    }
    Fingerprint given = new Fingerprint();
    new TreeMap<>(options.charges()).forEach((key, charge) -> given.add(key).add(charge));
    if (options.cell() != null) {
      given.add(options.cell());
    }
    String print = given.hex();
    return selection.select(frames, input.path()).stream()
        .map(ref -> new Source.FileFrame(input.name(), input.path(), file, ref, print))
        .toList();
  }
}
