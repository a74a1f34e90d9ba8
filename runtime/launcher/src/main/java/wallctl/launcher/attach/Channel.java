package wallctl.launcher.attach;

import static java.lang.System.Logger.Level.DEBUG;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.List;

/**
 * Messages over a socket. Its streams are not used: on Java 17 they share one lock, so a read that
 * waits would hold up a write.
 */
final class Channel implements Closeable {
  private static final int LONGEST = 16 * 1024 * 1024;

  private final SocketChannel socket;

  Channel(SocketChannel socket) {
    this.socket = socket;
  }

  synchronized void send(Message.Kind kind, List<String> words) throws IOException {
    StringBuilder text = new StringBuilder(kind.name());
    for (String word : words) {
      text.append('\0').append(word.replace('\0', '\uFFFD'));
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    ByteBuffer buffer =
        ByteBuffer.allocate(Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes).flip();
    // An interrupted thread would close the socket, and Ctrl-C should end only the command.
    boolean interrupted = Thread.interrupted();
    try {
      while (buffer.hasRemaining()) {
        socket.write(buffer);
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  Message receive() throws IOException {
    int length = read(Integer.BYTES).getInt();
    if (length < 0 || length > LONGEST) {
      throw new IOException("A message of " + length + " bytes is not one of ours");
    }
    List<String> parts = List.of(new String(read(length).array(), UTF_8).split("\0", -1));
    try {
      return new Message(Message.Kind.valueOf(parts.get(0)), parts.subList(1, parts.size()));
    } catch (IllegalArgumentException e) {
      throw new IOException("The other process is another version of wallctl", e);
    }
  }

  private ByteBuffer read(int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    while (buffer.hasRemaining()) {
      if (socket.read(buffer) < 0) {
        throw new EOFException();
      }
    }
    return buffer.flip();
  }

  @Override
  public void close() {
    try {
      socket.close();
    } catch (IOException e) {
      System.getLogger(Channel.class.getName()).log(DEBUG, "A socket did not close cleanly", e);
    }
  }
}
