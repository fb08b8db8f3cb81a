package org.chromant.internal.io.table;

import static org.chromant.internal.text.Phrases.quote;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.text.Phrases;
import org.chromant.io.FormatException;
import org.jspecify.annotations.Nullable;

/** Takes the table out of an xlsx workbook. A row's number stands for the line. */
public final class Workbooks {
  private Workbooks() {}

  public static boolean isZip(Input input) {
    return input.start().startsWith("PK\u0003\u0004");
  }

  /**
   * Takes the sheet that is wanted, or with null the only one that fits.
   *
   * @param advice says what to do if several fit
   */
  public static Table sheet(
      Input input, @Nullable String wanted, Predicate<Table> fits, String advice) {
    return open(input, workbook -> choose(input, workbook, wanted, fits, advice));
  }

  /** Lists the hidden sheets too. */
  public static List<String> sheetNames(Input input) {
    return open(input, workbook -> workbook.sheets.stream().map(Xlsx.Sheet::name).toList());
  }

  private interface Reader<T> {
    T read(Xlsx workbook) throws IOException, XMLStreamException;
  }

  private static <T> T open(Input input, Reader<T> reader) {
    try (ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(input.bytes))
            .get()) {
      checkArchive(input, zip);
      return reader.read(new Xlsx(zip));
    } catch (FormatException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw input.error("this is not an xlsx workbook, or it is damaged");
    }
  }

  /**
   * Refuses other archives, and holds the parts' sizes to the limit. No part is read past its size.
   */
  private static void checkArchive(Input input, ZipFile zip) throws IOException {
    if (zip.getEntry("META-INF/manifest.xml") != null || zip.getEntry("xl/workbook.bin") != null) {
      throw input.error(
          "this is an OpenDocument (.ods) or .xlsb file; save the sheet as xlsx or CSV");
    }
    if (zip.getEntry("[Content_Types].xml") == null) {
      throw input.error(
          "this is a damaged workbook, or a zip archive of another kind; unpack it, or save the sheet again as xlsx or CSV");
    }
    long size = 0;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      size += entry.getSize();
      Input.checkSize(input.name, size);
    }
  }

  private static Table choose(
      Input input, Xlsx workbook, @Nullable String wanted, Predicate<Table> fits, String advice)
      throws IOException, XMLStreamException {

    Map<String, Worksheet> tables = new LinkedHashMap<>();
    for (Xlsx.Sheet sheet : workbook.sheets) {
      if (wanted == null
          ? sheet.visible()
          : sheet.name().strip().equalsIgnoreCase(wanted.strip())) {
        tables.put(sheet.name(), Worksheet.read(input, workbook, sheet));
      }
    }
    if (tables.isEmpty()) {
      throw input.error(
          "there is no %s; the workbook has %s",
          wanted == null ? "visible sheet" : "sheet " + quote(wanted),
          list(workbook.sheets.stream().map(Xlsx.Sheet::name)));
    }
    if (tables.size() == 1) {
      return tables.values().iterator().next().settled();
    }
    List<String> fitting = namesOf(tables, fits);
    if (fitting.isEmpty()) {
      fitting = namesOf(tables, table -> table.top().stream().anyMatch(row -> row.filled() > 1));
    }
    if (fitting.size() > 1) {
      throw input.error("several sheets hold tables: " + list(fitting.stream()) + "; " + advice);
    }
    if (!fitting.isEmpty()) {
      input.notice("read the sheet " + quote(fitting.get(0)) + "; --sheet chooses another");
      tables.keySet().retainAll(fitting);
    }
    return tables.values().iterator().next().settled();
  }

  private static List<String> namesOf(Map<String, Worksheet> tables, Predicate<Table> test) {
    return tables.entrySet().stream()
        .filter(sheet -> test.test(sheet.getValue().table()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String list(Stream<String> names) {
    return String.join(", ", names.map(Phrases::quote).toList());
  }
}
