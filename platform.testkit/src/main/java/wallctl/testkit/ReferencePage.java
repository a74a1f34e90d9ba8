package wallctl.testkit;

import static wallctl.api.driver.Operation.Flag.UNVERIFIED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Family;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.engine.Help;

/** A driver's reference page in Markdown, made from its table. */
public final class ReferencePage {
  private static final String REWRITE = "wallctl.rewrite";

  private final Family family;
  private final StringBuilder page = new StringBuilder();

  private ReferencePage(Family family) {
    this.family = family;
  }

  /**
   * Checks that a file holds the driver's page. With the system property {@code wallctl.rewrite}
   * set, writes it first.
   *
   * @throws AssertionError if the file is missing or stale
   */
  public static void check(DeviceDriver driver, Path file) throws IOException {
    String page = new ReferencePage(driver.family()).render();
    if (System.getProperty(REWRITE) != null) {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.writeString(file, page);
    }
    if (!Files.exists(file) || !Files.readString(file).replace("\r\n", "\n").equals(page)) {
      throw new AssertionError(
          file + " is stale. Run this test with -D" + REWRITE + " to write it.");
    }
  }

  private String render() {
    block("# " + family.id() + ": " + family.title());
    block(
        "<!-- Generated from the driver's table. Its tests rewrite this page when run with -D"
            + REWRITE
            + ". -->");
    block(
        family.baud()
            + " baud, 8N1."
            + (family.broadcastAddress().isPresent()
                ? " Address "
                    + family.broadcastAddress().getAsInt()
                    + " reaches every unit of the family on the line."
                : ""));
    table("Key", Stream.concat(Stream.of(family.address()), family.keys().stream()).toList());
    block("## Commands");
    overview(family.commands());
    family.commands().forEach(this::operation);
    block("## Reads");
    if (family.reads().isEmpty()) {
      block("None. The unit is never polled, and its state is what it last confirmed.");
    } else {
      overview(family.reads());
      family.reads().forEach(this::operation);
    }
    list(
        "Unverified",
        family.operations().stream()
            .filter(operation -> operation.is(UNVERIFIED))
            .map(
                operation ->
                    "The "
                        + (operation.isRead() ? "read `" : "command `")
                        + operation.name()
                        + "`.")
            .toList());
    list("Rulings", family.rulings());
    list("What the manual lacks", family.gaps());
    return page.toString().stripTrailing() + "\n";
  }

  private void overview(List<Operation> operations) {
    StringJoiner table =
        new StringJoiner("\n").add("| Opcode | Name | Does |").add("|---|---|---|");
    operations.forEach(o -> table.add(row(family.code(o), "`" + o.name() + "`", o.summary())));
    block(table.toString());
  }

  private void operation(Operation operation) {
    block("### " + (operation.isRead() ? "read " : "") + operation.name());
    String verb = operation.isRead() ? "read" : "send";
    block(
        "```\n%s DEVICE %s\n%s stage %s\n```"
            .formatted(verb, operation.usage(), verb, operation.example()));
    block(operation.summary() + ". " + String.join(" ", Help.remarks(family, operation)));
    table("Parameter", operation.parameters());
    table("Value", operation.reply().stream().filter(field -> !field.isInternal()).toList());
  }

  private void table(String kind, List<Field> fields) {
    if (!fields.isEmpty()) {
      StringJoiner table =
          new StringJoiner("\n").add(row(kind, "Range", "Notes")).add("|---|---|---|");
      Help.rows(fields)
          .forEach(
              row ->
                  table.add(
                      row("`" + row.get(0).replace(", ", "`, `") + "`", row.get(1), row.get(2))));
      block(table.toString());
    }
  }

  private static String row(String... cells) {
    return Stream.of(cells)
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |"));
  }

  private void list(String heading, List<String> items) {
    if (!items.isEmpty()) {
      block("## " + heading);
      block(items.stream().map(item -> "- " + item).collect(Collectors.joining("\n")));
    }
  }

  private void block(String text) {
    page.append(text.strip()).append("\n\n");
  }
}
