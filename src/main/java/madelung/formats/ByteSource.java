package madelung.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Path;

/** A file's bytes as they are stored, on any file system. */
public interface ByteSource extends Serializable {

  /** A new stream that starts at this byte. */
  InputStream open(long offset) throws IOException;

  static ByteSource local(Path path) {
    return new LocalFile(path.toAbsolutePath().toString());
  }
}
