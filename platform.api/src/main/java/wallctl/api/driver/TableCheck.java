package wallctl.api.driver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds what is inconsistent in a family's table. */
final class TableCheck {
  private static final Pattern NAME = Pattern.compile("[a-z0-9]+([.-][a-z0-9]+)*");
  private static final Pattern VERSION = Pattern.compile("(\\d{1,4}(\\.\\d{1,4})*)?");
  private static final Set<String> OPTIONS = Set.of("address", "ack", "confirm");
  private static final Set<String> PLATFORM_KEYS =
      Set.of("name", "driver", "port", "baud", "timeout", "retries", "poll", "groups", "enabled");

  private final List<String> faults = new ArrayList<>();

  private TableCheck() {}

  static List<String> faults(Family family) {
    TableCheck check = new TableCheck();
    check.family(family);
    return check.faults;
  }

  private void family(Family family) {
    require(NAME.matcher(family.id()).matches(), "the id", "is not a lower-case name");
    require(family.baud() > 0, "the baud rate", "is not positive");
    fields("the keys", family.keys(), 0);
    for (Field key : family.keys()) {
      require(key.fallback().isPresent(), "the key " + key.name(), "has no default");
      require(!PLATFORM_KEYS.contains(key.name()), "the key " + key.name(), "is the platform's");
    }
    Set<String> seen = new HashSet<>();
    for (Operation operation : family.operations()) {
      require(seen.add(operation.toString()), operation, "is declared twice");
      require(NAME.matcher(operation.name()).matches(), operation, "is not a lower-case name");
      require(VERSION.matcher(operation.firmware()).matches(), operation, "has a bad version");
      fields(operation.toString(), operation.request(), operation.requestLength());
      fields("the reply to " + operation, operation.reply(), operation.replyLength());
    }
    family.everyday().forEach(read -> runsUnasked(family, read));
    if (!family.firmwareRead().isEmpty()) {
      runsUnasked(family, family.firmwareRead());
    }
  }

  private void runsUnasked(Family family, String read) {
    require(
        family.operations().stream()
            .filter(operation -> operation.isRead() && operation.name().equals(read))
            .anyMatch(operation -> operation.parameters().stream().allMatch(Field::isOptional)),
        read,
        "is not a read that needs no arguments");
  }

  private void fields(String owner, List<Field> fields, int length) {
    Set<String> names = new HashSet<>();
    Map<Optional<Field.Condition>, BitSet> layouts = new HashMap<>();
    for (Field field : fields) {
      String name = field.name();
      String which = (name.isEmpty() ? "a constant" : name) + " in " + owner;
      require(
          field.condition().map(it -> names.contains(it.field())).orElse(true),
          which,
          "depends on no earlier field");
      if (!name.isEmpty() || !field.isInternal()) {
        require(NAME.matcher(name).matches(), which, "is not a lower-case name");
        require(names.add(name), which, "is declared twice");
        require(!OPTIONS.contains(name), which, "has a reserved name");
      }
      require(VERSION.matcher(field.firmware()).matches(), which, "has a bad version");
      field.placed().ifPresent(place -> place(which, field.type(), place, length));
      field.placed().ifPresent(place -> claim(which, field.condition(), place, layouts));
    }
  }

  /** Takes a field's bits, among those that are taken under each condition. */
  private void claim(
      String which,
      Optional<Field.Condition> condition,
      Place place,
      Map<Optional<Field.Condition>, BitSet> layouts) {
    BitSet footprint = place.footprint();
    layouts.forEach(
        (other, taken) ->
            require(
                !footprint.intersects(taken)
                    || condition.flatMap(it -> other.filter(it::excludes)).isPresent(),
                which,
                "overlaps another field at byte " + place.offset()));
    layouts.computeIfAbsent(condition, it -> new BitSet()).or(footprint);
  }

  private void place(String which, Type type, Place place, int length) {
    require(length == 0 || place.end() <= length, which, "lies beyond the frame");
    boolean fits =
        switch (type.kind()) {
          case NUMBER, LEVEL -> place.holds(type.code(type.max()));
          case CHOICE -> type.choices().stream().allMatch(name -> place.holds(type.code(name)));
          default -> place.bits() == type.bytes() * 8;
        };
    require(fits, which, "does not fit its " + place.bits() + " bits");
  }

  private void require(boolean holds, Object subject, String fault) {
    if (!holds) {
      faults.add(subject + " " + fault);
    }
  }
}
