package org.chromant.instances;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.chromant.instances.Instance.Download;
import org.chromant.internal.io.text.FileErrors;
import org.chromant.internal.io.text.Sha256;
import org.chromant.internal.io.write.AtomicFile;
import org.jspecify.annotations.Nullable;

/** Downloads a file, and saves it only if its checksum is the catalog's. */
final class Downloader {
  private static final int MAX_BYTES = 64 << 20;
  private static final int SILENCE_MILLIS = 10_000;

  private static final int TRIES = 4;
  private static final int MOST_REDIRECTS = 5;
  private static final Set<Integer> BUSY = Set.of(429, 502, 503, 504);
  private static final Set<Integer> MOVED = Set.of(301, 302, 303, 307, 308);

  /** A download that keeps coming may take this many time-outs in all. */
  private static final int PATIENCE = 10;

  private final Duration timeout;
  private final Proxies proxies;
  private final Map<String, Long> silentUntil = new ConcurrentHashMap<>();

  Downloader(Duration timeout, Proxies proxies) {
    this.proxies = proxies;
    this.timeout = timeout;
  }

  void save(Download file, Path target) throws IOException {
    // Without this, a notebook on a dead network would wait out the time-out for every graph.
    Long until = silentUntil.get(file.url().getAuthority());
    if (until != null && System.nanoTime() - until < 0) {
      throw new IOException("the server did not answer a moment ago");
    }
    String route = proxies.variableFor(file.url()).map(name -> " through " + name).orElse("");
    byte[] bytes;
    try {
      bytes = fetch(file.url());
    } catch (SocketTimeoutException e) {
      silentUntil.put(file.url().getAuthority(), System.nanoTime() + timeout.toNanos());
      throw new IOException("it timed out" + route, e);
    } catch (UnknownHostException | ConnectException e) {
      throw new IOException("the server cannot be reached" + route, e);
    } catch (IOException e) {
      throw route.isEmpty() ? e : new IOException(e.getMessage() + route, e);
    }
    if (!Sha256.of(bytes).equals(file.sha256())) {
      throw new IOException("its checksum is not the catalog's, so it was not kept");
    }
    try {
      Files.createDirectories(target.resolveSibling(""));
      AtomicFile.write(target, out -> out.write(bytes));
    } catch (IOException e) {
      throw new IOException("cannot write " + target + ": " + FileErrors.reason(e), e);
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Follows redirects, and waits for a busy server for as long as it says, within the time-out. */
  private byte[] fetch(URI first) throws IOException {
    URI url = first;
    int tries = 1;
    int redirects = 0;
    while (true) {
      HttpURLConnection connection = proxies.open(url);
      int silence = (int) Math.min(SILENCE_MILLIS, timeout.toMillis());
      connection.setConnectTimeout(silence);
      connection.setReadTimeout(silence);
      connection.setInstanceFollowRedirects(false);
      try {
        int status = connection.getResponseCode();
        if (status == HttpURLConnection.HTTP_OK) {
          return receive(connection.getInputStream());
        } else if (status == HttpURLConnection.HTTP_PROXY_AUTH) {
          throw new IOException("the proxy did not get the right name and password");
        } else if (MOVED.contains(status) && redirects++ < MOST_REDIRECTS) {
          url = moved(url, connection.getHeaderField("Location"));
        } else if (BUSY.contains(status) && tries < TRIES) {
          pause(status, waitAskedBy(connection).orElse(Duration.ofSeconds(tries)));
          tries++;
        } else {
          throw new IOException("the server answered " + status);
        }
      } finally {
        connection.disconnect();
      }
    }
  }

  private static URI moved(URI from, @Nullable String location) throws IOException {
    try {
      URI to = from.resolve(String.valueOf(location));
      if (location != null
          && to.getHost() != null
          && List.of("https", from.getScheme()).contains(to.getScheme())) {
        return to;
      }
    } catch (IllegalArgumentException e) {
      // Refused below.
    }
    throw new IOException("the server sent it on to " + location + ", which is not followed");
  }

  /** Retry-After is a number of seconds, or a date. */
  private static Optional<Duration> waitAskedBy(HttpURLConnection connection) {
    int seconds = connection.getHeaderFieldInt("Retry-After", -1);
    if (seconds >= 0) {
      return Optional.of(Duration.ofSeconds(seconds));
    }
    long date = connection.getHeaderFieldDate("Retry-After", 0);
    return date == 0
        ? Optional.empty()
        : Optional.of(Duration.ofMillis(Math.max(0, date - System.currentTimeMillis())));
  }

  private void pause(int status, Duration wait) throws IOException {
    if (wait.compareTo(timeout) > 0) {
      throw new IOException(
          "the server answered "
              + status
              + ", and asks to be tried again in "
              + wait.toSeconds()
              + " s");
    }
    try {
      Thread.sleep(wait.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("it was interrupted", e);
    }
  }

  private byte[] receive(InputStream in) throws IOException {
    long deadline = System.nanoTime() + PATIENCE * timeout.toNanos();
    var received = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      received.write(buffer, 0, count);
      if (received.size() > MAX_BYTES) {
        throw new IOException("it is far larger than any file in the catalog");
      }
      if (Thread.currentThread().isInterrupted()) {
        throw new IOException("it was interrupted");
      }
      if (System.nanoTime() - deadline > 0) {
        throw new IOException("it came too slowly");
      }
    }
    return received.toByteArray();
  }
}
