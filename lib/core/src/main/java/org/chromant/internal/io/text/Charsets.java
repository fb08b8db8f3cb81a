package org.chromant.internal.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one place where bytes become text. */
final class Charsets {
  private static final int SAMPLE = 1 << 16;
  private static final Charset EXCEL = Charset.forName("windows-1252");
  private static final Pattern XML_DECLARATION =
      Pattern.compile("<\\?xml[^>]*encoding=[\"'](?!(?i)utf)([A-Za-z][\\w.-]*)");

  /** What the letters and quotes of UTF-8 turn into when they are read as Windows-1252. */
  private static final Pattern GARBLED =
      Pattern.compile("[\\xc3-\\xc5\\xce-\\xd1][\\x80-\\xbf]|\\xe2\\x80");

  private Charsets() {}

  /**
   * Returns the text as UTF-8 with no byte-order mark. The code page is for text not in Unicode.
   */
  static byte[] toUtf8(Input input, @Nullable Charset codePage) {
    int plain = 0;
    while (plain < input.bytes.length && input.bytes[plain] > 0) {
      plain++;
    }
    if (plain == input.bytes.length) {
      return input.bytes;
    }
    byte[] sample =
        Arrays.copyOfRange(input.bytes, plain & -4, Math.min(input.bytes.length, plain + SAMPLE));
    // ICU's guess of a code page is often wrong for a short file, and would change its names.
    Charset charset =
        Stream.of(new CharsetDetector().setText(sample).detectAll())
            .filter(Charsets::isUnicode)
            .map(match -> Charset.forName(match.getName()))
            .findFirst()
            .orElseGet(() -> codePage != null ? codePage : unnamedCodePage(input));
    ByteBuffer bytes = ByteBuffer.wrap(input.bytes);
    try {
      return charset.newDecoder().decode(bytes).toString().replace("\ufeff", "").getBytes(UTF_8);
    } catch (CharacterCodingException e) {
      throw input.error(
          Text.lineAt(input.bytes, bytes.position()),
          "this line is not %s; save the file again as UTF-8, or if all of it is in one other encoding, name that with --encoding",
          charset);
    }
  }

  /** ICU offers UTF-16 for any text, and a stray zero byte raises its confidence to 20. */
  private static boolean isUnicode(CharsetMatch match) {
    return match.getName().equals("UTF-8")
        || (match.getName().startsWith("UTF") && match.getConfidence() > 30);
  }

  private static Charset unnamedCodePage(Input input) {
    String bytes = new String(input.bytes, ISO_8859_1);
    Matcher declared = XML_DECLARATION.matcher(bytes);
    if (declared.lookingAt() && Charset.isSupported(declared.group(1))) {
      return Charset.forName(declared.group(1));
    }
    // In a file of two encodings one name would become two, so UTF-8 is let fail on the other.
    if (GARBLED.matcher(bytes).find()) {
      return UTF_8;
    }
    input.isCodePageGuessed = true;
    input.notice("read as Windows-1252; if names look wrong, name the encoding with --encoding");
    return EXCEL;
  }
}
