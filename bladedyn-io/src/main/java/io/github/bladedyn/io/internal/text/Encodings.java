package io.github.bladedyn.io.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;

/** Tells from its bytes how a file is encoded, or what it is if it is not text. */
final class Encodings {
  private static final Map<String, String> KINDS =
      Map.of(
          "\u00D0\u00CF\u0011\u00E0",
              "an old .xls workbook, or one with a password; save it as a plain .xlsx or as CSV",
          "%PDF-", "a PDF document",
          "\u0089PNG", "a picture",
          "\u00FF\u00D8\u00FF", "a picture",
          "\u001F\u008B", "compressed with gzip; unpack it first");

  private Encodings() {}

  private static String start(byte[] bytes) {
    return new String(bytes, 0, Math.min(8, bytes.length), StandardCharsets.ISO_8859_1);
  }

  /** Whether a file is a zip archive, as a workbook is. */
  static boolean isZip(byte[] bytes) {
    return start(bytes).startsWith("PK\u0003\u0004");
  }

  /** What a file is, if it is of a usual kind that is not text. */
  static Optional<String> binaryKind(byte[] bytes) {
    return KINDS.entrySet().stream()
        .filter(kind -> start(bytes).startsWith(kind.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /**
   * UTF-32 or UTF-16 by its mark or its zeros; else UTF-8 if that is valid, and else Windows-1252.
   *
   * @param whole whether the bytes end where the file does, and so not inside a character
   */
  static Charset of(byte[] bytes, boolean whole) {
    String start = start(bytes);
    if (start.startsWith("\u00FF\u00FE\0\0") || start.startsWith("\0\0\u00FE\u00FF")) {
      return Charset.forName("UTF-32");
    }
    if (start.matches("(?s)(?:\u00FF\u00FE|[^\0]\0).*")) {
      return StandardCharsets.UTF_16LE;
    }
    if (start.matches("(?s)(?:\u00FE\u00FF|\0[^\0]).*")) {
      return StandardCharsets.UTF_16BE;
    }
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), whole);
    } while (result.isOverflow());
    return result.isError() ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
  }
}
