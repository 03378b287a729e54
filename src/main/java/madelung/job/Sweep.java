package madelung.job;

import java.util.List;
import madelung.formats.ReadOptions;
import madelung.storage.InputFile;

/** Every combination of these structures, frames, sizes, displacements and seeds is a run. */
public record Sweep(
    List<String> builtIns,
    List<InputFile> files,
    ReadOptions options,
    FrameSelection frames,
    List<Integer> sizes,
    List<Double> displacements,
    List<Long> seeds,
    Settings settings) {}
