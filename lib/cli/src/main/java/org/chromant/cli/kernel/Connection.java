package org.chromant.cli.kernel;

import io.github.spencerpark.jupyter.channels.JupyterConnection;
import io.github.spencerpark.jupyter.channels.ShellChannel;
import io.github.spencerpark.jupyter.channels.ShellHandler;
import io.github.spencerpark.jupyter.channels.ShellReplyEnvironment;
import io.github.spencerpark.jupyter.kernel.KernelConnectionProperties;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageContext;
import io.github.spencerpark.jupyter.messages.MessageType;
import io.github.spencerpark.jupyter.messages.request.ExecuteRequest;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.zeromq.ZMQ;

/**
 * The link to Jupyter, with the parts of its protocol that IJava leaves out: history, cells that
 * take no number, and dropping the cells that wait behind an error or the stop button.
 */
final class Connection extends JupyterConnection {
  /** Run All sends its cells one by one, and the first may fail before the last is here. */
  private static final Duration QUIET = Duration.ofMillis(100);

  private final History history = new History();
  private volatile boolean hasWork;
  private volatile boolean stopAsked;

  Connection(KernelConnectionProperties properties) throws GeneralSecurityException {
    super(properties);
  }

  /** Wraps the handlers that a kernel has set. The counter holds the next cell's number. */
  void extendHandlers(AtomicInteger counter) {
    ShellHandler<ExecuteRequest> run = getHandler(MessageType.EXECUTE_REQUEST);
    setHandler(
        MessageType.EXECUTE_REQUEST,
        (replies, request) -> execute((Replies) replies, request, run, counter));
    setHandler(
        MessageType.HISTORY_REQUEST,
        (replies, request) ->
            ((Replies) replies)
                .answer(
                    MessageType.HISTORY_REPLY,
                    Map.of("history", history.select(request.getContent()))));
    var interrupt = getHandler(MessageType.INTERRUPT_REQUEST);
    setHandler(
        MessageType.INTERRUPT_REQUEST,
        (replies, request) -> {
          // The button may come between two cells.
          stopAsked = hasWork;
          interrupt.handle(replies, request);
        });
  }

  /** Tells whether the stop button was pressed since the kernel was last idle. */
  boolean isStopAsked() {
    return stopAsked;
  }

  @Override
  public ShellReplyEnvironment prepareReplyEnv(ShellChannel channel, MessageContext context) {
    Replies replies = new Replies(channel, stdin, iopub, context);
    if (channel == shell) {
      // The first to be deferred is the last to run.
      replies.defer(
          () -> {
            hasWork = !replies.isMarkedForShutdown() && hasMessage();
            stopAsked &= hasWork;
          });
    }
    return replies;
  }

  private void execute(
      Replies replies,
      Message<ExecuteRequest> message,
      ShellHandler<ExecuteRequest> run,
      AtomicInteger counter) {
    ExecuteRequest request = message.getContent();
    List<Message<?>> dropped = new ArrayList<>();
    replies.defer(() -> dropped.forEach(this::answerWithoutRunning));
    hasWork = true;
    if (stopAsked && request.shouldStopOnError()) {
      dropped.add(message);
    } else {
      boolean numbered = request.shouldStoreHistory() && !request.isSilent();
      int number = numbered ? counter.get() : counter.decrementAndGet();
      run.handle(replies, message);
      if (numbered) {
        history.add(number, request.getCode(), replies.result());
      }
    }
    // The reply is still held back, so nothing that the client sends after seeing it is dropped.
    if (request.shouldStopOnError() && (stopAsked || replies.hasFailed())) {
      dropped.addAll(takeWaiting());
    }
    stopAsked = false;
  }

  private boolean hasMessage() {
    return (shell.getEvents() & ZMQ.Poller.POLLIN) != 0;
  }

  private List<Message<?>> takeWaiting() {
    List<Message<?>> waiting = new ArrayList<>();
    do {
      while (hasMessage()) {
        waiting.add(shell.readMessage());
      }
      LockSupport.parkNanos(QUIET.toNanos());
    } while (hasMessage());
    return waiting;
  }

  private <T> void answerWithoutRunning(Message<T> message) {
    Replies replies = new Replies(shell, stdin, iopub, message);
    ShellHandler<T> handler = getHandler(message.getHeader().getType());
    if (message.getContent() instanceof ExecuteRequest) {
      replies.answer(MessageType.EXECUTE_REPLY, Map.of("status", "aborted"));
    } else if (handler != null) {
      handler.handle(replies, message);
    }
    replies.resolveDeferrals();
    if (replies.isMarkedForShutdown()) {
      close();
    }
  }
}
