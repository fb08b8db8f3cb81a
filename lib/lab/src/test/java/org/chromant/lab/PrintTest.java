package org.chromant.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.chromant.Graph;
import org.chromant.lab.internal.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.plotly.components.Figure;
import tech.tablesaw.plotly.traces.HeatmapTrace;

class PrintTest {
  @TempDir Path folder;

  private static Figure curves(String title) {
    var table = Tables.withColumns("x", "a", "b", "c").row(1, 1, 2, 3).row(2, 2, 3, 5);
    return Plots.lines(table.build(title), "x", "a", "b", "c");
  }

  @Test
  void aPdfHasTheChosenSizeAndBlackText() throws IOException {
    Path file = Plots.save(curves("ρ"), folder.resolve("a.pdf"), 85, 60);
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(240.9f, within(0.1f));
      assertThat(pdf.getPage(0).getMediaBox().getHeight()).isCloseTo(170.1f, within(0.1f));
      BufferedImage page = new PDFRenderer(pdf).renderImageWithDPI(0, 300);
      assertThat(page.getRGB(0, 0, 100, 100, null, 0, 100)).as("the title").contains(0xff000000);
    }
    assertThat(Plots.save(curves("ρ"), folder.resolve("b.pdf"), 85, 60))
        .hasSameBinaryContentAs(file);
  }

  @Test
  void aPngHas300DotsAnInchAndEachGreekLetterItsOwnShape() throws IOException {
    Path alpha = Plots.save(curves("α"), folder.resolve("a.png"), 50.8, 50.8);
    Path tau = Plots.save(curves("τ"), folder.resolve("b.png"), 50.8, 50.8);
    BufferedImage image = ImageIO.read(alpha.toFile());
    assertThat(image.getWidth()).isEqualTo(600);
    assertThat(image.getRGB(0, 0)).isEqualTo(0xffffffff);
    assertThat(Files.mismatch(alpha, tau)).isNotNegative();
  }

  @Test
  void hebrewRunsFromTheRight() throws IOException {
    // U+202D forces the letters after it to run from the left.
    Path natural = Plots.save(curves("אבג"), folder.resolve("a.png"), 50, 50);
    Path reversed = Plots.save(curves("\u202dגבא"), folder.resolve("b.png"), 50, 50);
    Path backwards = Plots.save(curves("\u202dאבג"), folder.resolve("c.png"), 50, 50);

    assertThat(natural).hasSameBinaryContentAs(reversed);
    assertThat(Files.mismatch(natural, backwards)).isNotNegative();
  }

  @Test
  void aLetterThatNoFontHasGetsAWarning() {
    PrintStream original = System.err;
    var warnings = new ByteArrayOutputStream();
    System.setErr(new PrintStream(warnings, true, StandardCharsets.UTF_8));
    try {
      Plots.save(curves("α <é>"), folder.resolve("a.pdf"));
      assertThat(warnings.size()).isZero();
      // Unicode has no letter at U+0378.
      Plots.save(curves("<b>\u0378"), folder.resolve("a.pdf"));
    } finally {
      System.setErr(original);
    }
    assertThat(warnings.toString(StandardCharsets.UTF_8)).contains("print as boxes", ".svg");
  }

  @Test
  void aHeatMapInAPdfKeepsItsCells() throws IOException {
    Object[] sides = {"a", "b"};
    var heat = HeatmapTrace.builder(sides, sides, new double[][] {{1, 0}, {0, 0}}).build();
    Path file = Plots.save(new Figure(heat), folder.resolve("a.pdf"), 100, 100);
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      BufferedImage page = new PDFRenderer(pdf).renderImageWithDPI(0, 25.4f);
      assertThat(page.getRGB(15, 75)).as("yellow, at the lower left").isEqualTo(0xfffde725);
      assertThat(page.getRGB(65, 15)).as("violet, at the upper right").isEqualTo(0xff440154);
    }
  }

  @Test
  void curvesDifferWithoutColor() throws IOException {
    Path file = Plots.save(curves(""), folder.resolve("a.svg"), 85, 60);
    SvgFile svg = SvgFile.of(Files.readString(file));
    assertThat(svg.attribute("svg", "width")).startsWith("85.0mm");
    assertThat(svg.attribute("path", "stroke-dasharray").subList(0, 3)).doesNotHaveDuplicates();
  }

  @Test
  void aDrawingSavesForPrintToo() throws IOException {
    Drawing drawing = Drawings.of(Graph.ofEdges("a-b"));
    BufferedImage image = ImageIO.read(drawing.save(folder.resolve("a.png")).toFile());
    int width = image.getWidth();
    assertThat(image.getRGB(0, 0, width, image.getHeight(), null, 0, width)).contains(0xff000000);
    assertThat(Files.readAllBytes(drawing.save(folder.resolve("a.pdf")))).startsWith('%', 'P');
  }

  @Test
  void aPictureOfThousandsOfShapesPrints() throws IOException {
    Svg dots = new Svg();
    for (int i = 0; i < 2500; i++) {
      dots.rect(i % 50, Math.floor(i / 50.0), 1, 1, "fill", "#0000ff");
    }
    Picture picture = () -> dots.document(50, 50, "dots");
    BufferedImage image = ImageIO.read(picture.save(folder + "/a.png").toFile());
    assertThat(image.getRGB(image.getWidth() - 2, image.getHeight() - 2)).isEqualTo(0xff0000ff);
    assertThat(Files.readAllBytes(picture.save(folder + "/a.pdf"))).startsWith('%', 'P');
  }

  @Test
  void aWrongSizeOrFormLeavesNoFile() {
    for (double width : new double[] {8.5, Double.NaN, 1e6}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Plots.save(curves(""), folder.resolve("a.pdf"), width, 60))
          .withMessageContaining("20 to 2000 mm");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Plots.save(curves(""), folder.resolve("a.json"), 85, 60))
        .withMessageContaining(".pdf, .png or .svg");
    assertThat(folder).isEmptyDirectory();
  }
}
