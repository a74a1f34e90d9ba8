package wallctl.commissioning;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import wallctl.api.Failure;
import wallctl.api.Result;
import wallctl.api.driver.Splicer;

/**
 * The service that spreads one picture over a wall of several outputs.
 *
 * <p>The parts of the wall go to the outputs in order, row by row from the top left.
 */
@ProviderType
public interface Splicing {
  /**
   * Works out a splice, and sends only reads.
   *
   * @param columns the width of each column of the wall, in pixels
   * @param rows the height of each row
   * @param preset the preset to change; else the current one
   * @throws Failure if the unit cannot splice, or not this wall, or does not answer
   */
  Report rehearse(String device, List<Integer> columns, List<Integer> rows, OptionalInt preset);

  /**
   * Works out a splice as {@link #rehearse} does, sends it and reads it back. Once a command may
   * have been sent, a failure is reported and not thrown.
   */
  Report splice(
      String device,
      List<Integer> columns,
      List<Integer> rows,
      OptionalInt preset,
      Consumer<String> progress);

  /**
   * A splice, and how it ended.
   *
   * @param result its outcome, with any advice
   * @param plan what each output shows, and the commands for that
   */
  record Report(Result result, Splicer.Plan plan) {}
}
