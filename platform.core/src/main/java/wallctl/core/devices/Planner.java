package wallctl.core.devices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import wallctl.api.Device.State;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.transport.Transport;
import wallctl.core.line.Line;
import wallctl.core.line.Link;
import wallctl.core.store.Definition;
import wallctl.core.store.Names;
import wallctl.core.store.Settings;
import wallctl.engine.Dialect;
import wallctl.engine.Terms;
import wallctl.text.Words;

/** Works out, once, which device goes on which line. A line that can stay as it is, does. */
final class Planner {
  private final Map<String, Definition> definitions;
  private final Function<String, Optional<Dialect>> drivers;
  private final Transports transports;
  private final Map<String, Plan> before;
  private final Set<String> awaited;
  private final Map<String, Plan> plans = new LinkedHashMap<>();
  private final Set<Line> taken = new HashSet<>();

  /**
   * Prepares a planning.
   *
   * @param before the present plans, by the keys of the devices' names
   * @param awaited the drivers that went so lately that they may be about to come back
   */
  Planner(
      Map<String, Definition> definitions,
      Function<String, Optional<Dialect>> drivers,
      Transports transports,
      Map<String, Plan> before,
      Set<String> awaited) {
    this.definitions = definitions;
    this.drivers = drivers;
    this.transports = transports;
    this.before = before;
    this.awaited = awaited;
  }

  /** The plans; their lines are the present ones or come from the factory. */
  Map<String, Plan> plan(Function<Link, Line> newLine) {
    Map<Transports.Endpoint, List<String>> byPort = new LinkedHashMap<>();
    definitions.forEach(
        (key, definition) -> {
          Plan plan = judge(definition, before.get(key));
          plans.put(key, plan);
          try {
            byPort
                .computeIfAbsent(
                    transports.locate(definition.value("port")), any -> new ArrayList<>())
                .add(key);
          } catch (Failure e) {
            boolean misspelt = e.outcome() == Outcome.INVALID;
            if (plan.obstacle().isEmpty()) {
              plans.put(
                  key,
                  plan.hindered(
                      misspelt ? State.MISCONFIGURED : State.NO_PORT,
                      (misspelt ? definition.place("port") : "") + e.getMessage()));
            }
          }
        });
    byPort.forEach((endpoint, keys) -> share(endpoint.transport(), keys, newLine));
    return plans;
  }

  private Plan judge(Definition definition, @Nullable Plan earlier) {
    Optional<Dialect> dialect = drivers.apply(definition.driver());
    Plan plan = Plan.of(definition, dialect, Optional.empty());
    try {
      Optional<Settings> kept =
          earlier != null
                  && earlier.definition().equals(definition)
                  && (earlier.dialect().equals(dialect) || isAwaiting(plan))
              ? earlier.settings()
              : Optional.empty();
      Settings settings = kept.isPresent() ? kept.get() : Settings.of(definition, dialect);
      plan = Plan.of(definition, dialect, Optional.of(settings));
      Optional<String> clash =
          definition.groups().stream()
              .filter(group -> definitions.containsKey(Names.key(group)))
              .findFirst();
      if (clash.isPresent()) {
        return plan.hindered(
            State.MISCONFIGURED,
            definition.place("groups")
                + clash.get()
                + " is a device, so it cannot be a group too.");
      } else if (!settings.isEnabled()) {
        return plan.hindered(
            State.DISABLED, "It is disabled. To use it: edit " + definition.name() + " enabled=on");
      }
    } catch (Failure e) {
      return plan.hindered(State.MISCONFIGURED, e.getMessage());
    }
    return dialect.isPresent()
        ? plan
        : plan.hindered(
            State.NO_DRIVER,
            "The driver "
                + Words.quote(definition.driver())
                + " is not installed. Copy its jar into the home's drivers folder, or correct the name.");
  }

