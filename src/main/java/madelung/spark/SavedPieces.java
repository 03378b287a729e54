package madelung.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import madelung.storage.Hadoop;
import madelung.sums.SplitSum;
import madelung.sums.SplitSum.Share;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * The finished pieces of a long sum, one file each, for the job that takes up a killed one. A file
 * ends in its checksum, so one that was cut short is simply computed again.
 */
final class SavedPieces {
  private static final int BUFFER = 1 << 16;
  private static final ObjectInputFilter ONLY_SHARES =
      ObjectInputFilter.Config.createFilter("madelung.sums.*;!*");

  private SavedPieces() {}

  /** Another build may cut the sum differently, so each has a folder of its own. */
  static Path folder(Path work, String name, SplitSum sum) {
    return new Path(work, name + "-" + sum.pieceCount() + "-" + Long.toHexString(build()));
  }

  private static long build() {
    var jar = SavedPieces.class.getProtectionDomain().getCodeSource().getLocation();
    try (var in = new CheckedInputStream(jar.openStream(), new CRC32C())) {
      in.transferTo(OutputStream.nullOutputStream());
      return in.getChecksum().getValue();
    } catch (IOException e) {
      return System.nanoTime();
    }
  }

  static @Nullable List<Share> load(Path folder, long piece) {
    Path file = new Path(folder, Long.toString(piece));
    try (InputStream raw = Hadoop.fileSystem(file).open(file, BUFFER)) {
      var checked = new CheckedInputStream(raw, new CRC32C());
      var objects = new ObjectInputStream(checked);
      objects.setObjectInputFilter(ONLY_SHARES);
      Share[] shares = (Share[]) objects.readObject();
      long checksum = checked.getChecksum().getValue();
      return objects.readLong() == checksum ? List.of(shares) : null;
    } catch (IOException | ClassNotFoundException | ClassCastException missingOrDamaged) {
      return null;
    }
  }

  static void save(Path folder, long piece, List<Share> shares) {
    Path file = new Path(folder, Long.toString(piece));
    try (OutputStream raw = Hadoop.fileSystem(file).create(file, true, BUFFER)) {
      var checked = new CheckedOutputStream(raw, new CRC32C());
      var objects = new ObjectOutputStream(checked);
      objects.writeObject(shares.toArray(Share[]::new));
      objects.flush();
      objects.writeLong(checked.getChecksum().getValue());
      objects.flush();
    } catch (IOException e) {
      // Two attempts at one task may collide here. The run does not need the file.
      System.err.println("warning: cannot save a finished part to " + file + ": " + e.getMessage());
    }
  }
}
