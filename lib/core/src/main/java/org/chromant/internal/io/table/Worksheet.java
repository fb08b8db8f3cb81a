package org.chromant.internal.io.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.chromant.internal.io.text.Assumption;
import org.chromant.internal.io.text.Input;
import org.chromant.internal.text.Phrases;

/** Reads the cells of one sheet as it shows them. */
final class Worksheet {
  private static final int MOST_COLUMNS = 16_384;

  private final Input input;
  private final Xlsx workbook;
  private final TreeMap<Integer, Cells> rows = new TreeMap<>();
  private final Set<Integer> hidden = new HashSet<>();
  private Cells row = new Cells();
  private long cellCount;

  private Worksheet(Input input, Xlsx workbook) {
    this.input = input;
    this.workbook = workbook;
  }

  static Worksheet read(Input input, Xlsx workbook, Xlsx.Sheet sheet)
      throws IOException, XMLStreamException {
    Worksheet reader = new Worksheet(input, workbook);
    workbook.visit(sheet.part(), reader::enter);
    return reader;
  }

  Table table() {
    List<Row> read = new ArrayList<>();
    rows.forEach((line, cells) -> read.add(Row.of(line, cells.shown).withNumbers(cells.numbers)));
    return new Table(input, Table.Cells.FIXED, read::stream);
  }

  /** Returns the table, once the user has said whether its hidden rows count. */
  Table settled() {
    Table table = table();
    List<Row> unseen =
        hidden.isEmpty()
            ? List.of()
            : table.rows().filter(each -> hidden.contains(each.line())).toList();
    if (unseen.isEmpty()) {
      return table;
    }
    input.settle(
        unseen.get(0).line(),
        "the sheet hides "
            + Phrases.count(unseen.size(), "row")
            + ", as a filter does, from "
            + unseen.get(0).quoted()
            + " on",
        "show or delete the hidden rows",
        Assumption.ALL_ROWS,
        Assumption.VISIBLE_ROWS);
    return input.assumes(Assumption.ALL_ROWS)
        ? table
        : table.filter(each -> !hidden.contains(each.line()));
  }

  private void enter(XMLStreamReader xml) throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "row" -> {
        String number = Xlsx.attribute(xml, "r");
        int next = rows.isEmpty() ? 1 : rows.lastKey() + 1;
        int line = number.isEmpty() ? next : Integer.parseInt(number);
        row = rows.computeIfAbsent(line, unseen -> new Cells());
        if (Xlsx.attribute(xml, "hidden").matches("1|true")) {
          hidden.add(line);
        }
        row.next = 0;
      }
      case "c" -> readCell(xml);
      case "mergeCell" -> fillDown(Xlsx.attribute(xml, "ref").split(":", -1));
      case "extLst", "drawing", "AlternateContent", "oleObjects", "controls" -> Xlsx.skip(xml);
      default -> {}
    }
  }

  private void readCell(XMLStreamReader xml) throws XMLStreamException {
    String place = "";
    String type = "";
    String style = "";
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      switch (xml.getAttributeLocalName(i)) {
        case "r" -> place = xml.getAttributeValue(i);
        case "t" -> type = xml.getAttributeValue(i);
        case "s" -> style = xml.getAttributeValue(i);
        default -> {}
      }
    }
    int column = place.isEmpty() ? row.next : columnOf(place);
    row.next = column + 1;
    String value = "";
    boolean formula = false;
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      formula |= xml.getLocalName().equals("f");
      switch (xml.getLocalName()) {
        case "v" -> value = xml.getElementText();
        case "is" -> value = Xlsx.richText(xml);
        default -> Xlsx.skip(xml);
      }
    }
    if (!value.isEmpty()) {
      put(row, column, show(value, type, style, column));
    } else if (formula && !type.equals("str")) {
      // A program wrote the formula, and no spreadsheet has worked it out yet.
      put(row, column, "#VALUE!");
    }
  }

  private String show(String value, String type, String style, int column) {
    int index = style.isEmpty() ? 0 : Integer.parseInt(style);
    CellFormat format =
        index < workbook.formats.size() ? workbook.formats.get(index) : CellFormat.GENERAL;
    return switch (type) {
      case "s" -> workbook.strings.get(Integer.parseInt(value.strip()));
      case "b" -> value.matches("1|true") ? "TRUE" : "FALSE";
      case "d" -> format.showIsoDate(value);
      case "", "n" -> {
        BigDecimal number = new BigDecimal(value.strip());
        String plain = CellFormat.plain(number);
        String shown = format.show(number).orElse(plain);
        if (!shown.equals(plain) && !format.isDate()) {
          row.keep(column, plain);
        }
        yield shown;
      }
      default -> value;
    };
  }

  /** A cell merged downward speaks for each row. One merged sideways is a title or a heading. */
  private void fillDown(String[] corners) {
    int column = columnOf(corners[0]);
    Cells top = rows.get(rowOf(corners[0]));
    if (top != null && column < top.shown.size()) {
      int last = rowOf(corners[corners.length - 1]);
      for (Cells below : rows.subMap(rowOf(corners[0]), false, last, true).values()) {
        if (!below.shown.isEmpty()) {
          put(below, column, top.shown.get(column));
        }
      }
    }
  }

  private void put(Cells cells, int column, String text) {
    // A far cell takes a few bytes in the file, but a slot for each column before it here.
    cellCount += Math.max(1, column + 1 - cells.shown.size());
    Input.checkSize(input.name, 8 * cellCount);
    while (cells.shown.size() <= column) {
      cells.shown.add("");
    }
    cells.shown.set(column, text);
  }

  /** Returns the column of a place such as "AB12", counted from 0. */
  private static int columnOf(String place) {
    int column = 0;
    for (int i = 0; i < place.length() && place.charAt(i) >= 'A'; i++) {
      column = Objects.checkIndex(26 * column + place.charAt(i) - 'A' + 1, MOST_COLUMNS + 1);
    }
    return column - 1;
  }

  private static int rowOf(String place) {
    return Integer.parseInt(place.replaceFirst("^[A-Z]++", ""));
  }

  private static final class Cells {
    final List<String> shown = new ArrayList<>(4);
    Map<Integer, String> numbers = Map.of();
    int next;

    void keep(int column, String number) {
      numbers = numbers.isEmpty() ? new HashMap<>() : numbers;
      numbers.put(column, number);
    }
  }
}
