package madelung.formats;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** A file of this machine. The path is text, since {@link Path} is not serializable. */
record LocalFile(String path) implements ByteSource {

  @Override
  public InputStream open(long offset) throws IOException {
    Path file = Path.of(path);
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (attributes.isDirectory()) {
      throw new IOException("it is a folder");
    }
    if (!attributes.isRegularFile()) {
      throw new IOException("it is a pipe or a device, which cannot be read twice");
    }
    if (!Files.isReadable(file)) {
      throw new AccessDeniedException(path);
    }
    InputStream in = new FileInputStream(path);
    try {
      in.skipNBytes(offset);
    } catch (IOException e) {
      in.close();
      throw e;
    }
    return in;
  }
}
