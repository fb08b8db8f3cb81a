package org.chromant.cli.kernel;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import io.github.spencerpark.jupyter.channels.JupyterSocket;
import io.github.spencerpark.jupyter.channels.ShellChannel;
import io.github.spencerpark.jupyter.channels.ShellReplyEnvironment;
import io.github.spencerpark.jupyter.channels.StdinChannel;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.mime.MIMEType;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageContext;
import io.github.spencerpark.jupyter.messages.MessageType;
import io.github.spencerpark.jupyter.messages.publish.PublishDisplayData;
import io.github.spencerpark.jupyter.messages.publish.PublishError;
import io.github.spencerpark.jupyter.messages.publish.PublishExecuteResult;
import io.github.spencerpark.jupyter.messages.publish.PublishStatus;
import io.github.spencerpark.jupyter.messages.publish.PublishStream;
import io.github.spencerpark.jupyter.messages.publish.PublishUpdateDisplayData;
import io.github.spencerpark.jupyter.messages.request.ExecuteRequest;
import java.util.Map;
import java.util.Objects;
import org.chromant.lab.internal.Sender;
import org.chromant.lab.internal.Stop;

/** What the kernel sends for one request. Each reply has a status, and a silent cell no output. */
final class Replies extends ShellReplyEnvironment {
  static final Gson GSON = new Gson();

  private final boolean silent;
  private final CellOutput output =
      new CellOutput(
          text ->
              Sender.run(
                  () -> getIopub().sendMessage(new Message<>(getContext(), text.getType(), text))));
  private boolean failed;
  private String result = "";

  Replies(ShellChannel shell, StdinChannel stdin, JupyterSocket iopub, MessageContext request) {
    super(shell, stdin, iopub, request);
    silent =
        request instanceof Message<?> message
            && message.getContent() instanceof ExecuteRequest cell
            && cell.isSilent();
  }

  @Override
  public void publish(Message<?> message) {
    Object content = message.getContent();
    if (content instanceof DisplayData value) {
      CellOutput.shorten(value);
    }
    if (content instanceof PublishError) {
      failed = true;
    } else if (content instanceof PublishExecuteResult value) {
      result = Objects.toString(value.getData(MIMEType.TEXT_PLAIN), "");
    }
    if (silent && !(content instanceof PublishStatus)) {
      return;
    }
    if (content instanceof PublishUpdateDisplayData) {
      output.paceUpdate();
    }
    if (content instanceof PublishStream text) {
      if (!Stop.isDue()) {
        output.print(text);
      }
    } else if (!(content instanceof PublishDisplayData display)
        || (!Stop.isDue() && output.admits(display))) {
      output.flush();
      Sender.run(() -> super.publish(message));
    }
  }

  @Override
  public void resolveDeferrals() {
    output.flush();
    super.resolveDeferrals();
  }

  @Override
  public void reply(Message<?> message) {
    reply(message.getHeader().getType(), message.getContent());
  }

  /** Answers the request whole, with content that IJava has no class for. */
  void answer(MessageType<?> type, Map<String, ?> content) {
    setBusyDeferIdle();
    reply(type, content);
  }

  /** Tells whether a cell ended in an error that the user sees. */
  boolean hasFailed() {
    return failed && !silent;
  }

  /** Returns a cell's value as text. */
  String result() {
    return result;
  }

  @SuppressWarnings("unchecked") // The socket writes any content as JSON.
  private void reply(MessageType<?> type, Object content) {
    JsonObject fields = GSON.toJsonTree(content).getAsJsonObject();
    if (!fields.has("status")) {
      fields.addProperty("status", "ok");
    }
    super.reply(new Message<>(getContext(), (MessageType<Object>) type, fields));
  }
}
