package org.chromant.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.chromant.io.Samples.describe;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.chromant.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "José €uro\n€uro c\n",
        "source,target\nJosé,€uro\n€uro,c\n",
        "graph {\nJosé -- €uro -- c\n}\n",
        "[[\"José\", \"€uro\"],\n[\"€uro\", \"c\"]]\n",
        "<?xml version='1.0' encoding='UTF-8'?>\n<graphml><graph><edge source='José' target='€uro'/>\n<edge source='€uro' target='c'/></graph></graphml>"
      })
  void everyWayOfSavingGivesTheSameGraph(String text) throws IOException {
    for (String ending : List.of("\n", "\r\n", "\r")) {
      for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252")) {
        List<String> marks =
            encoding.startsWith("w")
                ? List.of("")
                : encoding.contains("32") ? List.of("\ufeff") : List.of("", "\ufeff");
        for (String mark : marks) {
          byte[] bytes = (mark + text.replace("\n", ending)).getBytes(Charset.forName(encoding));
          for (byte[] saved : List.of(bytes, gzip(bytes))) {
            assertThat(describe(Samples.read(Graphs.reader(), "g", saved)))
                .as(encoding)
                .isEqualTo("José €uro c: José-€uro €uro-c");
          }
        }
      }
    }
  }

  @Test
  void anotherCodePageDrawsANoticeThatNamesTheOption() {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = "да нет".getBytes(cyrillic);
    assertThat(Samples.read(Graphs.reader(), "g", bytes).notices())
        .singleElement()
        .asString()
        .contains("withEncoding");
    assertThat(describe(Samples.read(Graphs.reader().withEncoding(cyrillic), "g", bytes)))
        .isEqualTo("да нет: да-нет");
  }

  @Test
  void mixedEncodingsAreRefusedRatherThanSplittingAName() {
    byte[] bytes =
        (new String("José a\n".getBytes(UTF_8), ISO_8859_1) + "José b\n").getBytes(ISO_8859_1);
    assertThatThrownBy(() -> Samples.read(Graphs.reader(), "g", bytes))
        .hasMessageContainingAll("line 2", "not UTF-8");
  }

  @Test
  void aStrayZeroByteDoesNotMakeAFileUtf16() {
    assertThat(describe(Samples.read("g.csv", "source,target\nAlder\0,Elm\n")))
        .isEqualTo("Alder Elm: Alder-Elm");
  }

  @Test
  void spellingsThatLookTheSameAreOneVertex() {
    Graph graph = Samples.read("g.csv", "source,target\nJos\u00e9,a b\nJose\u0301,a\u00a0b\n");
    assertThat(Samples.names(graph)).containsExactly("Jos\u00e9", "a b");
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
