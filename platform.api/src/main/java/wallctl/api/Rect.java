package wallctl.api;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wallctl.text.Words;

/**
 * A rectangle of pixels, written {@code WIDTHxHEIGHT+X+Y}.
 *
 * @param width its width
 * @param height its height
 * @param x its left edge
 * @param y its top edge
 */
public record Rect(int width, int height, int x, int y) {
  private static final Pattern FORM =
      Pattern.compile("(\\d{1,9})x(\\d{1,9})(?:\\+(\\d{1,9})\\+(\\d{1,9})|@\\d+)?");

  /**
   * Reads a rectangle. A size such as {@code 1920x1080} and a format such as {@code 1920x1080@60}
   * give the rectangle that they fill.
   *
   * @throws Failure if the text is none of these
   */
  public static Rect parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw Failure.invalid(Words.quote(text) + " is not a size that is known here.");
    }
    boolean placed = form.group(3) != null;
    return new Rect(
        Integer.parseInt(form.group(1)),
        Integer.parseInt(form.group(2)),
        placed ? Integer.parseInt(form.group(3)) : 0,
        placed ? Integer.parseInt(form.group(4)) : 0);
  }

  /** The first column to its right. */
  public int right() {
    return x + width;
  }

  /** The first row below it. */
  public int bottom() {
    return y + height;
  }

  /** Whether the other lies within this one; it may touch the edges. */
  public boolean contains(Rect other) {
    return other.x >= x && other.y >= y && other.right() <= right() && other.bottom() <= bottom();
  }

  /** Its size alone, as {@code WIDTHxHEIGHT}. */
  public String size() {
    return width + "x" + height;
  }

  @Override
  public String toString() {
    return size() + "+" + x + "+" + y;
  }
}
