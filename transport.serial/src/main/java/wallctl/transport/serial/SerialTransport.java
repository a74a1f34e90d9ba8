package wallctl.transport.serial;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import wallctl.api.Port;
import wallctl.api.transport.Connection;
import wallctl.api.transport.Transport;

/** Opens {@code /dev/ttyUSB0}, a link to it, {@code COM12} or {@code usb:VID:PID[:SERIAL]}. */
@Component
public final class SerialTransport implements Transport {
  private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+-]+:.*");
  private static final boolean WINDOWS = File.separatorChar == '\\';

  private final OpenPorts open = new OpenPorts();

  @Override
  public boolean handles(String port) {
    return UsbIdentity.isOne(port) || !SCHEME.matcher(port).matches();
  }

  @Override
  public String identify(String port) {
    try {
      return resolve(port);
    } catch (IOException absent) {
      return port;
    }
  }

  @Override
  public Connection open(String port, int baud) throws IOException {
    String device = resolve(port);
    SerialPort serial;
    try {
      serial = SerialPort.getCommPort(device);
    } catch (SerialPortInvalidPortException e) {
      throw new IOException(Trouble.missing(port), e);
    }
    serial.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    serial.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
    // No time-outs: jSerialComm rounds them to 100 ms, and the platform keeps its own.
    serial.setComPortTimeouts(
        SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, 0, 0);
    if (!open.claim(device)) {
      throw new IOException(
          "The port " + port + " is in use by another device, or is still being closed.");
    } else if (!serial.openPort(0)) {
      open.release(device);
      throw new IOException(Trouble.of(port, baud, serial.getLastErrorCode(), WINDOWS));
    }
    return new SerialConnection(port, serial, () -> open.release(device));
  }

  @Override
  public List<Port> ports() {
    return Stream.of(SerialPort.getCommPorts())
        .map(
            port ->
                new Port(
                    WINDOWS ? port.getSystemPortName() : port.getSystemPortPath(),
                    UsbIdentity.format(
                        port.getVendorID(), port.getProductID(), port.getSerialNumber()),
                    port.getPortDescription(),
                    List.of()))
        .sorted(Comparator.comparing(Port::name))
        .toList();
  }

  /** The device that a port stands for now. Given a missing path, jSerialComm would guess one. */
  private String resolve(String port) throws IOException {
    String name = UsbIdentity.isOne(port) ? UsbIdentity.parse(port).findAmong(ports()) : port;
    if (WINDOWS) {
      return name.substring(name.lastIndexOf('\\') + 1).toUpperCase(Locale.ROOT);
    }
    Path device;
    try {
      device = (name.contains("/") ? Path.of(name) : Path.of("/dev", name)).toRealPath();
    } catch (AccessDeniedException e) {
      throw new IOException(Trouble.forbidden(port), e);
    } catch (IOException | InvalidPathException e) {
      throw new IOException(Trouble.missing(port), e);
    }
    if (!Files.readAttributes(device, BasicFileAttributes.class).isOther()) {
      throw new IOException(Trouble.notSerial(port));
    }
    return device.toString();
  }
}
