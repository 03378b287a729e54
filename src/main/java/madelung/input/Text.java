package madelung.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;

/** Decodes text as editors on any system save it: UTF-8, UTF-16 or Latin-1, with any line ends. */
public final class Text {
  private static final int LONGEST_QUOTE = 40;

  private Text() {}

  /** The text without a byte-order mark, and with {@code \n} for every line end. */
  public static String decode(byte[] bytes) {
    String text =
        utf16(bytes)
            .map(charset -> new String(bytes, charset))
            .orElseGet(() -> decodeNarrow(bytes, 0, bytes.length));
    return text.substring(text.startsWith("\uFEFF") ? 1 : 0)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** The byte order of UTF-16 text that starts with these bytes, with or without a mark. */
  public static Optional<Charset> utf16(byte[] head) {
    if (head.length >= 2 && head[0] == (byte) 0xFF && head[1] == (byte) 0xFE) {
      return Optional.of(UTF_16LE);
    }
    if (head.length >= 2 && head[0] == (byte) 0xFE && head[1] == (byte) 0xFF) {
      return Optional.of(UTF_16BE);
    }
    if (head.length >= 4 && head[0] > 0 && head[1] == 0 && head[2] > 0 && head[3] == 0) {
      return Optional.of(UTF_16LE);
    }
    if (head.length >= 4 && head[0] == 0 && head[1] > 0 && head[2] == 0 && head[3] > 0) {
      return Optional.of(UTF_16BE);
    }
    return Optional.empty();
  }

  /** UTF-8 where the bytes are valid as that, else the Windows superset of Latin-1. */
  static String decodeNarrow(byte[] bytes, int from, int to) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, from, to - from)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }
  }

  /** Undoes typography: typeset minus signs and spaces become ASCII, and invisible marks go. */
  public static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter == '\u2212' || (letter >= '\u2010' && letter <= '\u2013')) {
        plain.append('-');
      } else if (Character.isSpaceChar(letter)) {
        plain.append(' ');
      } else if (Character.getType(letter) != Character.FORMAT) {
        plain.append(letter);
      }
    }
    return plain.toString();
  }

  /** A user's text in quotes, cut to fit into a one-line message. */
  public static String quote(String text) {
    return "'" + abridge(text.strip()) + "'";
  }

  public static String abridge(String text) {
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
  }
}
