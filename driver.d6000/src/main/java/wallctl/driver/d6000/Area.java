package wallctl.driver.d6000;

import static wallctl.driver.d6000.Table.CARDS;
import static wallctl.driver.d6000.Table.CHANNELS;
import static wallctl.driver.d6000.Table.WINDOWS;
import static wallctl.driver.d6000.Table.broken;

import java.util.List;
import wallctl.api.Rect;
import wallctl.api.Values;

/**
 * One of the 40 rectangles in a preset.
 *
 * @param card the window card or an output card
 * @param side {@code crop} for what a channel takes from its input, {@code rect} for where it puts
 *     that
 * @param channel a window or a DVI output
 */
record Area(String card, String side, int channel) {
  /** What the window card puts out, and the output cards take their crops from. */
  static final Bounds CANVAS = new Bounds(3840, 2160, "the window card's picture");

  static final List<String> SIDES = List.of("crop", "rect");
  static final List<Area> ALL =
      CARDS.stream()
          .flatMap(
              card ->
                  CHANNELS.stream()
                      .flatMap(
                          channel -> SIDES.stream().map(side -> new Area(card, side, channel))))
          .toList();

  /** Its name in a frame about the whole preset, such as {@code out-a.crop1}. */
  String name() {
    return card + "." + nameOnCard();
  }

  /** Its name in a frame about one card, such as {@code crop1}. */
  String nameOnCard() {
    return side + channel;
  }

  /**
   * Requires that it may become a rectangle.
   *
   * @param present the areas as the unit has them, by {@link #name}; none if there is no unit
   */
  void require(String parameter, Rect rect, Status status, Values present) {
    boolean isWindow = card.equals(WINDOWS);
    boolean isCrop = side.equals("crop");
    if (isWindow && isCrop) {
      requireWindowCrop(parameter, rect, present.has(name()) ? present.rect(name()) : rect);
    } else {
      (isWindow || isCrop ? CANVAS : status.resolution(card)).require(parameter, rect);
    }
  }

  private void requireWindowCrop(String parameter, Rect rect, Rect present) {
    int lines = channel <= 2 ? 2160 : 1080;
    if (rect.bottom() > lines) {
      throw broken(
          parameter, rect, "y + height must be at most " + lines + " for window " + channel);
    } else if (rect.x() != present.x() || rect.width() != present.width()) {
      throw broken(
          parameter,
          rect,
          "a window's horizontal crop is fixed, so keep width %s and x %s"
              .formatted(present.width(), present.x()));
    }
  }
}