  private boolean isAwaiting(Plan plan) {
    return plan.dialect().isEmpty() && awaited.contains(plan.definition().driver());
  }

  /** Puts the devices of one port on one line, at the baud rate of whoever was there first. */
  private void share(Transport transport, List<String> keys, Function<Link, Line> newLine) {
    List<Plan> members = new ArrayList<>();
    List<String> wanting = new ArrayList<>();
    for (String key : keys) {
      members.add(planOf(key));
      if (wantsLine(key)) {
        wanting.add(key);
      }
    }
    if (wanting.size() > 1) {
      wanting.sort(
          Comparator.comparing((String key) -> keptLine(key, transport).isEmpty())
              .thenComparing(key -> planOf(key).definition().modified()));
    }
    Optional<Line> line =
        wanting.isEmpty() ? Optional.empty() : Optional.of(choose(transport, wanting, newLine));
    for (String key : keys) {
      Plan plan = planOf(key);
      boolean fits = wanting.contains(key) && baud(key) == line.orElseThrow().link().baud();
      if (wanting.contains(key) && !fits) {
        String first = wanting.get(0);
        plan =
            plan.hindered(
                State.MISCONFIGURED,
                "%sIt wants %d baud, but %s uses the same port at %d. Give it another port."
                    .formatted(
                        plan.definition().place("port"),
                        baud(key),
                        planOf(first).definition().name(),
                        baud(first)));
      }
      plans.put(
          key,
          plan.on(fits ? line : Optional.empty(), company(plan, members), transport.isSimulated()));
    }
  }

  private boolean wantsLine(String key) {
    Plan plan = planOf(key);
    Plan earlier = before.get(key);
    return plan.obstacle()
        .map(
            obstacle ->
                obstacle.state() == State.NO_DRIVER
                    && isAwaiting(plan)
                    && earlier != null
                    && earlier.line().isPresent()
                    && earlier.definition().equals(plan.definition()))
        .orElse(true);
  }

  /** Two lines become one when their ports turn out to be the same; the open one stays. */
  private Line choose(Transport transport, List<String> wanting, Function<Link, Line> newLine) {
    String first = wanting.get(0);
    Set<String> ports = new HashSet<>();
    for (String key : wanting) {
      ports.add(port(key));
    }
    Line chosen = null;
    for (String key : wanting) {
      Line line = keptLine(key, transport).orElse(null);
      if (line != null
          && ports.contains(line.link().port())
          && line.link().baud() == baud(first)
          && !taken.contains(line)
          && (chosen == null || (hasProblem(chosen) && !hasProblem(line)))) {
        chosen = line;
      }
    }
    chosen = chosen != null ? chosen : newLine.apply(new Link(transport, port(first), baud(first)));
    taken.add(chosen);
    return chosen;
  }

  private static boolean hasProblem(Line line) {
    return line.link().problem().isPresent();
  }

  private Optional<Line> keptLine(String key, Transport transport) {
    Plan earlier = before.get(key);
    if (earlier == null || !earlier.definition().value("port").equals(port(key))) {
      return Optional.empty();
    }
    return earlier
        .line()
        .filter(
            line -> line.link().transport().equals(transport) && line.link().baud() == baud(key));
  }

  private String port(String key) {
    return planOf(key).definition().value("port");
  }

  /** A device that is disabled or misconfigured counts too: its unit is still on the cable. */
  private static Terms.Company company(Plan plan, List<Plan> members) {
    if (members.size() == 1) {
      return Terms.Company.ALONE;
    }
    long kin =
        members.stream()
            .filter(other -> other.definition().driver().equals(plan.definition().driver()))
            .count();
    return plan.isBroadcast() && kin > 1 ? Terms.Company.CROWDED : Terms.Company.SHARED;
  }

  private int baud(String key) {
    return planOf(key).settings().orElseThrow().baud();
  }

  private Plan planOf(String key) {
    return Objects.requireNonNull(plans.get(key));
  }
}
