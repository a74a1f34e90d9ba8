package wallctl.console;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import wallctl.text.Words;

/** Rows of text in aligned columns. */
public final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  /** Adds a row. Control characters are spelt out. */
  public Table row(Object... cells) {
    rows.add(Stream.of(cells).map(cell -> Words.printable(cell.toString())).toList());
    return this;
  }

  /** The lines, each after an indent. */
  public List<String> lines(String indent) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size() - 1; i++) {
        widths[i] = Math.max(widths[i], width(row.get(i)));
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int i = 0; i < row.size(); i++) {
        line.append(row.get(i)).append(" ".repeat(Math.max(0, widths[i] - width(row.get(i)) + 2)));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  /** The lines. */
  public List<String> lines() {
    return lines("");
  }

  private static int width(String text) {
    return text.codePoints().map(Table::columns).sum();
  }

  /** East Asian characters and emoji take two columns, and accents none. */
  private static int columns(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFF01 && c <= 0xFF60);
    return wide || c >= 0x1F300 ? 2 : 1;
  }
}
