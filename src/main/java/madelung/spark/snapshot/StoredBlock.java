package madelung.spark.snapshot;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import madelung.crystal.Census;
import madelung.crystal.Ions;
import madelung.storage.Hadoop;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;

/** Where a block of a snapshot lies in the work folder: its columns, one after the other. */
record StoredBlock(String file, long offset, Census census) implements Serializable {

  static byte[] encode(Ions ions) {
    ByteBuffer bytes = ByteBuffer.allocate(Ions.BYTES * ions.count());
    for (double[] column : columns(ions)) {
      bytes.asDoubleBuffer().put(column);
      bytes.position(bytes.position() + Double.BYTES * column.length);
    }
    bytes.asLongBuffer().put(ions.index());
    bytes.position(bytes.position() + Long.BYTES * ions.count()).asIntBuffer().put(ions.site());
    return bytes.array();
  }

  Ions read(Path folder) {
    Ions ions = Ions.allocate((int) census.ions());
    ByteBuffer bytes = ByteBuffer.allocate(Ions.BYTES * ions.count());
    Path path = new Path(folder, file);
    try (FSDataInputStream in = Hadoop.fileSystem(path).open(path)) {
      in.readFully(offset, bytes.array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (double[] column : columns(ions)) {
      bytes.asDoubleBuffer().get(column);
      bytes.position(bytes.position() + Double.BYTES * column.length);
    }
    bytes.asLongBuffer().get(ions.index());
    bytes.position(bytes.position() + Long.BYTES * ions.count()).asIntBuffer().get(ions.site());
    return ions;
  }

  private static double[][] columns(Ions ions) {
    return new double[][] {ions.charge(), ions.x(), ions.y(), ions.z()};
  }
}
