package wallctl.console.shows;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wallctl.api.Failure;
import wallctl.api.Rect;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.api.driver.Type;

/**
 * A wall as a user describes it: a size with a grid, or its columns and rows, or some of each.
 *
 * @param columns the width of each column
 * @param rows the height of each row
 */
record Wall(List<Integer> columns, List<Integer> rows) {
  private static final Type PIXELS =
      Type.text(
          "pixels with commas between them, such as 1920,1536,896",
          "[1-9]\\d{0,4}(, ?[1-9]\\d{0,4}){0,63}",
          "1920,1920");

  static final Field COLUMNS = Field.of("columns", PIXELS).optional();
  static final Field ROWS = Field.of("rows", PIXELS).optional();

  private static final Field SIZE = Field.of("WALL", Type.size());
  private static final Field GRID =
      Field.of("GRID", Type.text("COLUMNSxROWS, such as 3x1", "[1-9]\\d?[x*][1-9]\\d?", "3x1"));

  /**
   * Reads a description.
   *
   * @param words the wall's size and then its grid, as far as they are given
   * @throws Failure if it is incomplete, or its parts disagree
   */
  static Wall of(List<String> words, Values options) {
    Optional<Rect> size =
        words.stream().findFirst().map(word -> Rect.parse(SIZE.parse(word).toString()));
    Optional<Rect> grid =
        words.stream()
            .skip(1)
            .findFirst()
            .map(word -> Rect.parse(GRID.parse(word).toString().replace('*', 'x')));
    if (grid.isEmpty() && !options.has(COLUMNS.name()) && !options.has(ROWS.name())) {
      throw Failure.invalid(
          "Give the wall's size and its grid, as in 5760x1080 3x1, or its parts, as in columns=1920,1536,896 rows=1080.");
    }
    return new Wall(
        parts(COLUMNS.name(), options, size.map(Rect::width), grid.map(Rect::width)),
        parts(ROWS.name(), options, size.map(Rect::height), grid.map(Rect::height)));
  }

  private static List<Integer> parts(
      String name, Values options, Optional<Integer> length, Optional<Integer> count) {
    if (!options.has(name)) {
      int whole =
          length.orElseThrow(() -> Failure.invalid("Give " + name + "= too, or the wall's size."));
      int number = count.orElse(1);
      return IntStream.range(0, number)
          .mapToObj(i -> whole * (i + 1) / number - whole * i / number)
          .toList();
    }
    List<Integer> parts = Stream.of(options.text(name).split(", ?")).map(Integer::valueOf).toList();
    int sum = parts.stream().mapToInt(Integer::intValue).sum();
    if (length.orElse(sum) != sum) {
      throw Failure.invalid(
          "The %s add up to %s, but the wall has %s.".formatted(name, sum, length.orElseThrow()));
    } else if (count.orElse(parts.size()) != parts.size()) {
      throw Failure.invalid(
          "There are %s %s, but the grid has %s."
              .formatted(parts.size(), name, count.orElseThrow()));
    }
    return parts;
  }
}
