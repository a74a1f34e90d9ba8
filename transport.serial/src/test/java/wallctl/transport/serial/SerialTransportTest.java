package wallctl.transport.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.api.Failure;
import wallctl.api.Port;
import wallctl.api.transport.Transport;

class SerialTransportTest {
  private static final List<Port> PLUGGED =
      List.of(
          port("/dev/ttyUSB0", "usb:0403:6001:A50285BI"),
          port("/dev/ttyUSB1", "usb:0403:6001:A50285BIX"),
          port("/dev/ttyUSB2", "usb:1a86:7523"),
          port("/dev/ttyS0", ""));

  private final Transport transport = new SerialTransport();

  @Test
  void anAdapterIsFoundByItsIdentityUnderWhateverNumberItHas() throws IOException {
    UsbIdentity adapter = UsbIdentity.parse("USB:0403:6001:a50285bi");

    assertThat(adapter.findAmong(PLUGGED)).isEqualTo("/dev/ttyUSB0");
    assertThat(
            adapter.findAmong(
                List.of(port("/dev/ttyUSB7", UsbIdentity.format(0x403, 0x6001, "A50285BI")))))
        .isEqualTo("/dev/ttyUSB7");
    assertThat(UsbIdentity.parse("usb:1A86:7523").findAmong(PLUGGED)).isEqualTo("/dev/ttyUSB2");
  }

  @Test
  void anIdentityThatFitsNoneOrSeveralOpensNothing() {
    assertThatThrownBy(() -> UsbIdentity.parse("usb:0403:6001").findAmong(PLUGGED))
        .hasMessageContaining("fits /dev/ttyUSB0, /dev/ttyUSB1");
    assertThatThrownBy(() -> UsbIdentity.parse("usb:0403:6010").findAmong(PLUGGED))
        .hasMessageContaining("is plugged in");
    assertThatThrownBy(() -> transport.identify("usb:403"))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("usb:VID:PID");
  }

  @ParameterizedTest
  @CsvSource({
    "2, false, does not exist",
    "13, false, dialout",
    "11, false, in use",
    "16, false, in use",
    "5, true, in use",
    "22, false, system error 22"
  })
  void eachCauseHasItsOwnSentence(int code, boolean windows, String words) {
    assertThat(Trouble.of("p", 9600, code, windows)).contains(words);
  }

  @Test
  void anOrdinaryFileIsNeverWrittenTo(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("notes"), "text");

    assertThatThrownBy(() -> transport.open(file.toString(), 9600))
        .hasMessageContaining("is not a serial port");
  }

  @Test
  void aPortWithAnotherSchemeIsLeftToOtherTransports() {
    assertThat(
            List.of(
                "COM12",
                "\\\\.\\COM3",
                "/dev/serial/by-path/pci-0000:00:14.0-usb-0:1",
                "usb:0403:6001"))
        .allMatch(transport::handles);
    assertThat(List.of("sim:a", "tcp://a:1")).noneMatch(transport::handles);
  }

  private static Port port(String name, String identity) {
    return new Port(name, identity, "", List.of());
  }
}
