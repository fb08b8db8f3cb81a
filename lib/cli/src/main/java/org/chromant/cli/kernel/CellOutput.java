package org.chromant.cli.kernel;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import io.github.spencerpark.jupyter.messages.publish.PublishDisplayData;
import io.github.spencerpark.jupyter.messages.publish.PublishStream;
import io.github.spencerpark.jupyter.messages.publish.PublishStream.StreamType;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * What one cell prints and displays, up to a cap that keeps the browser and the notebook usable.
 * IJava sends each line as a message, and a loop can send them faster than a client reads, so that
 * later ones are lost. So after the first lines, text goes in batches.
 */
final class CellOutput {
  private static final int MOST_CHARACTERS = 200_000;
  private static final int MOST_DISPLAYS = 200;
  private static final int MOST_DISPLAYED_CHARACTERS = 10_000_000;
  private static final int SINGLE_MESSAGES = 200;
  private static final int BATCH_MILLIS = 100;
  private static final int UPDATE_MILLIS = 20;

  private final Consumer<PublishStream> client;
  private final Map<StreamType, StringBuilder> batch = new EnumMap<>(StreamType.class);
  private int texts;
  private int charactersLeft = MOST_CHARACTERS;
  private boolean isTextCut;
  private int displays;
  private long displayedCharacters;
  private boolean areDisplaysCut;
  private int updates;

  CellOutput(Consumer<PublishStream> client) {
    this.client = client;
  }

  synchronized void print(PublishStream printed) {
    if (isTextCut) {
      return;
    }
    String text = printed.getText();
    isTextCut = text.length() > charactersLeft;
    if (isTextCut) {
      text = start(text, charactersLeft) + "\n";
    }
    charactersLeft -= text.length();
    boolean isFirstOfBatch = batch.isEmpty();
    batch.computeIfAbsent(printed.getStreamType(), type -> new StringBuilder()).append(text);
    if (isTextCut) {
      sayCut("printed %,d characters", MOST_CHARACTERS, "Files.writeString can save a long text.");
    } else if (texts++ < SINGLE_MESSAGES) {
      flush();
    } else if (isFirstOfBatch) {
      CompletableFuture.delayedExecutor(BATCH_MILLIS, MILLISECONDS).execute(this::flush);
    }
  }

  /** Cuts the text of a value, such as a list of millions, to what a cell may print. */
  static void shorten(DisplayData value) {
    if (value.getData(MIMEType.TEXT_PLAIN) instanceof String text
        && text.length() > MOST_CHARACTERS) {
      String note = String.format(Locale.ROOT, "… (cut off, of %,d characters)", text.length());
      value.putText(start(text, MOST_CHARACTERS) + note);
    }
  }

  /** Counts a display, and tells whether there is room for it. There always is for the first. */
  synchronized boolean admits(PublishDisplayData display) {
    if (!areDisplaysCut
        && (displays == MOST_DISPLAYS || displayedCharacters > MOST_DISPLAYED_CHARACTERS)) {
      areDisplaysCut = true;
      sayCut("displayed %,d values", displays, "An Animation can hold many pictures.");
    }
    if (!areDisplaysCut) {
      displays++;
      displayedCharacters += Replies.GSON.toJson(display).length();
    }
    return !areDisplaysCut;
  }

  /**
   * Slows down a loop that replaces a display over and over. None is dropped: it may be the last.
   */
  void paceUpdate() {
    if (updates++ >= SINGLE_MESSAGES) {
      LockSupport.parkNanos(MILLISECONDS.toNanos(UPDATE_MILLIS));
    }
  }

  synchronized void flush() {
    batch.forEach((type, text) -> client.accept(new PublishStream(type, text.toString())));
    batch.clear();
  }

  private static String start(String text, int length) {
    boolean splitsEmoji = length > 0 && Character.isLowSurrogate(text.charAt(length));
    return text.substring(0, splitsEmoji ? length - 1 : length);
  }

  private void sayCut(String deed, int count, String advice) {
    flush();
    client.accept(
        new PublishStream(
            StreamType.ERR,
            "This cell has %s, and shows no more of them. It runs on until it ends or you stop it.\n%s\n"
                .formatted(String.format(Locale.ROOT, deed, count), advice)));
  }
}
