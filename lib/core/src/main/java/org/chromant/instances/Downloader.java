package org.chromant.instances;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.chromant.instances.Instance.Download;
import org.chromant.internal.io.text.FileErrors;
import org.chromant.internal.io.text.Sha256;
import org.chromant.internal.io.write.AtomicFile;

/** Downloads a file, and saves it only if its checksum is the catalog's. */
final class Downloader {
  private static final int MAX_BYTES = 64 << 20;
  private static final int SILENCE_MILLIS = 10_000;

  private final Duration timeout;
  private final Proxies proxies;
  private volatile long retryAt = System.nanoTime();

  Downloader(Duration timeout, Proxies proxies) {
    this.proxies = proxies;
    this.timeout = timeout;
  }

  void save(Download file, Path target) throws IOException {
    // Without this, a notebook on a dead network would wait out the time-out for every graph.
    if (System.nanoTime() - retryAt < 0) {
      throw new IOException("the server did not answer a moment ago");
    }
    String route = proxies.variableFor(file.url()).map(name -> " through " + name).orElse("");
    byte[] bytes;
    try {
      bytes = receive(file);
    } catch (SocketTimeoutException e) {
      retryAt = System.nanoTime() + timeout.toNanos();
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

  private byte[] receive(Download file) throws IOException {
    long deadline = System.nanoTime() + timeout.toNanos();
    HttpURLConnection connection = proxies.open(file.url());
    int silence = (int) Math.min(SILENCE_MILLIS, timeout.toMillis());
    connection.setConnectTimeout(silence);
    connection.setReadTimeout(silence);
    try {
      if (connection.getResponseCode() == HttpURLConnection.HTTP_PROXY_AUTH) {
        throw new IOException("the proxy did not get the right name and password");
      }
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("the server answered " + connection.getResponseCode());
      }
      InputStream in = connection.getInputStream();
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
          throw new SocketTimeoutException();
        }
      }
      return received.toByteArray();
    } finally {
      connection.disconnect();
    }
  }
}
