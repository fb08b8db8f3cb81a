package org.chromant.instances;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.chromant.Graph;
import org.chromant.internal.io.text.Sha256;
import org.chromant.io.Graphs;
import org.chromant.io.Samples;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InstancesTest {
  private static final String PATH = "p edge 3 2\ne 1 2\ne 2 3\n";

  @TempDir Path data;
  @TempDir Path cache;
  private final AtomicInteger requests = new AtomicInteger();
  private HttpServer server;

  @BeforeEach
  void serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          String path = exchange.getRequestURI().getPath();
          if (path.startsWith("/detour") || path.startsWith("/busy")) {
            boolean waits = requests.get() < 3 || path.startsWith("/busy");
            exchange
                .getResponseHeaders()
                .add("Retry-After", path.startsWith("/busy") ? "3600" : "0");
            exchange.getResponseHeaders().add("Location", "/good/path.col");
            exchange.sendResponseHeaders(!waits ? 308 : requests.get() == 1 ? 429 : 503, -1);
            exchange.close();
          } else if (!path.startsWith("/silent")) {
            exchange.sendResponseHeaders(path.startsWith("/gone") ? 404 : 200, 0);
            exchange
                .getResponseBody()
                .write((path.startsWith("/good") ? PATH : "c other\n" + PATH).getBytes(UTF_8));
            exchange.close();
          }
        });
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private Instance servedFrom(String folder) throws URISyntaxException {
    InetSocketAddress address = server.getAddress();
    URI url =
        new URI(
            "http",
            null,
            address.getAddress().getHostAddress(),
            address.getPort(),
            "/" + folder + "/path.col",
            null,
            null);
    String[] row = {
      "path", "random", "3", "2", "2", "us", Sha256.of(PATH.getBytes(UTF_8)), url.toString(), ""
    };
    return new Instance(List.<String[]>of(row));
  }

  private InstanceStore store(Duration timeout) {
    return new InstanceStore(data, cache, false, timeout);
  }

  @Test
  void downloadsOnceAndAgainIfTheCacheIsDamaged() throws Exception {
    InstanceStore store = store(Duration.ofMinutes(1));
    assertThat(store.load(servedFrom("good"))).hasToString("path: 3 vertices, 2 edges");
    store.load(servedFrom("good"));
    assertThat(requests).hasValue(1);
    Files.writeString(cache.resolve("path.col"), "p edge 3");
    store.load(servedFrom("good"));
    assertThat(cache.resolve("path.col")).hasContent(PATH);
  }

  @ParameterizedTest
  @CsvSource({
    "changed, checksum, 60000",
    "gone, answered 404, 60000",
    "silent, timed out, 200",
    "busy, again in 3600 s, 60000"
  })
  void aFailedDownloadKeepsNothing(String folder, String cause, int millis) throws Exception {
    InstanceStore store = store(Duration.ofMillis(millis));
    Instance instance = servedFrom(folder);
    assertThatThrownBy(() -> store.load(instance))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(cause, "CHROMANT_DATA");
    assertThat(store.loadOrStandIn(instance).title()).isEqualTo("path (stand-in)");
    assertThat(cache).isEmptyDirectory();
  }

  @Test
  void aBusyServerIsTriedAgainAndAMoveIsFollowed() throws Exception {
    assertThat(store(Duration.ofSeconds(60)).load(servedFrom("detour")).edgeCount()).isEqualTo(2);
    assertThat(requests).hasValue(4);
  }

  @Test
  void offlineNeverAsks() throws Exception {
    InstanceStore store =
        InstanceStore.from(Map.of("CHROMANT_OFFLINE", "1", "XDG_CACHE_HOME", cache.toString()));
    Instance instance = servedFrom("good");
    assertThatThrownBy(() -> store.load(instance)).hasMessageContaining("CHROMANT_OFFLINE");
    assertThat(requests).hasValue(0);
  }

  @Test
  void theDataFolderComesFirstAndIsCheckedBySize() throws Exception {
    Path file = Files.createDirectories(data.resolve("a/b")).resolve("path.col");
    Instance instance = servedFrom("good");
    InstanceStore store = store(Duration.ofMinutes(1));
    Files.writeString(file, "c my copy\n" + PATH);
    assertThat(store.fetch(instance)).isEqualTo(file);
    assertThat(store.loadOrStandIn(instance).isStandIn()).isFalse();
    Files.writeString(file, "p edge 3 1\ne 1 2\n");
    assertThatThrownBy(() -> store.loadOrStandIn(instance))
        .hasMessageContaining("so it is not path");
    assertThat(requests).hasValue(0);
  }

  static List<Instance> catalog() {
    return Instances.catalog();
  }

  @ParameterizedTest
  @MethodSource("catalog")
  void aStandInOrGeneratedGraphHasTheListedSize(Instance instance) {
    boolean generated = Instances.isGenerated(instance.name());
    Graph graph = generated ? Instances.load(instance.name()) : StandIns.of(instance);
    assertHasListedSize(graph, instance);
    assertThat(graph.title()).isEqualTo(instance.name() + (generated ? "" : " (stand-in)"));
  }

  @ParameterizedTest
  @MethodSource("catalog")
  void everyRealFileReadsAsListed(Instance instance) {
    String name = instance.downloads().get(0).fileName();
    List<Path> files =
        Samples.realFiles().stream()
            .filter(
                file ->
                    List.of(name, name + ".b", name + ".gz")
                        .contains(file.getFileName().toString()))
            .toList();
    assumeFalse(files.isEmpty(), name + " is not under CHROMANT_DATA");
    for (Path file : files) {
      Graph graph = Graphs.read(file);
      assertHasListedSize(graph, instance);
      assertThat(graph.checksum()).isEqualTo(Instances.load(instance.name()).checksum());
      assertThat(graph.notices()).noneMatch(notice -> notice.startsWith("warning"));
    }
  }

  private static void assertHasListedSize(Graph graph, Instance instance) {
    assertThat(List.of(graph.vertexCount(), graph.edgeCount()))
        .containsExactly(instance.vertexCount(), instance.edgeCount());
  }
}
