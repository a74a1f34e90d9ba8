package wallctl.api.driver;

import java.time.Duration;
import org.osgi.annotation.versioning.ProviderType;
import wallctl.api.Failure;
import wallctl.api.Values;

/**
 * What the platform lends a {@link Procedure}: blocking calls to one unit, with time-outs and
 * retries taken care of. A call that the unit refuses or does not answer throws {@link Failure}.
 *
 * <p>There is no unit to ask when frames are only being printed, or when the address reaches
 * several units. {@link #lookUp} then gives no values, and {@link #transmit} asks the user for
 * those that are missing.
 */
@ProviderType
public interface Exchange {
  /**
   * Sends the frame of the running operation and waits for its answer.
   *
   * @param values a value for each of its fields; an {@code address} overrides the device's
   * @return the values of a read, with its internal fields; none for a command
   */
  Values transmit(Values values);

  /**
   * Makes the firmware check of {@link #transmit} without sending, so that a procedure with several
   * frames can check them all before it sends the first.
   *
   * @param values the arguments of the frame, with any selector that the firmware read takes
   * @throws Failure if the firmware is known to be too old for them
   */
  void requireFirmware(Values values);

  /**
   * Carries out another command, with its procedure. Defaults are filled in; nothing is checked.
   */
  void send(String command, Values arguments);

  /** Carries out a read, with its procedure, and gives its values with its internal fields. */
  Values read(String read, Values arguments);

  /** As {@link #read}, but gives no values when there is no unit to ask. */
  Values lookUp(String read, Values arguments);

  /**
   * As {@link #lookUp}, for facts that hold while a unit stays switched on, such as its firmware.
   * The unit is asked once for each time that it comes online. If it refuses or does not answer,
   * that is remembered too, as no values.
   */
  Values recall(String read, Values arguments);

  /** Whether there is a unit to ask. */
  boolean canRead();

  /**
   * Whether the unit left its last request unanswered, so that a time-out most likely means that it
   * is still off.
   */
  boolean wasSilent();

  /** Whether this is the only device on its line. */
  boolean isAlone();

  /** The device's {@code address} and {@code ack}, and the driver's own keys. */
  Values settings();

  /** Waits, while other devices use the line. A procedure may take five minutes in all. */
  void pause(Duration time);

  /**
   * Reads an argument again against a narrower type, so that a percentage follows the range that
   * the unit has now.
   *
   * @param parameter the argument's name
   * @param type what the unit accepts now
   * @param why a sentence that explains the narrower type, for the message if it does not fit
   */
  Object narrow(String parameter, Type type, String why);

  /**
   * Says what the running setting sets, where its arguments do not: one may stand for several
   * values, or depend on what the unit has. Call it before the first change is sent.
   *
   * @param values named and spelt as a read returns them; the platform adds the selectors
   */
  void willSet(Values values);

  /** Changes a key in the device's file, for a command that has changed the unit's address. */
  void store(String key, Object value);

  /** Adds a sentence to the result, such as advice to restart the unit. */
  void advise(String sentence);
}
