package wallctl.commissioning.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import wallctl.api.Failure;
import wallctl.api.Values;
import wallctl.api.driver.Family;
import wallctl.api.driver.Field;
import wallctl.api.driver.Inventory;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Type;
import wallctl.text.Words;

/** The values that a backup of one device can hold: where each is read, and what it may be. */
final class Catalogue {
  private final Family family;
  private final Inventory inventory;
  private final Map<String, Type> types = new LinkedHashMap<>();
  private final Map<Inventory.Page, Set<String>> pages = new LinkedHashMap<>();
  private final Set<String> written = new HashSet<>();
  private final Map<String, List<Inventory.Rule>> rules;

  Catalogue(Family family, Values keys) {
    this.family = family;
    this.inventory = family.inventory(keys);
    this.rules = inventory.rules().stream().collect(Collectors.groupingBy(Inventory.Rule::name));
    inventory.pages().forEach(this::add);
    for (Inventory.Step step : inventory.steps()) {
      written.addAll(step.names());
      step.names().stream()
          .filter(name -> !types.containsKey(name))
          .forEach(name -> parameter(name).ifPresent(field -> types.put(name, field.type())));
    }
  }

  Family family() {
    return family;
  }

  Inventory inventory() {
    return inventory;
  }

  /** Whether the unit can be asked. If not, all that is known is what it last confirmed. */
  boolean isReadable() {
    return !pages.isEmpty();
  }

  Set<String> names() {
    return types.keySet();
  }

  /** The pages that hold any of some values. */
  List<Inventory.Page> pagesOf(Predicate<String> names) {
    return pages.entrySet().stream()
        .filter(page -> page.getValue().stream().anyMatch(names))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The values that belong in a backup, each in its one spelling. */
  Values tidy(Values values) {
    Map<String, Object> tidy = new LinkedHashMap<>(values.only(types::containsKey).asMap());
    tidy.replaceAll((name, value) -> defined(name, value).orElse(value));
    return Values.of(tidy);
  }

  /**
   * The value that a file means by some text.
   *
   * @throws Failure if a restore cannot set it so
   */
  Object parse(String name, String text) {
    Type type = types.get(name);
    if (type == null) {
      throw Failure.invalid(
          "This device has no value %s.%s"
              .formatted(Words.quote(name), Words.suggestion(name, names())));
    } else if (!written.contains(name)) {
      throw Failure.invalid(name + " can be read but not written, so it belongs under read-only.");
    }
    return Field.of(name, type).parse(text);
  }

  /** Whether a restore can set one of some values as they have it. */
  boolean isRestorable(String name, Values values) {
    return written.contains(name) && isDefined(name, values) && brokenRule(name, values).isEmpty();
  }

  /** Why one of some values is beyond a limit, if it is. */
  Optional<String> brokenRule(String name, Values values) {
    try {
      for (Inventory.Rule rule : rules.getOrDefault(name, List.of())) {
        if (rule.others().stream().allMatch(other -> isDefined(other, values))) {
          rule.check().accept(values);
        }
      }
      return Optional.empty();
    } catch (Failure broken) {
      return Optional.of(broken.getMessage());
    }
  }

  private boolean isDefined(String name, Values values) {
    return values.has(name) && defined(name, values.get(name)).isPresent();
  }

  private Optional<Object> defined(String name, Object value) {
    return Optional.ofNullable(types.get(name))
        .filter(type -> type.defines(value))
        .flatMap(type -> type.parse(value.toString()));
  }

  private void add(Inventory.Page page) {
    Set<String> names = new HashSet<>();
    for (Field field : family.read(page.read().name()).reply()) {
      String name = field.isInternal() ? "" : page.naming().apply(field.name());
      if (!name.isEmpty()) {
        names.add(name);
        types.put(name, field.type());
      }
    }
    pages.put(page, names);
  }

  /** A value that no read returns is named after its command, and then any parameter. */
  private Optional<Field> parameter(String name) {
    for (Operation command : family.commands()) {
      List<Field> set =
          command.parameters().stream()
              .filter(field -> !field.isSelector() && field.fallback().isEmpty())
              .toList();
      for (Field field : set) {
        if ((name + ".")
            .startsWith(command.name() + (set.size() == 1 ? "" : "." + field.name()) + ".")) {
          return Optional.of(field);
        }
      }
    }
    return Optional.empty();
  }
}
