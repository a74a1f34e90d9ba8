package wallctl.transport.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.time.Duration;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wallctl.api.Failure;
import wallctl.api.transport.Connection;
import wallctl.api.transport.Transport;

@Timeout(60)
class TcpTransportTest {
  private final Transport transport = new TcpTransport();
  private final byte[] buffer = new byte[16];
  private ServerSocket gateway;
  private String port;

  @BeforeEach
  void listen() throws IOException {
    gateway = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"));
    port = "tcp://127.0.0.1:" + gateway.getLocalPort();
  }

  @AfterEach
  void stop() throws IOException {
    gateway.close();
  }

  @Test
  void bytesCrossBothWaysUntilTheGatewayHangsUp() throws IOException {
    try (Connection connection = transport.open(port, 9600)) {
      try (Socket far = gateway.accept()) {
        connection.write(new byte[] {6, -1});
        assertThat(far.getInputStream().readNBytes(2)).containsExactly(6, -1);
        far.getOutputStream().write(7);
        assertThat(connection.read(buffer)).isEqualTo(1);
        assertThat(buffer[0]).isEqualTo((byte) 7);
      }
      assertThatThrownBy(() -> connection.read(buffer))
          .hasMessageContaining("the gateway closed it");
    }
  }

  @Test
  void aSocketThatStaysSilentAfterAWriteIsResetAndReplaced() throws IOException {
    try (Connection connection = impatient();
        Socket halfOpen = gateway.accept()) {
      connection.write(new byte[] {1});
      assertThat(halfOpen.getInputStream().read()).isEqualTo(1);
      for (int i = 0; i < 10; i++) {
        assertThat(connection.read(buffer)).isZero();
      }

      assertThatThrownBy(() -> halfOpen.getInputStream().read())
          .isInstanceOf(SocketException.class);
      try (Socket fresh = gateway.accept()) {
        connection.write(new byte[] {2});
        assertThat(fresh.getInputStream().read()).isEqualTo(2);
      }
    }
  }

  @Test
  void aSilentLinkWhoseGatewayIsGoneIsLost() throws IOException {
    try (Connection connection = impatient();
        Socket halfOpen = gateway.accept()) {
      gateway.close();
      connection.write(new byte[] {1});

      assertThatThrownBy(
              () -> {
                while (halfOpen.isConnected()) {
                  connection.read(buffer);
                }
              })
          .hasMessageContaining("Cannot connect to " + port);
    }
  }

  @Test
  void theSocketHasNoNagleDelayAndKeepsAlive() throws IOException {
    try (Socket socket = address().connect()) {
      assertThat(socket.getTcpNoDelay()).isTrue();
      assertThat(socket.getKeepAlive()).isTrue();
    }
  }

  @Test
  void theBackOffGrowsIsJitteredAndStaysUnderASecond() {
    assertThat(transport.retryDelay(1).toMillis()).isBetween(50L, 100L);
    Set<Long> late =
        IntStream.range(0, 100)
            .mapToObj(i -> transport.retryDelay(Integer.MAX_VALUE - i).toMillis())
            .collect(Collectors.toSet());
    assertThat(late).hasSizeGreaterThan(10).allMatch(millis -> millis >= 400 && millis <= 800);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"tcp://host", "tcp:host:1", "tcp://host:0", "tcp://host:65536", "tcp://:4001"})
  void aMisspeltPortIsInvalid(String misspelt) {
    assertThatThrownBy(() -> transport.identify(misspelt))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("tcp://HOST:PORT");
  }

  private Connection impatient() throws IOException {
    return new TcpConnection(address(), Duration.ofMillis(80));
  }

  private Gateway address() {
    return new Gateway(
        port, InetSocketAddress.createUnresolved("127.0.0.1", gateway.getLocalPort()));
  }
}
