package wallctl.engine;

import static wallctl.api.driver.Operation.Flag.DESTRUCTIVE;
import static wallctl.api.driver.Operation.Flag.REPEATABLE;
import static wallctl.api.driver.Operation.Flag.UNVERIFIED;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wallctl.api.driver.Family;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.text.Durations;

/** The words for an operation, which the console's help and the reference page share. */
public final class Help {
  private static final int LONGEST_LIST = 30;

  private Help() {}

  /** The sentences that follow an operation's summary. */
  public static List<String> remarks(Family family, Operation operation) {
    List<String> remarks = new ArrayList<>();
    if (operation.is(DESTRUCTIVE)) {
      remarks.add("Destructive: it needs confirmation.");
    }
    if (operation.is(UNVERIFIED)) {
      remarks.add("Unverified: the manual is unclear.");
    }
    if (!operation.precondition().isEmpty()) {
      remarks.add("Works only when " + operation.precondition() + ".");
    }
    if (!operation.firmware().isEmpty()) {
      remarks.add("Needs firmware " + operation.firmware() + ".");
    }
    remarks.addAll(operation.notes());
    if (!operation.extraTime().isZero()) {
      remarks.add("Its time-out is " + Durations.format(operation.extraTime()) + " longer.");
    }
    if (!operation.is(REPEATABLE)) {
      remarks.add("It is never retried.");
    }
    if (operation.isRead() && family.everyday().contains(operation.name())) {
      remarks.add("It is polled.");
    }
    return remarks;
  }

  /**
   * Names, range and notes of fields. Neighbours that differ only in name share a row. In a long
   * list all such fields do, and their names are folded as a shell would: {@code route.win{1..4}}.
   */
  public static List<List<String>> rows(List<Field> fields) {
    if (fields.size() > LONGEST_LIST) {
      return foldedRows(fields);
    }
    List<List<String>> rows = new ArrayList<>();
    for (Field field : fields) {
      List<String> rest = List.of(field.type().accepts(), notes(field));
      String names = field.name();
      if (!rows.isEmpty() && rows.get(rows.size() - 1).subList(1, 3).equals(rest)) {
        names = rows.remove(rows.size() - 1).get(0) + ", " + names;
      }
      rows.add(List.of(names, rest.get(0), rest.get(1)));
    }
    return rows;
  }

  private static List<List<String>> foldedRows(List<Field> fields) {
    Map<List<String>, List<String>> alike = new LinkedHashMap<>();
    for (Field field : fields) {
      alike
          .computeIfAbsent(List.of(field.type().accepts(), notes(field)), rest -> new ArrayList<>())
          .add(field.name());
    }
    List<List<String>> rows = new ArrayList<>();
    alike.forEach(
        (rest, names) ->
            rows.add(List.of(String.join(", ", Braces.fold(names)), rest.get(0), rest.get(1))));
    return rows;
  }

  private static String notes(Field field) {
    return Stream.of(
            field.help(),
            field
                .fallback()
                .map(value -> "default " + value)
                .orElse(field.isOptional() ? "optional" : ""),
            field.firmware().isEmpty() ? "" : "from firmware " + field.firmware())
        .filter(note -> !note.isEmpty())
        .collect(Collectors.joining("; "));
  }
}
