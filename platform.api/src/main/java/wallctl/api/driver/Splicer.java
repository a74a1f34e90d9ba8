package wallctl.api.driver;

import java.util.List;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ConsumerType;
import wallctl.api.Failure;
import wallctl.api.Rect;
import wallctl.api.Request;
import wallctl.api.Values;

/** Works out how a unit spreads one picture over a wall. It keeps no state. */
@ConsumerType
@FunctionalInterface
public interface Splicer {
  /**
   * Gives each part of a wall to an output.
   *
   * @param panels the parts, which tile the wall row by row
   * @param preset the preset to change; else the current one
   * @throws Failure if the wall breaks one of the unit's limits
   */
  Plan plan(Survey unit, Rect wall, List<Rect> panels, OptionalInt preset);

  /**
   * What one output shows.
   *
   * @param name the output, as people call it
   * @param panel its part of the wall
   * @param crop its part of the source
   * @param window where that lies in its own picture
   */
  record Output(String name, Rect panel, Rect crop, Rect window) {
    /**
     * An output that shows its panel's share of a source at its top left. Neighbours round their
     * common edge alike, so no pixel is lost or doubled.
     */
    public static Output of(String name, Rect panel, Rect wall, Rect source) {
      int left = scaled(panel.x(), wall.width(), source.width());
      int top = scaled(panel.y(), wall.height(), source.height());
      int right = scaled(panel.right(), wall.width(), source.width());
      int bottom = scaled(panel.bottom(), wall.height(), source.height());
      return new Output(
          name,
          panel,
          new Rect(right - left, bottom - top, left, top),
          new Rect(panel.width(), panel.height(), 0, 0));
    }

    private static int scaled(int edge, int from, int to) {
      return (int) Math.round((double) edge * to / from);
    }
  }

  /**
   * A splice.
   *
   * @param source the picture that the crops tile
   * @param preset the preset that it changes
   * @param outputs one for each panel
   * @param commands what applies it; the first that fails stops the rest
   * @param cleanup what follows those, even if one has failed
   * @param expected what the unit should then have, named as in its {@link Inventory}
   * @param warning what the user should know before it is applied; may be empty
   */
  record Plan(
      Rect source,
      int preset,
      List<Output> outputs,
      List<Request> commands,
      List<Request> cleanup,
      Values expected,
      String warning) {
    /** Copies the lists. */
    public Plan {
      outputs = List.copyOf(outputs);
      commands = List.copyOf(commands);
      cleanup = List.copyOf(cleanup);
    }
  }
}
