package org.chromant.internal.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.chromant.Graph;
import org.chromant.internal.graph.Metadata;
import org.chromant.io.FormatException;
import org.jspecify.annotations.Nullable;

/**
 * The whole of one file, decompressed, with the notices that reading it gave. Holding it all lets a
 * reader decide the encoding and layout from every line rather than from the first few.
 */
public final class Input {
  private static final int SMALL = 1 << 24;
  private static final long MEMORY_LIMIT = Runtime.getRuntime().maxMemory() / 3;

  public final String name;
  public final byte[] bytes;
  public final @Nullable Path path;
  public final SampleLines samples = new SampleLines();

  /** Whether the vertices were taken from a matrix's columns, as for a Jacobian. */
  public boolean isReadByColumns;

  /** Whether the file names a vertex only where it has an edge. */
  public boolean listsOnlyEdges;

  private final Set<String> notices = new LinkedHashSet<>();

  /** The encoding of text that is not Unicode, if the user named one. */
  private @Nullable Charset codePage;

  /** What the user has said of doubtful points; null where the caller takes no such option. */
  private @Nullable Set<Assumption> assumed;

  /** Rewrites advice, which names the command's options, for whoever is reading. */
  private UnaryOperator<String> wording = UnaryOperator.identity();

  boolean isCodePageGuessed;

  private Input(String name, byte[] raw, @Nullable Path path) throws IOException {
    this.name = name;
    this.path = path;
    boolean gzip = raw.length > 2 && raw[0] == 0x1f && raw[1] == (byte) 0x8b;
    this.bytes =
        gzip
            ? inflate(name, () -> new GZIPInputStream(new ByteArrayInputStream(raw), 1 << 16))
            : raw;
  }

  public static Input of(Path file) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new FormatException(name, 0, "this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (!Files.isRegularFile(file)) {
        return of(in, name);
      }
      return new Input(name, readExactly(name, in, Files.size(file)), file);
    } catch (IOException e) {
      throw new FormatException(name, 0, FileErrors.reason(e));
    }
  }

  public static Input of(InputStream in, String name) {
    try {
      byte[] raw = in.readNBytes((int) Math.min(Limits.BYTES, MEMORY_LIMIT) + 1);
      checkSize(name, raw.length);
      return new Input(name, raw, null);
    } catch (IOException e) {
      throw new FormatException(name, 0, FileErrors.reason(e));
    }
  }

  /** Opens a table beside a graph. One option serves them all, so those in Unicode ignore it. */
  public static Input of(Path file, @Nullable Charset codePage) {
    Input input = of(file);
    input.codePage = UTF_8.equals(codePage) ? null : codePage;
    return input;
  }

  /** Opens a table beside this file, whose advice is worded for the same caller. */
  public Input beside(Path file, @Nullable Charset codePage) {
    return of(file, codePage).worded(wording);
  }

  /** Returns an input with no bytes, to name the errors and hold the notices of rows in memory. */
  public static Input named(String name) {
    return of(InputStream.nullInputStream(), name);
  }

  /** Reads a compressed stream. A large one is measured first, so a bomb allocates nothing. */
  private static byte[] inflate(String name, Opener source) throws IOException {
    long size;
    try (InputStream in = source.open()) {
      byte[] start = in.readNBytes(SMALL);
      if (start.length < SMALL) {
        return start;
      }
      size = SMALL;
      for (int count = in.read(start); count >= 0; count = in.read(start)) {
        size += count;
        checkSize(name, size);
      }
    }
    try (InputStream in = source.open()) {
      return readExactly(name, in, size);
    }
  }

  private static byte[] readExactly(String name, InputStream in, long size) throws IOException {
    checkSize(name, size);
    byte[] all = new byte[(int) size];
    // In pieces, because a file channel copies through a native buffer as large as the request.
    for (int at = 0; at < all.length; ) {
      int count = in.read(all, at, Math.min(1 << 18, all.length - at));
      if (count < 0) {
        throw new FormatException(name, 0, "the file shrank while it was read");
      }
      at += count;
    }
    return all;
  }

  public static void checkSize(String name, long size) {
    if (size > Limits.BYTES) {
      throw new FormatException(
          name, 0, Limits.exceeded("the size in bytes, decompressed,", Limits.BYTES));
    }
    if (size > MEMORY_LIMIT) {
      throw new FormatException(
          name,
          0,
          Limits.exceeded("the size in bytes, decompressed,", MEMORY_LIMIT)
              + ", a third of Java's memory; raise that with -Xmx");
    }
  }

  /** Returns the first few bytes, each as one character. */
  public String start() {
    return new String(bytes, 0, Math.min(bytes.length, 16), ISO_8859_1);
  }

  /** Decodes the bytes, as Unicode or else in the given code page. */
  public Text text(@Nullable Charset encoding) {
    byte[] utf8 = Charsets.toUtf8(this, encoding == null ? codePage : encoding);
    return new Text(this, Text.withoutCodeFence(utf8));
  }

  /** Returns the last extension in lower case, after dropping ".gz"; empty if there is none. */
  public String extension() {
    return FileNames.extension(name);
  }

  public Input worded(UnaryOperator<String> forCaller) {
    wording = forCaller;
    return this;
  }

  public Input assuming(Set<Assumption> said) {
    assumed = said;
    return this;
  }

  public boolean assumes(Assumption assumption) {
    return assumed != null && assumed.contains(assumption);
  }

  /** Refuses a file that could mean two things, unless the user has given one of the answers. */
  public void settle(int line, String doubt, String remedy, Assumption... answers) {
    if (Stream.of(answers).noneMatch(this::assumes)) {
      String options = Stream.of(answers).map(Assumption::advice).collect(joining(", or "));
      throw error(line, doubt + "; " + remedy + (assumed == null ? "" : ", or use " + options));
    }
  }

  /** Refuses a file that holds less than it declares. To read more than that is safe. */
  public void checkCount(String things, long declared, long found) {
    String counts = declared + " " + things + " are declared, but " + found + " found";
    if (found < declared) {
      settle(0, counts + ", so the file may be cut short", "get it again", Assumption.COMPLETE);
    }
    if (found != declared) {
      notice(counts + "; those found were read");
    }
  }

  /** Says how the file was read. The answer must be right whatever the user meant. */
  public void notice(String notice, Object... parts) {
    notices.add(wording.apply(fill(notice, parts)));
  }

  /** Returns the notices, each after the file's name. */
  public List<String> notices() {
    return notices.stream().map(notice -> name + ": " + notice).toList();
  }

  /** Makes a refusal. The parts, if there are any, fill the places marked %s in the cause. */
  public FormatException error(int line, String cause, Object... parts) {
    String hint = isCodePageGuessed ? " (read as Windows-1252; --encoding names another)" : "";
    return new FormatException(name, line, wording.apply(fill(cause, parts) + hint));
  }

  /** Makes a refusal of the whole file, at no one line. */
  public FormatException error(String cause, Object... parts) {
    return error(0, cause, parts);
  }

  @SuppressWarnings("AnnotateFormatMethod") // Without parts, a message is no format.
  private static String fill(String message, Object... parts) {
    return parts.length == 0 ? message : message.formatted(parts);
  }

  /** Gives a graph this file's title and notices. */
  public Graph finish(Graph graph) {
    Graph titled = graph.withTitle(FileNames.title(name));
    if (path != null) {
      titled = Metadata.of(titled).withSource(path).attachTo(titled);
    }
    for (String notice : notices) {
      titled = titled.withNotice(notice);
    }
    return titled;
  }

  /** Opens the same stream afresh each time. */
  private interface Opener {
    InputStream open() throws IOException;
  }
}
