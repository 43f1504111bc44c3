package org.stowbench.formats;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** Finds a text's encoding: by its mark, by the user's word, by its zeros, or by trial. */
final class Decoding {
  private static final char MARK = '\uFEFF';
  private static final int SAMPLE = 200;

  private final byte[] bytes;
  private final Optional<Charset> known;
  private @Nullable String text;
  private OptionalInt guessedLine = OptionalInt.empty();

  Decoding(byte[] bytes, Optional<Charset> stated) {
    this.bytes = bytes;
    known = marked().or(() -> stated).or(this::unmarkedUtf16);
  }

  private Optional<Charset> marked() {
    if (startsWith(0xEF, 0xBB, 0xBF)) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    if (startsWith(0xFF, 0xFE, 0, 0) || startsWith(0, 0, 0xFE, 0xFF)) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    return startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF)
        ? Optional.of(StandardCharsets.UTF_16)
        : Optional.empty();
  }

  private boolean startsWith(int... start) {
    return bytes.length >= start.length
        && IntStream.range(0, start.length).allMatch(i -> bytes[i] == (byte) start[i]);
  }

  /** In UTF-16 every other byte of digits, separators and Latin letters is zero. */
  private Optional<Charset> unmarkedUtf16() {
    int length = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= length / 4) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  String head(int length) {
    return withoutMark(
        new String(bytes, 0, Math.min(length, bytes.length), known.orElse(StandardCharsets.UTF_8)));
  }

  String text() {
    String decoded = text;
    if (decoded == null) {
      decoded = withoutMark(decode());
      text = decoded;
    }
    return decoded;
  }

  OptionalInt guessedLine() {
    text();
    return guessedLine;
  }

  private String decode() {
    String decoded = new String(bytes, known.orElse(StandardCharsets.UTF_8));
    int replaced = decoded.indexOf('\uFFFD');
    if (known.isPresent()
        || replaced < 0
        || Arrays.equals(decoded.getBytes(StandardCharsets.UTF_8), bytes)) {
      return decoded;
    }
    guessedLine = OptionalInt.of((int) decoded.substring(0, replaced + 1).lines().count());
    return new String(bytes, Charset.forName("windows-1252"));
  }

  private static String withoutMark(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == MARK) {
      start++;
    }
    return text.substring(start);
  }
}
