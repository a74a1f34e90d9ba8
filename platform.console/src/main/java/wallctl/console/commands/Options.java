package wallctl.console.commands;

import java.util.List;
import wallctl.api.Device;
import wallctl.api.Values;
import wallctl.api.driver.Field;

/** What commands in other packages need of {@link Arguments}. */
public final class Options {
  private Options() {}

  /** The values of the options among some words, with their defaults. */
  public static Values among(List<String> words, Field... options) {
    return Arguments.options(words, options);
  }

  /** The words that are no options. */
  public static List<String> others(List<String> words) {
    return words.stream().filter(word -> !Arguments.isNamed(word)).toList();
  }

  /** Every device, every group and {@code all}. */
  public static List<String> targets(List<Device> devices) {
    return Arguments.targets(devices);
  }
}
