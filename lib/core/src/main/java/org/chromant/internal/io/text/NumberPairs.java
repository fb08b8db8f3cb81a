package org.chromant.internal.io.text;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads ahead in a large text, on all cores. It cuts the text into blocks of whole lines, and keeps
 * the numbers of each block in which every line is two plain numbers. Other blocks are left to
 * {@link Words}, which knows all the exceptions.
 */
final class NumberPairs {
  private static final int BLOCK_BYTES = 1 << 16;

  /** So many are read at a time, which bounds the memory. */
  private static final int BLOCKS_AHEAD = 64;

  private static final int MOST_DIGITS = 9;
  private static final Block NONE = new Block(-1, -1, new int[0]);

  /** The lines from one byte up to another, and their numbers; none, if some line is not plain. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Block(int start, int end, int[] numbers) {}

  private final byte[] bytes;
  private final Queue<Block> ahead = new ArrayDeque<>();
  private int nextBlock = 1;

  /** The blocks from {@link #nextBlock} on, which are read while those before them are in use. */
  private @Nullable ForkJoinTask<List<Block>> coming;

  NumberPairs(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Returns the block that starts at this byte, or one with no numbers. Positions must grow. */
  Block at(int position) {
    if (ahead.isEmpty() && position / BLOCK_BYTES >= nextBlock) {
      ahead.addAll((coming == null ? startReading(nextBlock) : coming).join());
      nextBlock += BLOCKS_AHEAD;
      coming = startReading(nextBlock);
    }
    while (!ahead.isEmpty() && ahead.element().start <= position) {
      Block block = ahead.remove();
      if (block.start == position) {
        return block;
      }
    }
    return NONE;
  }

  private ForkJoinTask<List<Block>> startReading(int first) {
    int end = Math.min(first + BLOCKS_AHEAD, bytes.length / BLOCK_BYTES + 1);
    return ForkJoinTask.adapt(
            () -> IntStream.range(first, end).parallel().mapToObj(this::read).toList())
        .fork();
  }

  private Block read(int index) {
    int start = lineStart((long) index * BLOCK_BYTES);
    int end = lineStart((index + 1L) * BLOCK_BYTES);
    if (start >= end || bytes[start - 1] != '\n' || bytes[end - 1] != '\n') {
      return NONE;
    }
    int lines = 0;
    for (int at = start; at < end; at++) {
      lines += (((bytes[at] & 255) ^ '\n') - 1) >>> 31;
    }
    int[] numbers = new int[2 * lines];
    int count = 0;
    for (int at = start; at < end; at++) {
      int from = at;
      int value = 0;
      while (bytes[at] >= '0' && bytes[at] <= '9') {
        value = 10 * value + bytes[at++] - '0';
      }
      int digits = at - from;
      at += count % 2 == 1 && bytes[at] == '\r' ? 1 : 0;
      boolean isEnded = count % 2 == 0 ? bytes[at] == ' ' || bytes[at] == '\t' : bytes[at] == '\n';
      if (!isEnded || digits == 0 || digits > MOST_DIGITS || (digits > 1 && bytes[from] == '0')) {
        return NONE;
      }
      numbers[count++] = value;
    }
    return new Block(start, end, numbers);
  }

  /** Returns the first start of a line from here on, but looks only as far as a plain line goes. */
  private int lineStart(long position) {
    int at = (int) Math.min(position, bytes.length);
    int last = (int) Math.min(position + 2 * MOST_DIGITS + 3, bytes.length);
    while (at < last && bytes[at - 1] != '\n') {
      at++;
    }
    return at;
  }
}
