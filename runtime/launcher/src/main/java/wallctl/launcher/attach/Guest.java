package wallctl.launcher.attach;

import static java.lang.System.Logger.Level.DEBUG;
import static java.lang.System.Logger.Level.WARNING;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import wallctl.launcher.attach.Message.Kind;
import wallctl.shell.Shell;

/**
 * The host's end of one attached process: it runs that process's statements, and is their screen.
 */
final class Guest implements Shell.Screen {
  private final Channel channel;
  private final Optional<Shell> shell;
  private final BlockingQueue<Message> requests = new LinkedBlockingQueue<>();
  private final BlockingQueue<Boolean> confirmations = new LinkedBlockingQueue<>();
  private volatile Shell.@Nullable Session session;
  private volatile boolean atPrompt;
  private volatile boolean running;

  Guest(Channel channel, Optional<Shell> shell) {
    this.channel = channel;
    this.shell = shell;
  }

  boolean isRunning() {
    return running;
  }

  boolean isAtPrompt() {
    return atPrompt;
  }

  /** Returns when the other process has gone. */
  void serve() {
    try (channel) {
      channel.send(Kind.READY, List.of(shell.isPresent() ? "console" : ""));
      Message open = channel.receive();
      Shell.Style style =
          new Shell.Style(
              Boolean.parseBoolean(open.word(0)), Boolean.parseBoolean(open.word(1)), open.word(2));
      try (Shell.Session opened = shell.orElseThrow().open(this, style)) {
        session = opened;
        Host.spawn(this::listen);
        for (Message request = requests.take();
            request.kind() != Kind.READY;
            request = requests.take()) {
          running = true;
          channel.send(Kind.REPLY, answer(opened, request));
          running = false;
        }
      }
    } catch (IOException | InterruptedException | RuntimeException e) {
      System.getLogger(Guest.class.getName())
          .log(e instanceof IOException ? DEBUG : WARNING, "An attached process was dropped", e);
    }
  }

  private List<String> answer(Shell.Session opened, Message request) {
    if (request.kind() == Kind.GREETING) {
      atPrompt = true;
      return List.of(opened.greeting());
    } else if (request.kind() == Kind.COMPLETE) {
      return opened.complete(request.words());
    }
    Shell.Ending ending = opened.run(request.word(0));
    return List.of(Integer.toString(ending.exitCode()), Boolean.toString(ending.watching()));
  }

  /** Reads on while a statement runs, so that it can be interrupted and its questions answered. */
  private void listen() {
    Shell.Session opened = Objects.requireNonNull(session);
    try {
      while (true) {
        Message message = channel.receive();
        switch (message.kind()) {
          case INTERRUPT -> opened.interrupt();
          case CONFIRMED -> confirmations.add(Boolean.parseBoolean(message.word(0)));
          default -> requests.add(message);
        }
      }
    } catch (IOException gone) {
      opened.interrupt();
      confirmations.add(false);
      requests.add(new Message(Kind.READY, List.of()));
    }
  }

  @Override
  public void out(String line) {
    tell(Kind.OUT, line);
  }

  @Override
  public void err(String line) {
    tell(Kind.ERR, line);
  }

  @Override
  public void progress(String text) {
    tell(Kind.PROGRESS, text);
  }

  @Override
  public boolean confirm(String question) {
    confirmations.clear();
    tell(Kind.CONFIRM, question);
    try {
      return confirmations.take();
    } catch (InterruptedException e) {
      return false;
    }
  }

  private void tell(Kind kind, String text) {
    try {
      channel.send(kind, List.of(text));
    } catch (IOException gone) {
      channel.close();
    }
  }
}
