package wallctl.api.driver;

import static wallctl.api.driver.Operation.Flag.DESTRUCTIVE;
import static wallctl.api.driver.Operation.Flag.RESETS;
import static wallctl.api.driver.Operation.Flag.SETTING;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wallctl.api.Request;
import wallctl.api.Values;
import wallctl.api.driver.Inventory.Step;

/**
 * A probe, a backup and a scene for a driver that declares none. They rest on one convention: a
 * value that is read is named after the setting that sets it.
 */
final class Conventions {
  private static final String PRESET = "preset-recall";

  /** A selector with more values than this is not gone through. */
  private static final int MOST_PLACES = 256;

  private Conventions() {}

  /** The firmware read if it answers, after the first read that needs no arguments. */
  static Optional<Function<Survey, Values>> probe(Family family) {
    List<String> reads =
        family.reads().stream()
            .filter(read -> read.parameters().stream().allMatch(Field::isOptional))
            .sorted(Comparator.comparing(read -> !family.everyday().contains(read.name())))
            .map(Operation::name)
            .toList();
    return reads.stream()
        .findFirst()
        .map(
            first ->
                unit -> {
                  Values facts = unit.read(Request.of(first));
                  if (reads.contains(family.firmwareRead())) {
                    facts = unit.tryRead(Request.of(family.firmwareRead())).orElse(facts);
                  }
                  return facts.only("firmware"::equals);
                });
  }

  /** Every read at every place, and then every setting: first those that reset others. */
  static Inventory inventory(Family family) {
    Inventory inventory = new Inventory();
    Set<String> readable = new HashSet<>();
    for (Operation read : family.reads()) {
      List<Values> places = places(read.parameters());
      if (places.isEmpty()) {
        inventory.unreadable("What the read " + read.name() + " returns.");
      }
      for (Values place : places) {
        UnaryOperator<String> naming = name -> place.has(name) ? "" : name + suffix(read, place);
        inventory.page(at(read, place), naming);
        read.reply().forEach(field -> readable.add(naming.apply(field.name())));
      }
    }
    for (Operation setting : settings(family)) {
      List<Step> steps =
          steps(setting)
              .filter(step -> family.reads().isEmpty() || readable.containsAll(step.names()))
              .toList();
      steps.forEach(inventory::step);
      if (steps.isEmpty()) {
        inventory.unreadable("What " + setting.name() + " sets.");
      }
    }
    return inventory;
  }

  /** The preset, and each other setting of an everyday state that resets nothing. */
  static List<Request> scene(Family family, Values everyday) {
    return settings(family).stream()
        .filter(setting -> !setting.is(RESETS) || setting.name().equals(PRESET))
        .flatMap(Conventions::steps)
        .filter(step -> step.names().stream().allMatch(everyday::has))
        .flatMap(step -> step.commands().apply(Values.none(), everyday).stream())
        .toList();
  }

  /** The settings, first those that reset others. A destructive one may change the address. */
  private static List<Operation> settings(Family family) {
    return family.commands().stream()
        .filter(
            command -> command.is(SETTING) && !command.is(DESTRUCTIVE) && !kept(command).isEmpty())
        .sorted(Comparator.comparing(command -> !command.is(RESETS)))
        .toList();
  }

  private static Stream<Step> steps(Operation setting) {
    return places(setting.parameters().stream().filter(Field::isSelector).toList()).stream()
        .map(place -> step(setting, place));
  }

  private static Step step(Operation setting, Values place) {
    List<String> kept = kept(setting);
    Map<String, String> parameters = new LinkedHashMap<>();
    kept.forEach(
        name ->
            parameters.put(
                setting.name() + (kept.size() == 1 ? "" : "." + name) + suffix(setting, place),
                name));
    boolean leading = setting.parameters().get(0).name().equals(kept.get(0)) && kept.size() == 1;
    return Step.of(
            List.copyOf(parameters.keySet()),
            (present, wanted) -> {
              List<String> arguments = new ArrayList<>();
              parameters.forEach(
                  (name, parameter) ->
                      arguments.add((leading ? "" : parameter + "=") + wanted.get(name)));
              arguments.addAll(at(setting, place).arguments());
              return List.of(Request.of(setting.name(), arguments));
            })
        .disturbing(name -> setting.is(RESETS) || setting.outdates(name));
  }

  private static List<String> kept(Operation setting) {
    return setting.parameters().stream()
        .filter(field -> !field.isSelector() && field.fallback().isEmpty())
        .map(Field::name)
        .toList();
  }

  /** Every combination of values that some parameters can have; none if they cannot be counted. */
  private static List<Values> places(List<Field> parameters) {
    List<Values> places = List.of(Values.none());
    for (Field parameter : parameters) {
      List<?> values = values(parameter.type());
      if (!values.isEmpty() || !parameter.isOptional()) {
        places =
            places.stream()
                .flatMap(place -> values.stream().map(value -> place.with(parameter.name(), value)))
                .toList();
      }
    }
    // A selector that may be left out, and then has no default, is also asked for without it.
    boolean open =
        !parameters.isEmpty()
            && parameters.stream()
                .allMatch(field -> field.isOptional() && field.fallback().isEmpty());
    return open
        ? Stream.concat(Stream.of(Values.none()), places.stream()).distinct().toList()
        : places;
  }

  private static List<?> values(Type type) {
    if (type.kind() == Type.Kind.CHOICE) {
      return type.choices();
    }
    return type.kind() == Type.Kind.NUMBER && (long) type.max() - type.min() < MOST_PLACES
        ? IntStream.rangeClosed(type.min(), type.max()).boxed().toList()
        : List.of();
  }

  private static Request at(Operation operation, Values place) {
    return Request.of(
        operation.name(),
        place.asMap().keySet().stream().map(name -> name + "=" + place.get(name)).toList());
  }

  /** A place as it follows a value's name, where a default goes unnamed. */
  private static String suffix(Operation operation, Values place) {
    return operation.parameters().stream()
        .filter(
            field ->
                place.has(field.name())
                    && !field.fallback().equals(Optional.of(place.get(field.name()))))
        .map(field -> "." + place.get(field.name()))
        .collect(Collectors.joining());
  }
}
