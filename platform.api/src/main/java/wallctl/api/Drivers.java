package wallctl.api;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Family;

/**
 * The service that tells which drivers are in use, and speaks their protocols with no unit.
 *
 * <p>Do not keep a {@link Family} or a {@link DeviceDriver}: it holds its driver's classes in
 * memory after the driver is replaced.
 */
@ProviderType
public interface Drivers {
  /** The drivers in use, by id, and then those that are not, each with its problem. */
  List<Entry> list();

  /**
   * What a driver declares.
   *
   * @throws Failure if no driver has that id; so do the other methods
   */
  Family family(String driver);

  /** The service that is in use for an id; several bundles may register one with the same id. */
  DeviceDriver driver(String driver);

  /**
   * The frames that a command would send. It also takes {@code address=N} and the driver's own
   * keys, and it needs every value that would have been read from the unit.
   *
   * @throws Failure if the command is invalid
   */
  List<byte[]> commandFrames(String driver, Request command);

  /** The frames that a read would send, as for {@link #commandFrames}. */
  List<byte[]> readFrames(String driver, Request read);

  /**
   * What a frame can mean, likeliest first. There are several meanings where a protocol's replies
   * do not say what they answer.
   *
   * @throws Failure if the bytes are not one valid frame, or mean nothing that the driver declares
   */
  List<Meaning> decode(String driver, byte[] frame);

  /**
   * A driver, or a file that should have been one.
   *
   * @param id the driver's id, or the file's name if it has none
   * @param version the version of its bundle; may be empty
   * @param title what it controls; may be empty
   * @param source the file that it came from
   * @param problem why it is not in use; empty if it is
   */
  record Entry(String id, String version, String title, String source, String problem) {}

  /**
   * One meaning of a frame.
   *
   * @param kind {@code command}, {@code read}, {@code reply} or {@code refusal}
   * @param name the command or read; empty for a refusal that does not name it
   * @param values the arguments or the values read, with the frame's {@code address} and {@code
   *     ack}
   */
  record Meaning(String kind, String name, Values values) {}
}
