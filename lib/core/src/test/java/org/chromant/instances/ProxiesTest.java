package org.chromant.instances;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.chromant.internal.io.text.Sha256;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One loopback socket is both server and proxy. A request's first line tells which was meant. */
class ProxiesTest {
  private static final String PATH = "p edge 3 2\ne 1 2\ne 2 3\n";
  private static final String LOGIN =
      "Proxy-authorization: Basic "
          + Base64.getEncoder().encodeToString("ann:p@ss+".getBytes(UTF_8));

  @TempDir Path home;
  private final List<String> heard = new CopyOnWriteArrayList<>();
  private volatile boolean wantsPassword;
  private ServerSocket server;
  private String address;

  @BeforeEach
  void serve() throws IOException {
    server = new ServerSocket(0, 0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    address = "127.0.0.1:" + server.getLocalPort();
    new Thread(this::answerUntilClosed).start();
  }

  @AfterEach
  void stop() throws IOException {
    server.close();
  }

  private void answerUntilClosed() {
    while (!server.isClosed()) {
      try (Socket client = server.accept()) {
        var in = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
        List<String> request = in.lines().takeWhile(line -> !line.isEmpty()).toList();
        heard.addAll(request);
        String answer =
            wantsPassword && request.stream().noneMatch(LOGIN::equalsIgnoreCase)
                ? "407 Who is it\r\nProxy-Authenticate: Basic realm=\"test\"\r\n\r\n"
                : request.toString().startsWith("[CONNECT")
                    ? "403 No tunnels\r\n\r\n"
                    : "200 OK\r\n\r\n" + PATH;
        client.getOutputStream().write(("HTTP/1.0 " + answer).getBytes(UTF_8));
      } catch (IOException e) {
        heard.add(e.toString());
      }
    }
  }

  private static Instance at(String url) {
    String[] row = {
      "path", "random", "3", "2", "2", "us", Sha256.of(PATH.getBytes(UTF_8)), url, ""
    };
    return new Instance(List.<String[]>of(row));
  }

  private int load(String scheme, Map<String, String> variables) {
    Map<String, String> environment = new HashMap<>(variables);
    environment.put("HOME", home.toString());
    return InstanceStore.from(environment)
        .load(at(scheme + "://" + address + "/path.col"))
        .edgeCount();
  }

  @ParameterizedTest
  @CsvSource({"http_proxy, http://%s", "HTTP_PROXY, %s", "ALL_PROXY, HTTP://%s/"})
  void aFileComesThroughTheProxy(String variable, String form) {
    assertThat(load("http", Map.of(variable, form.formatted(address)))).isEqualTo(2);
    assertThat(heard).first().isEqualTo("GET http://" + address + "/path.col HTTP/1.1");
  }

  @Test
  void aHostInNoProxyIsAskedDirectly() {
    load("http", Map.of("HTTP_PROXY", address, "NO_PROXY", "localhost, 127.0.0.1"));
    assertThat(heard).first().isEqualTo("GET /path.col HTTP/1.1");
  }

  @Test
  void httpsAsksForATunnelAndARefusalNamesTheVariable() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> load("https", Map.of("HTTPS_PROXY", "http://" + address)))
        .withMessageContainingAll("403", "through HTTPS_PROXY");
    assertThat(heard).first().isEqualTo("CONNECT " + address + " HTTP/1.1");
  }

  @Test
  void aWrongPasswordIsTriedOnceAndNotShown() {
    wantsPassword = true;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> load("http", Map.of("http_proxy", "http://ann:secret@" + address)))
        .withMessageContaining("name and password")
        .withMessageNotContaining("secret");
    assertThat(heard).filteredOn(line -> line.contains(": Basic ")).hasSize(1);
    assertThat(load("http", Map.of("http_proxy", "http://ann:p%40ss+@" + address))).isEqualTo(2);
  }

  /** A JVM of its own, since the JDK decides only once whether a tunnel may carry a password. */
  @Test
  void aNewProcessSendsItsPasswordForATunnel() throws Exception {
    wantsPassword = true;
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            ProxiesTest.class.getName(),
            "https://" + address + "/path.col");
    java.environment()
        .keySet()
        .removeIf(name -> name.toUpperCase(Locale.ROOT).matches(".*_PROXY|CHROMANT_.*"));
    java.environment().put("XDG_CACHE_HOME", home.toString());
    java.environment().put("HTTPS_PROXY", "http://ann:p%40ss+@" + address);
    Process process = java.redirectErrorStream(true).start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("No tunnels");
    assertThat(heard).anyMatch(LOGIN::equalsIgnoreCase);
  }

  @Test
  void aSocksProxyIsGreetedInItsOwnProtocol() throws Exception {
    try (ServerSocket socks = new ServerSocket(0, 0, server.getInetAddress())) {
      FutureTask<Integer> version =
          new FutureTask<>(
              () -> {
                try (socks;
                    Socket client = socks.accept()) {
                  return client.getInputStream().read();
                }
              });
      new Thread(version).start();
      String proxy = "socks5://127.0.0.1:" + socks.getLocalPort();
      assertThatIllegalArgumentException()
          .isThrownBy(() -> load("http", Map.of("ALL_PROXY", proxy)));
      assertThat(version.get()).isEqualTo(5);
    }
  }

  public static void main(String[] args) {
    InstanceStore.from(System.getenv()).load(at(args[0]));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ftp://ann:secret@%s", "ann:secret%%@%s", "ann:secret@127.0.0.1:99999"})
  void aBadValueIsRefusedByNameAndNothingIsSent(String form) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> load("http", Map.of("HTTP_PROXY", form.formatted(address))))
        .withMessageContaining("HTTP_PROXY")
        .withMessageNotContaining("secret");
    assertThat(heard).isEmpty();
  }

  /** This opens no connection. */
  @ParameterizedTest
  @CsvSource({
    "*, true",
    "data.graphs.test, true",
    "'other.test,GRAPHS.test', true",
    ".graphs.test, true",
    "*.graphs.test, true",
    "graphs.test:443, true",
    "graphs.test:80, false",
    "phs.test, false",
    "'', false"
  })
  void noProxyMatchesWholeLabels(String entries, boolean exempt) {
    Proxies proxies = new Proxies(Map.of("https_proxy", address, "no_proxy", entries));
    assertThat(proxies.variableFor(URI.create("https://data.graphs.test/a.col")).isEmpty())
        .isEqualTo(exempt);
  }
}
