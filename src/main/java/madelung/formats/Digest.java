package madelung.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import madelung.input.TextLines;

/** A 64-bit checksum of lines, from two CRCs that processors compute as fast as they read. */
final class Digest {
  private final CRC32 first = new CRC32();
  private final CRC32C second = new CRC32C();

  /** Starts from what an earlier part of the file contributes. */
  Digest(String inherited) {
    byte[] bytes = inherited.getBytes(UTF_8);
    first.update(bytes);
    second.update(bytes);
  }

  void add(TextLines lines) {
    lines.addTo(first);
    lines.addTo(second);
  }

  String value() {
    return HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue());
  }
}
