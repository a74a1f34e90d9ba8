package wallctl.launcher.attach;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import wallctl.launcher.Stop;
import wallctl.launcher.attach.Message.Kind;
import wallctl.shell.Shell;

/** The console of another process. It has one session. */
final class RemoteShell implements Shell, Shell.Session, Runnable {
  private final Channel channel;
  private final BlockingQueue<Optional<Message>> replies = new LinkedBlockingQueue<>();
  private @Nullable Screen screen;

  RemoteShell(Channel channel) {
    this.channel = channel;
  }

  @Override
  public Session open(Screen shown, Style style) {
    screen = shown;
    send(
        Kind.OPEN,
        List.of(
            Boolean.toString(style.json()), Boolean.toString(style.attended()), style.directory()));
    Host.spawn(this);
    return this;
  }

  @Override
  public String greeting() {
    return ask(Kind.GREETING, List.of()).word(0);
  }

  @Override
  public Ending run(String statement) {
    Message reply = ask(Kind.RUN, List.of(statement));
    return new Ending(Integer.parseInt(reply.word(0)), Boolean.parseBoolean(reply.word(1)));
  }

  /** Shows what the other process says, also between statements. */
  @Override
  public void run() {
    Screen shown = Objects.requireNonNull(screen);
    try {
      while (true) {
        Message message = channel.receive();
        Kind kind = message.kind(); // A switch would load a class that is not in the archive.
        if (kind == Kind.OUT) {
          shown.out(message.word(0));
        } else if (kind == Kind.ERR) {
          shown.err(message.word(0));
        } else if (kind == Kind.PROGRESS) {
          shown.progress(message.word(0));
        } else if (kind == Kind.CONFIRM) {
          channel.send(Kind.CONFIRMED, List.of(Boolean.toString(shown.confirm(message.word(0)))));
        } else {
          replies.add(Optional.of(message));
        }
      }
    } catch (IOException ended) {
      replies.add(Optional.empty());
    }
  }

  @Override
  public List<String> complete(List<String> words) {
    return ask(Kind.COMPLETE, words).words();
  }

  @Override
  public void interrupt() {
    send(Kind.INTERRUPT, List.of());
  }

  @Override
  public void close() {
    channel.close();
  }

  private Message ask(Kind kind, List<String> words) {
    send(kind, words);
    try {
      Optional<Message> reply = replies.take();
      if (reply.isEmpty()) {
        throw Stop.error(
            "The wallctl that this was attached to has ended. The last command may or may not have been sent.");
      }
      return reply.get();
    } catch (InterruptedException e) {
      throw Stop.error("Interrupted.");
    }
  }

  private void send(Kind kind, List<String> words) {
    try {
      channel.send(kind, words);
    } catch (IOException e) {
      throw Stop.error("The wallctl that this was attached to has ended. Nothing more was sent.");
    }
  }
}
