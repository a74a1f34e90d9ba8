package wallctl.driver.d6000;

import static wallctl.driver.d6000.Table.broken;

import java.util.List;
import wallctl.api.Rect;
import wallctl.api.Values;
import wallctl.api.driver.Exchange;

/**
 * A limit on rectangles.
 *
 * @param area what a rectangle must lie within
 * @param what the limit's name in a message
 */
record Bounds(Rect area, String what) {
  Bounds(int width, int height, String what) {
    this(new Rect(width, height, 0, 0), what);
  }

  /** Requires a rectangle to lie within the limit, whose edges it may touch. */
  void require(String parameter, Rect rect) {
    require(parameter, rect, area.contains(rect), "it must lie within");
  }

  /** Requires a rectangle to be no larger than the limit, wherever it lies. */
  void requireSize(String parameter, Rect rect) {
    require(
        parameter,
        rect.size(),
        area.contains(Rect.parse(rect.size())),
        "it must be no larger than");
  }

  private void require(String parameter, Object value, boolean holds, String rule) {
    if (!holds) {
      throw broken(parameter, value, rule + " " + what + ", " + area.size());
    }
  }

  static void requireNotEmpty(String parameter, Rect rect) {
    if (isEmpty(rect)) {
      throw broken(parameter, rect, "it must not be empty");
    }
  }

  /** Names the empty rectangles that a command has sent, as it must where a restore uses it. */
  static void adviseOfEmpty(Exchange unit, Values rects) {
    List<String> empty =
        rects.asMap().keySet().stream().filter(name -> isEmpty(rects.rect(name))).toList();
    if (!empty.isEmpty()) {
      unit.advise("An empty rectangle may show nothing: " + String.join(", ", empty) + ".");
    }
  }

  private static boolean isEmpty(Rect rect) {
    return rect.width() == 0 || rect.height() == 0;
  }
}
