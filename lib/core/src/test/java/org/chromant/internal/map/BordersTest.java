package org.chromant.internal.map;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.chromant.internal.map.Maps.box;
import static org.chromant.internal.map.Maps.edges;
import static org.chromant.internal.map.Maps.map;
import static org.chromant.internal.map.Maps.polygon;
import static org.chromant.internal.map.Maps.read;
import static org.chromant.internal.map.Maps.ring;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chromant.Graph;
import org.chromant.GraphBuilder;
import org.chromant.instances.Generators;
import org.chromant.internal.graph.Outlines;
import org.chromant.internal.graph.Rng;
import org.chromant.io.Graphs;
import org.chromant.io.Samples;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

class BordersTest {
  private static final String SQUARE = polygon(box(0, 0, 10, 10));

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a whole side           | 10 0, 20 0, 20 10, 10 10                    | border
          part of a side         | 10 3, 20 3, 20 4, 10 4                      | border
          a tiny part of a side  | 10 9.999, 20 9.999, 20 20, 10 20            | border
          a rounding gap         | 10.000001 3, 20 3, 20 8, 10.000001 8        | border
          a rounding overlap     | 9.999999 3, 20 3, 20 8, 9.999998 8          | border
          a bow tie              | 10 0, 20 10, 20 0, 10 10                    | border
          an overlap             | 5 5, 15 5, 15 15, 5 15                      | border
          a crossing             | -5 4, 15 4, 15 6, -5 6                      | border
          a crossing at points   | 10 10, 0 0, -5 15                           | border
          inside with no hole    | 4 4, 6 4, 6 6, 4 6                          | border
          inside and touching    | 5 0, 10 5, 5 10, 0 5                        | border
          the same shape         | 0 0, 10 0, 10 10, 0 10                      | border
          a corner               | 10 10, 20 10, 20 20, 10 20                  | corner
          a tip on a side        | 10 5, 20 0, 20 10                           | corner
          two tips               | 10 2, 12 5, 10 8, 20 5                      | corner
          a sliver from a corner | 10 0, 20 0, 10.05 10                        | border
          a sliver               | 10.01 0, 20 0, 20 10, 10.015 10             | border
          a thin wedge between   | 10 0, 20 0, 10.5 10                         | corner
          a corner that overlaps | 9.999999 9.999999, 20 10, 20 20, 10 20      | corner
          a corner that slid     | 10 9.99999999999, 20 10, 20 20, 10 20       | corner
          a corner that misses   | 10.000001 10.000001, 20 10, 20 20, 10 20    | corner
          a strait               | 10.1 0, 20 0, 20 10, 10.1 10                | apart
          a short way beside     | 10.01 9.9, 20 9.9, 20 20, 10.01 20          | apart
          around but clear       | 11 0, 12 0, 12 12, 0 12, 0 11, 11 11        | apart
          """)
  void aSquareMeets(String name, String points, String how) {
    for (String json : List.of(map(SQUARE, polygon(points)), map(polygon(points), SQUARE))) {
      assertThat(read(json).edgeCount()).isEqualTo(how.equals("border") ? 1 : 0);
      assertThat(read(json, null, true).edgeCount()).isEqualTo(how.equals("apart") ? 0 : 1);
    }
  }

  @Test
  void aHoleBordersWhatFillsItButNotAnIslandInIt() {
    String frame = polygon(box(0, 0, 30, 10), box(2, 2, 8, 8), box(12, 2, 18, 8));
    Graph graph = read(map(frame, polygon(box(2, 2, 8, 8)), polygon(box(14, 4, 16, 6))));
    assertThat(edges(graph)).isEqualTo("1-2");
    assertThat(graph.notices()).isEmpty();
    assertThat(Outlines.of(graph).orElseThrow().center(0)[0]).isBetween(22.0, 26.0);
  }

  @Test
  void everyPartOfARegionCounts() {
    String islands =
        "{'coordinates':[[%s],[%s]],'type':'MultiPolygon'}"
            .formatted(ring(box(-90, 0, -60, 30)), ring(box(10, 0, 11, 1)));
    String mixed =
        "{'type':'GeometryCollection','geometries':[{'type':'Point','coordinates':[5,5]},%s]}"
            .formatted(polygon(box(11, 0, 12, 1)));
    Graph graph = read(map(SQUARE, islands, mixed));
    assertThat(edges(graph)).isEqualTo("1-2 2-3");
    assertThat(Outlines.of(graph).orElseThrow().center(1)[0]).isBetween(-76.0, -74.0);
  }

  @Test
  void doubtfulNeighborsAreNoticed() {
    assertThat(
            read(map(SQUARE, polygon(box(10.0001, 0, 20, 10)), polygon(box(4, 4, 5, 5)))).notices())
        .containsExactly(
            "1 pair of overlapping regions taken as neighbors",
            "1 border found between lines that are up to 0.00010 apart");
    assertThat(read(map(SQUARE, polygon(box(11, 0, 20, 10)))).notices())
        .containsExactly("no two regions share a border, so none are neighbors");
  }

  /** Boxes cut from a box meet in T-junctions, whose points leave the line once they are turned. */
  @Property(tries = 60, seed = "2")
  void turningAndRoundingKeepTheNeighbors(@ForAll long seed) {
    Rng random = new Rng(seed);
    List<Envelope> boxes = new ArrayList<>();
    cut(new Envelope(0, 12, 0, 12), random, boxes);
    double angle = 7 * random.nextDouble();
    double scale = Math.pow(10, random.nextInt(8) - 3);
    double steps = Math.pow(10, 4 + random.nextInt(12)) / scale;
    DoubleUnaryOperator round = value -> Math.rint((value + 37) * scale * steps) / steps;
    String json = map(boxes.stream().map(box -> turned(box, angle, round)).toArray(String[]::new));
    for (boolean corners : new boolean[] {false, true}) {
      GraphBuilder expected = Graph.builder(boxes.size());
      for (int v = 0; v < boxes.size(); v++) {
        for (int u = 0; u < v; u++) {
          Envelope shared = boxes.get(u).intersection(boxes.get(v));
          if (!shared.isNull() && (corners || shared.maxExtent() > 0)) {
            expected.addEdge(u, v);
          }
        }
      }
      assertThat(edges(read(json, null, corners))).isEqualTo(edges(expected.build()));
    }
  }

  @Test
  void theNoticeNamesTheWidestGap() {
    assertThat(
            read(map(
                    SQUARE,
                    polygon("10.002 0, 20 0, 20 10, 10.012 10"),
                    polygon(box(0, 10.005, 9, 20))))
                .notices())
        .containsExactly("2 borders found between lines that are up to 0.012 apart");
  }

  /** Each end of a short border is off by its own hair, on either side of the line. */
  @Test
  void nothingFallsBetweenAnOverlapAndASharedLine() {
    double[] offsets = {
      -1e-2, -3e-3, -1e-3, -3e-4, -1.3e-4, -1e-4, -7e-5, -1e-5, 0, 1e-5, 1.3e-4, 1e-3
    };
    for (double low : offsets) {
      for (double high : offsets) {
        String east = polygon("%s 5, 20 0.1234567, 20 10, %s 5.2".formatted(10 + low, 10 + high));
        assertThat(read(map(SQUARE, east)).edgeCount()).as(east).isOne();
      }
    }
  }

  /** The three changes together move no point by more than a thousandth of its region's size. */
  @Property(tries = 25, seed = "5")
  void regionsThatAreSimplifiedRoundedAndShiftedAloneKeepTheirBorders(@ForAll long seed) {
    assertThat(lostBorders(seed, 0.001 / 3)).isEmpty();
  }

  /** Here each change alone may be that large. */
  @Property(tries = 25, seed = "6")
  void andSoTheyDoWhenTheChangesAddUp(@ForAll long seed) {
    assertThat(lostBorders(seed, 0.001)).isEmpty();
  }

  /** Damages an invented map, whose borders are all long, and returns the pairs that change. */
  private static List<String> lostBorders(long seed, double share) {
    Rng random = new Rng(seed);
    Graph clean = Generators.map(2 + random.nextInt(40), seed);
    Regions regions = (Regions) Outlines.of(clean).orElseThrow();
    String[] polygons = new String[regions.count()];
    for (int v = 0; v < polygons.length; v++) {
      double most = share * Math.sqrt(regions.shape(v).getArea());
      Geometry simple =
          DouglasPeuckerSimplifier.simplify(regions.shape(v), most * random.nextDouble());
      double step = most * (0.1 + 1.3 * random.nextDouble());
      double shift = most * (random.nextInt(2) == 0 ? 1 : random.nextDouble());
      double angle = 7 * random.nextDouble();
      DoubleUnaryOperator round = value -> Math.rint(value / step) * step;
      polygons[v] =
          polygon(
              Stream.of(simple.getCoordinates())
                  .map(
                      p ->
                          (round.applyAsDouble(p.x) + shift * Math.cos(angle))
                              + " "
                              + (round.applyAsDouble(p.y) + shift * Math.sin(angle)))
                  .collect(Collectors.joining(", ")));
    }
    Graph damaged = read(map(polygons));
    List<String> changed = new ArrayList<>();
    for (int v = 0; v < polygons.length; v++) {
      for (int u = 0; u < v; u++) {
        if (clean.adjacent(u, v) != damaged.adjacent(u, v)) {
          changed.add(u + "-" + v);
        }
      }
    }
    return changed;
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1-2",
    "0.49, 1-2",
    "0.5, 1-2 1-3",
    "2.5, 1-2 1-3 1-4",
    "1e9, 1-2 1-3 2-3 1-4 2-4 3-4"
  })
  void regionsWithinADistanceAreNeighbors(double distance, String expected) {
    String json =
        map(
            SQUARE,
            polygon(box(10, 10, 20, 20)),
            polygon(box(-5, 0, -0.5, 1)),
            polygon(box(5, -9, 6, -2.5)));
    Graph graph =
        Graphs.reader()
            .withNeighborsWithin(distance)
            .read(new ByteArrayInputStream(json.replace('\'', '"').getBytes(UTF_8)), "m.geojson");
    assertThat(edges(graph).split(" ", -1)).containsExactlyInAnyOrder(expected.split(" ", -1));
  }

  @Test
  void thinSlicesOfAPieMeetOnlyAtItsCenter() {
    int slices = 120;
    String[] rim =
        IntStream.rangeClosed(0, slices)
            .mapToDouble(i -> 2 * Math.PI * i / slices)
            .mapToObj(angle -> Math.cos(angle) + " " + Math.sin(angle))
            .toArray(String[]::new);
    String json =
        map(
            IntStream.range(0, slices)
                .mapToObj(i -> polygon("0 0, " + rim[i] + ", " + rim[i + 1]))
                .toArray(String[]::new));
    assertThat(read(json).edgeCount()).isEqualTo(slices);
    assertThat(read(json, null, true).edgeCount()).isEqualTo(slices * (slices - 1) / 2);
  }

  @ParameterizedTest
  @CsvSource({
    "us-states.json, 52, 107, 109",
    "columbus.json, 49, 100, 118",
    "countries.geo.json, 180, 313,",
    "paris.geojson, 20, 46,"
  })
  void realMapsHaveTheirBorders(String name, int regions, int borders, @Nullable Integer corners)
      throws IOException {
    Optional<Path> file = Samples.realFiles().stream().filter(f -> f.endsWith(name)).findAny();
    assumeTrue(file.isPresent(), name + " is not under CHROMANT_DATA");
    String json = Files.readString(file.orElseThrow());
    assertThat(read(json).vertexCount()).isEqualTo(regions);
    assertThat(read(json).edgeCount()).isEqualTo(borders);
    if (corners != null) {
      assertThat(read(json, null, true).edgeCount()).isEqualTo(corners);
    }
  }

  private static void cut(Envelope box, Rng random, List<Envelope> pieces) {
    boolean upright = box.getWidth() > box.getHeight();
    int length = (int) box.maxExtent();
    if (length == 1 || (box.getArea() < 20 && random.nextInt(3) == 0)) {
      pieces.add(box);
      return;
    }
    int at = 1 + random.nextInt(length - 1);
    double x = box.getMinX();
    double y = box.getMinY();
    cut(
        new Envelope(x, upright ? x + at : box.getMaxX(), y, upright ? box.getMaxY() : y + at),
        random,
        pieces);
    cut(
        new Envelope(upright ? x + at : x, box.getMaxX(), upright ? y : y + at, box.getMaxY()),
        random,
        pieces);
  }

  private static String turned(Envelope box, double angle, DoubleUnaryOperator round) {
    return polygon(
        Stream.of(Regions.GEOMETRY.toGeometry(box).getCoordinates())
            .map(
                p ->
                    round.applyAsDouble(p.x * Math.cos(angle) - p.y * Math.sin(angle))
                        + " "
                        + round.applyAsDouble(p.x * Math.sin(angle) + p.y * Math.cos(angle)))
            .collect(Collectors.joining(", ")));
  }
}
