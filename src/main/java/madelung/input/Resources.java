package madelung.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads the tables that ship in the jar. */
public final class Resources {
  private Resources() {}

  /** The fields of each line that is not a comment. */
  public static List<String[]> rows(String resource, String separator) {
    List<String[]> rows = new ArrayList<>();
    try (InputStream in = Objects.requireNonNull(Resources.class.getResourceAsStream(resource))) {
      for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          rows.add(line.strip().split(separator, -1));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows;
  }
}
