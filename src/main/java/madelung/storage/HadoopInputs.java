package madelung.storage;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import madelung.input.BadInputException;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Input files on any of Hadoop's file systems. */
final class HadoopInputs {
  private HadoopInputs() {}

  static List<InputFile> find(String pattern, boolean globs) throws IOException {
    Path path = Hadoop.path(pattern);
    FileSystem files = Hadoop.fileSystem(path);
    if (files.exists(path)) {
      FileStatus status = files.getFileStatus(path);
      if (status.isDirectory()) {
        throw new BadInputException(pattern + ": is a folder, not a file");
      }
      return List.of(file(status));
    }
    FileStatus[] matches = globs ? files.globStatus(path) : null;
    return matches == null
        ? List.of()
        : Arrays.stream(matches)
            .filter(match -> match.isFile() && !match.getPath().getName().startsWith("."))
            .sorted()
            .map(HadoopInputs::file)
            .toList();
  }

  private static InputFile file(FileStatus status) {
    Path path = status.getPath();
    return new InputFile(path.toString(), status.getLen(), offset -> open(path, offset));
  }

  private static InputStream open(Path path, long offset) throws IOException {
    FSDataInputStream in = Hadoop.fileSystem(path).open(path);
    in.seek(offset);
    return in;
  }
}
