package madelung.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import madelung.input.TextLines.Place;
import org.junit.jupiter.api.Test;

class TextLinesTest {

  @Test
  void decodesWholeFiles() {
    String text = "\u00c5ngstr\u00f6m\r\nb\rc\n";
    for (byte[] bytes :
        List.of(
            text.getBytes(UTF_8),
            text.getBytes(ISO_8859_1),
            text.getBytes(UTF_16),
            ("\uFEFF" + text).getBytes(UTF_8),
            ("\uFEFF" + text).getBytes(UTF_16LE))) {
      assertThat(Text.decode(bytes)).isEqualTo("\u00c5ngstr\u00f6m\nb\nc\n");
    }
  }

  @Test
  void findsLinesAndTheirPlacesHoweverTheBytesArrive() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 500; i++) {
      text.append("x\t\u00e9".repeat(i == 250 ? 40_000 : random.nextInt(4)));
      text.append(List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
    }
    byte[] bytes = text.append("last").toString().getBytes(UTF_8);
    List<String> found = new ArrayList<>();
    List<Place> places = new ArrayList<>();
    try (TextLines lines = trickling(bytes)) {
      while (lines.next()) {
        lines.unread();
        lines.next();
        found.add(lines.text());
        places.add(lines.place());
      }
    }
    assertThat(found).isEqualTo(text.toString().lines().toList());
    try (TextLines lines = trickling(bytes)) {
      for (int line = 3; line < found.size(); line += 37) {
        lines.skipTo(places.get(line));
        lines.next();
        assertThat(lines.text()).isEqualTo(found.get(line));
        assertThat(lines.number()).isEqualTo(line + 1);
      }
    }
  }

  @Test
  void splitsWordsUpToComments() {
    try (TextLines lines = trickling("# a\n\n O#1\t2\u00a03# b\n1 ! c".getBytes(UTF_8))) {
      lines.nextContent();
      assertThat(lines.words().all()).containsExactly("O#1", "2", "3");
      lines.nextContent();
      assertThat(lines.words().all()).containsExactly("1");
      assertThat(lines.nextContent()).isFalse();
    }
  }

  @Test
  void refusesAnEndlessLine() {
    byte[] bytes = ("a\n" + "b".repeat(5 << 20)).getBytes(UTF_8);
    try (TextLines lines = new TextLines("f", new ByteArrayInputStream(bytes), Place.START)) {
      lines.next();
      assertThatThrownBy(lines::next).hasMessageStartingWith("f:2: the line is longer");
    }
  }

  private static TextLines trickling(byte[] bytes) {
    return new TextLines(
        "f",
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, Math.min(length, 1 + pos % 7));
          }
        },
        Place.START);
  }
}
