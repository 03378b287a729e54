package madelung.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/** Text of another encoding as UTF-8. */
final class Utf8Stream extends InputStream {
  private final Reader reader;
  private final char[] letters = new char[1 << 13];
  private ByteBuffer pending = ByteBuffer.allocate(0);

  Utf8Stream(InputStream in, Charset charset) {
    reader = new InputStreamReader(in, charset);
  }

  @Override
  public int read() throws IOException {
    return refill() ? pending.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!refill()) {
      return -1;
    }
    int count = Math.min(length, pending.remaining());
    pending.get(into, offset, count);
    return count;
  }

  private boolean refill() throws IOException {
    if (!pending.hasRemaining()) {
      pending = UTF_8.encode(CharBuffer.wrap(letters, 0, Math.max(0, reader.read(letters))));
    }
    return pending.hasRemaining();
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
