package wallctl.driver.lvp86xx;

import java.util.List;
import java.util.function.IntFunction;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.api.driver.Type;

/** The values that commands and reads share. */
final class Types {
  static final Type CHANNEL = Type.number(1, 4);
  static final Type PORT = Type.number(1, 4);
  static final Type PRESET = Type.number(0, 15);
  static final Type CONFIG_MODE = Type.number(1, 7);
  static final Type PREVIEW_MODE = Type.number(0, 6);
  static final Type BRIGHTNESS = Type.level(0, 32);
  static final Type BYTE = Type.number(0, 255);
  static final Type WORD = Type.number(0, 65_535);
  static final Type CLOCK = Type.choice("crystal", "in1", "in2", "in3");
  static final Type FRAME_SYNC = Type.choice("off", "1", "2", "3", "4");
  static final Type RAMP = Type.choice("up", "down");
  static final Type AXIS = Type.choice("vertical", "horizontal");
  static final Type TRANSITION = Type.choice("cut", "1s", "2s", "3s", "4s", "5s");
  static final Type ROUTE =
      Type.choice("1=0x11", "2", "3", "4", "1-off=0x01", "2-off", "3-off", "4-off");

  static final Type FORMAT =
      Type.choice(
          "1024x768@60",
          "1024x768@75",
          "1280x1024@60",
          "1280x1024@75",
          "1600x1200@60",
          "1920x1080@50",
          "1920x1080@60");

  /** Channels from top to bottom. The codes follow no rule. */
  static final Type ORDER =
      Type.choice(
          "4-3-2-1", "4-3-1-2", "4-2-3-1", "4-2-1-3", "4-1-3-2", "4-1-2-3", // 0 to 5
          "3-4-2-1", "3-4-1-2", "3-2-4-1", "3-2-1-4", "3-1-2-4", "3-1-4-2", // 6 to 11
          "2-3-4-1", "2-3-1-4", "2-4-3-1", "2-4-1-3", "2-1-4-3", "2-1-3-4", // 12 to 17
          "1-2-3-4", "1-2-4-3", "1-3-2-4", "1-3-4-2", "1-4-3-2", "1-4-2-3"); // 18 to 23

  /** The numbers of a card's channels, and of its input ports. */
  static final List<Integer> FOUR = List.of(1, 2, 3, 4);

  /** The names of the parameters that give a value to each channel. */
  static final List<String> CHANNELS = List.of("ch1", "ch2", "ch3", "ch4");

  private Types() {}

  /** A field for each channel or port, numbered from 1. */
  static List<Field> four(IntFunction<Field> field) {
    return FOUR.stream().map(field::apply).toList();
  }

  /** The same, in four neighbouring bytes, and named by a prefix and the number. */
  static List<Field> four(String prefix, Type type, int offset) {
    return four(n -> Field.of(prefix + n, type).at(offset + n - 1));
  }

  /** A value for each channel or port, named by a prefix and the number. */
  static Values each(String prefix, IntFunction<Object> value) {
    return FOUR.stream()
        .map(n -> Values.of(prefix + n, value.apply(n)))
        .reduce(Values.none(), Values::with);
  }
}
