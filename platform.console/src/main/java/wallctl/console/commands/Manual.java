package wallctl.console.commands;

import static wallctl.api.driver.Operation.Flag.DESTRUCTIVE;
import static wallctl.api.driver.Operation.Flag.UNVERIFIED;

import java.util.ArrayList;
import java.util.List;
import wallctl.api.driver.Family;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.console.Table;
import wallctl.engine.Help;

/** A family's table as text for a terminal. */
final class Manual {
  private static final int WIDEST_COLUMN = 44;

  private Manual() {}

  static List<String> overview(Family family, List<Field> keys, String name) {
    List<String> lines =
        new ArrayList<>(
            List.of(family.id() + ": " + family.title() + ", " + family.baud() + " baud"));
    section(lines, "Commands (! destructive, ? unverified)", list(family.commands()));
    section(
        lines,
        "Reads",
        family.reads().isEmpty()
            ? List.of("  None: its state is what it last confirmed.")
            : list(family.reads()));
    section(lines, "Keys", fields(keys));
    section(lines, "For ranges, notes and an example: describe " + name + " COMMAND", List.of());
    return lines;
  }

  static List<String> pages(Family family, List<Operation> operations, String name) {
    List<String> lines = new ArrayList<>();
    for (Operation operation : operations) {
      String start = (operation.isRead() ? "read " : "send ") + name + " ";
      section(lines, start + operation.usage(), List.of("  " + operation.summary() + "."));
      Help.remarks(family, operation).forEach(remark -> lines.add("  " + remark));
      if (!operation.parameters().isEmpty()) {
        section(lines, "Parameters", fields(operation.parameters()));
      }
      if (operation.isRead()) {
        section(
            lines,
            "Values",
            fields(operation.reply().stream().filter(field -> !field.isInternal()).toList()));
      }
      section(lines, "Example", List.of("  " + start + operation.example()));
    }
    return lines;
  }

  private static void section(List<String> lines, String heading, List<String> body) {
    lines.addAll(lines.isEmpty() ? List.of(heading) : List.of("", heading));
    lines.addAll(body);
  }

  private static List<String> list(List<Operation> operations) {
    Table table = new Table();
    for (Operation operation : operations) {
      String usage = operation.usage();
      usage =
          usage.length() <= WIDEST_COLUMN
              ? usage
              : usage.substring(0, usage.lastIndexOf(' ', WIDEST_COLUMN - 4) + 1) + "...";
      table.row(
          usage,
          (operation.is(DESTRUCTIVE) ? "! " : "")
              + (operation.is(UNVERIFIED) ? "? " : "")
              + operation.summary());
    }
    return table.lines("  ");
  }

  private static List<String> fields(List<Field> fields) {
    Table table = new Table();
    for (List<String> row : Help.rows(fields)) {
      String range = row.get(1) + (row.get(2).isEmpty() ? "" : " (" + row.get(2) + ")");
      if (row.get(0).length() > WIDEST_COLUMN) {
        table.row(row.get(0)).row("", range);
      } else {
        table.row(row.get(0), range);
      }
    }
    return table.lines("  ");
  }
}
