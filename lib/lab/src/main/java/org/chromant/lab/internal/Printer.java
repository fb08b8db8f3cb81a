package org.chromant.lab.internal;

import static com.github.weisj.jsvg.renderer.SVGRenderingHints.KEY_IMAGE_ANTIALIASING;
import static com.github.weisj.jsvg.renderer.SVGRenderingHints.VALUE_IMAGE_ANTIALIASING_OFF;
import static java.awt.RenderingHints.KEY_ANTIALIASING;
import static java.awt.RenderingHints.KEY_STROKE_CONTROL;
import static java.awt.RenderingHints.VALUE_ANTIALIAS_ON;
import static java.awt.RenderingHints.VALUE_STROKE_PURE;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jspecify.annotations.Nullable;

/** Puts an SVG picture on white paper, in black ink. JSVG paints it, and PDFBox holds the PDF. */
public final class Printer {
  private static final double MM_PER_INCH = 25.4;
  private static final int SCREEN_DPI = 96;
  private static final int PDF_DPI = 72;
  private static final int PNG_DPI = 300;
  private static final double MOST_PIXELS = 40e6;

  /** PDFBox brings this font, which has Greek, so a figure looks the same on every machine. */
  private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  /** JSVG stops at 2,000 shapes by default, and a network or a map has more. */
  private static final DocumentLimits LIMITS =
      new DocumentLimits(
          DocumentLimits.DEFAULT_MAX_NESTING_DEPTH,
          DocumentLimits.DEFAULT_MAX_USE_NESTING_DEPTH,
          Integer.MAX_VALUE);

  private static @Nullable Font font;

  private final SVGDocument picture;

  /** Takes a picture, whose width and height are its size on paper. */
  public Printer(String svg) {
    Font own = font();
    // Only the system's fonts can stand in for each other, as a Chinese name needs.
    boolean covered = svg.codePoints().allMatch(c -> c < ' ' || own.canDisplay(c));
    String text =
        inBlack(svg)
            .replace(
                quoted(Html.escape(Palette.FONT)),
                quoted(covered ? own.getFamily() : "sans-serif"));
    String shaped =
        Lettering.shaped(text, covered ? own : new Font(Font.SANS_SERIF, Font.PLAIN, 1));
    var bytes = new ByteArrayInputStream(shaped.getBytes(StandardCharsets.UTF_8));
    SVGDocument loaded =
        new SVGLoader().load(bytes, null, LoaderContext.builder().documentLimits(LIMITS).build());
    if (loaded == null) {
      throw new IllegalArgumentException("the picture is not valid SVG");
    }
    picture = loaded;
  }

  /** Replaces the gray that suits both of a screen's themes. */
  public static String inBlack(String svg) {
    return svg.replace(quoted(Palette.INK), quoted("#000000"));
  }

  /** Writes one page of vector graphics. Letters are outlines, so a reader needs no font. */
  public void writePdf(OutputStream out) throws IOException {
    float width = picture.size().width * PDF_DPI / SCREEN_DPI;
    float height = picture.size().height * PDF_DPI / SCREEN_DPI;
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle(width, height));
      document.addPage(page);
      var graphics = new PdfBoxGraphics2D(document, width, height);
      paint(graphics, width, height);
      try (var content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      // The default id holds the time, and the same figure should give the same file.
      document.setDocumentId(0L);
      document.save(out);
    }
  }

  /** Writes 300 dots an inch, or fewer for a poster, and records how many. */
  public void writePng(OutputStream out) throws IOException {
    var size = picture.size();
    double scale =
        Math.min((double) PNG_DPI / SCREEN_DPI, Math.sqrt(MOST_PIXELS / size.width / size.height));
    int width = Math.max(1, (int) Math.round(size.width * scale));
    int height = Math.max(1, (int) Math.round(size.height * scale));
    var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, width, height);
    paint(graphics, width, height);

    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    try (var stream = new MemoryCacheImageOutputStream(out)) {
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
      String format = metadata.getNativeMetadataFormatName();
      metadata.mergeTree(format, resolution(format, scale * SCREEN_DPI));
      writer.setOutput(stream);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  private void paint(Graphics2D graphics, float width, float height) {
    graphics.setRenderingHint(KEY_ANTIALIASING, VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(KEY_STROKE_CONTROL, VALUE_STROKE_PURE);
    // With this on, JSVG paints a heat map as a texture, which comes out wrong in a PDF.
    graphics.setRenderingHint(KEY_IMAGE_ANTIALIASING, VALUE_IMAGE_ANTIALIASING_OFF);
    var size = picture.size();
    graphics.scale(width / size.width, height / size.height);
    picture.render(null, graphics, new ViewBox(size.width, size.height));
    graphics.dispose();
  }

  private static IIOMetadataNode resolution(String format, double dotsPerInch) {
    String perMeter = Long.toString(Math.round(1000 * dotsPerInch / MM_PER_INCH));
    IIOMetadataNode physical = new IIOMetadataNode("pHYs");
    physical.setAttribute("pixelsPerUnitXAxis", perMeter);
    physical.setAttribute("pixelsPerUnitYAxis", perMeter);
    physical.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(format);
    root.appendChild(physical);
    return root;
  }

  /** A user's text has its quotes escaped, so this matches only an attribute's value. */
  private static String quoted(String value) {
    return '"' + value + '"';
  }

  private static synchronized Font font() {
    if (font == null) {
      try (InputStream file = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FONT))) {
        Font loaded = Font.createFont(Font.TRUETYPE_FONT, file);
        GraphicsEnvironment.getLocalGraphicsEnvironment().registerFont(loaded);
        font = loaded;
      } catch (IOException | FontFormatException | LinkageError | InternalError e) {
        throw new IllegalArgumentException(
            "this Java cannot load fonts, which PDF and PNG need (Debian or Ubuntu: sudo apt install"
                + " fontconfig fonts-dejavu-core libharfbuzz0b); .svg works without them",
            e);
      }
    }
    return font;
  }
}
