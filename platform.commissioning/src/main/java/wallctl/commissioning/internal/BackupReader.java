package wallctl.commissioning.internal;

import static wallctl.commissioning.internal.BackupWriter.DRIVER;
import static wallctl.commissioning.internal.BackupWriter.FORMAT;
import static wallctl.commissioning.internal.BackupWriter.READ_ONLY;
import static wallctl.commissioning.internal.BackupWriter.VALUES;
import static wallctl.commissioning.internal.BackupWriter.VERSION;

import com.fasterxml.jackson.core.JsonToken;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import wallctl.api.Device;
import wallctl.api.Failure;
import wallctl.api.Values;
import wallctl.api.driver.Field;
import wallctl.text.Words;

/** Checks the whole of a backup against the device that it is meant for. */
final class BackupReader {
  private final Node root;
  private final Device device;
  private final Catalogue catalogue;

  private BackupReader(Node root, Device device, Catalogue catalogue) {
    this.root = root;
    this.device = device;
    this.catalogue = catalogue;
  }

  /**
   * The settings in a file.
   *
   * @throws Failure that gives the place of the first mistake
   */
  static Snapshot read(Path file, Device device, Catalogue catalogue) {
    return new BackupReader(Node.read(file), device, catalogue).snapshot();
  }

  private Snapshot snapshot() {
    requireFormat(member(VERSION));
    Node driver = member(DRIVER);
    if (!Words.fold(driver.text()).equals(catalogue.family().id())) {
      throw driver.mistake(
          "This backup is for the driver %s, but %s has the driver %s."
              .formatted(Words.quote(driver.text()), device.name(), catalogue.family().id()));
    }
    Map<String, Node> entries = entries(VALUES);
    Map<String, Object> values = new LinkedHashMap<>();
    entries.forEach((name, entry) -> values.put(name, value(name, entry)));
    Map<String, Object> readOnly = new LinkedHashMap<>();
    if (root.members().containsKey(READ_ONLY)) {
      entries(READ_ONLY).forEach((name, entry) -> readOnly.put(name, plain(entry)));
    }
    readOnly.keySet().removeAll(values.keySet());
    Snapshot snapshot =
        new Snapshot(Values.of(values), catalogue.tidy(Values.of(readOnly)), List.of());
    Values all = snapshot.all();
    entries.forEach(
        (name, entry) ->
            catalogue
                .brokenRule(name, all)
                .ifPresent(
                    why -> {
                      throw entry.mistake(name + ": " + why);
                    }));
    return snapshot;
  }

  private static void requireFormat(Node version) {
    if (!version.text().matches("[1-9]\\d*")) {
      throw version.mistake(
          VERSION + " cannot be " + Words.quote(version.text()) + ". It is a whole number from 1.");
    } else if (version.text().length() > 9 || Integer.parseInt(version.text()) > FORMAT) {
      throw version.mistake(
          "This backup has format %s, and this wallctl reads up to format %s. Use a newer wallctl."
              .formatted(Words.quote(version.text()), FORMAT));
    }
  }

  private Node member(String name) {
    return Optional.ofNullable(root.members().get(name))
        .orElseThrow(
            () -> root.mistake("This is not a wallctl backup: it has no \"" + name + "\"."));
  }

  private Map<String, Node> entries(String section) {
    Node node = member(section);
    if (node.token() != JsonToken.START_OBJECT) {
      throw node.mistake("\"" + section + "\" must be an object of named values.");
    }
    node.members()
        .forEach(
            (name, entry) -> {
              if (!entry.token().isScalarValue() || entry.token() == JsonToken.VALUE_NULL) {
                throw entry.mistake(Words.quote(name) + " must be a number or a text.");
              }
            });
    return node.members();
  }

  private Object value(String name, Node entry) {
    try {
      return catalogue.parse(name, entry.text());
    } catch (Failure e) {
      throw entry.mistake(
          catalogue.names().contains(name) ? e.getMessage() : otherKeys().orElse(e.getMessage()));
    }
  }

  /** A value that a device lacks most likely belongs to a card that its keys do not list. */
  private Optional<String> otherKeys() {
    Map<String, Node> saved =
        Optional.ofNullable(root.members().get("keys")).map(Node::members).orElse(Map.of());
    Values wider = device.settings();
    for (Field key : catalogue.family().keys()) {
      Optional<Object> value =
          Optional.ofNullable(saved.get(key.name())).flatMap(node -> key.type().parse(node.text()));
      if (value.isPresent()
          && !new Catalogue(catalogue.family(), wider.with(key.name(), value.get()))
              .names()
              .equals(catalogue.names())) {
        return Optional.of(
            "This backup is of a unit with %s=%s, but %s has %1$s=%s. Edit the device, or take what it lacks out of the file."
                .formatted(
                    key.name(), value.get(), device.name(), device.settings().get(key.name())));
      }
    }
    return Optional.empty();
  }

  private static Object plain(Node entry) {
    boolean number = entry.token().isNumeric() && entry.text().matches("-?\\d{1,9}");
    return number ? Integer.valueOf(entry.text()) : entry.text();
  }
}
