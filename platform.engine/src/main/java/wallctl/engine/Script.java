package wallctl.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Values;
import wallctl.api.driver.Exchange;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Type;
import wallctl.text.Hex;

/** Runs a call's procedure, and those that it calls in turn, lending each its {@link Exchange}. */
final class Script {
  private final Dialect dialect;
  private final Terms terms;
  private final Knowledge knowledge;
  private final Counterpart counterpart;
  private final Call call;
  private final Values settings;
  private final boolean silent;
  private final Set<String> advice = new LinkedHashSet<>();
  private @Nullable Thread runner;

  Script(Dialect dialect, Terms terms, Knowledge knowledge, Counterpart counterpart, Call call) {
    this.dialect = dialect;
    this.terms = terms;
    this.knowledge = knowledge;
    this.counterpart = counterpart;
    this.call = call;
    this.silent = knowledge.isSilent();
    Values given =
        call.options().isEmpty()
            ? terms.settings()
            : terms.settings().with(call.options().only(terms.settings()::has));
    this.settings = terms.company() == Terms.Company.CROWDED ? given.with("ack", false) : given;
  }

  /** Runs the call, and gives the values that users see. */
  Values run() {
    runner = Thread.currentThread();
    try {
      return shown(call.operation(), perform(call.operation(), call.arguments()));
    } finally {
      runner = null;
    }
  }

  /** What the procedures had to say. */
  String advice() {
    return advice.isEmpty() ? "" : String.join(" ", advice);
  }

  private Values perform(Operation operation, Values given) {
    Step step = new Step(operation, Call.withDefaults(operation.parameters(), given));
    return operation.isRead() ? performRead(step) : performCommand(step);
  }

  private Values performRead(Step step) {
    if (!counterpart.takesReads()) {
      throw Failure.invalid(counterpart.whyUnreadable().orElseThrow());
    }
    Values values = step.operation.procedure().run(step, step.arguments);
    knowledge.read(step.operation, step.arguments, shown(step.operation, values));
    return values;
  }

  private Values performCommand(Step step) {
    int changes = counterpart.changes();
    int confirmations = counterpart.confirmations();
    boolean finished = false;
    try {
      step.operation.procedure().run(step, step.arguments);
      finished = true;
      return Values.none();
    } finally {
      int made = counterpart.changes() - changes;
      if (made > 0) {
        boolean confirmed = finished && made == counterpart.confirmations() - confirmations;
        knowledge.commanded(new Effect(step.operation, step.arguments, step.stated), confirmed);
      }
    }
  }

  private static Values shown(Operation operation, Values values) {
    if (values.isEmpty()) {
      return values;
    }
    Set<String> internal =
        operation.reply().stream()
            .filter(Field::isInternal)
            .map(Field::name)
            .collect(Collectors.toSet());
    return values.only(name -> !internal.contains(name));
  }

  /** The exchange of one running operation. */
  private final class Step implements Exchange {
    private final Operation operation;
    private Values arguments;
    private Values stated = Values.none();

    Step(Operation operation, Values arguments) {
      this.operation = operation;
      this.arguments = arguments;
    }

    @Override
    public Values transmit(Values given) {
      if (!Thread.currentThread().equals(runner)) {
        throw new IllegalStateException("An exchange is for its procedure's own thread and time");
      }
      Values values = settings.with(Call.withDefaults(operation.request(), given));
      requireAll(values);
      requireFirmware(values);
      byte[] frame = dialect.protocol().encode(operation, values);
      if (!Decoder.isOneFrame(dialect, frame)) {
        throw new IllegalStateException(Hex.format(frame) + " does not pass its own framing");
      }
      int changes = counterpart.changes();
      try {
        return counterpart.ask(new Question(dialect.protocol(), operation, values, frame));
      } finally {
        if (counterpart.changes() > changes) {
          knowledge.outdatedBy(operation);
        }
      }
    }

    @Override
    public void requireFirmware(Values values) {
      Firmware.check(dialect, operation, values, this);
    }

    private void requireAll(Values values) {
      List<String> missing = new ArrayList<>();
      for (Field field : operation.request()) {
        if (field.isOnWire() && field.appliesTo(values) && !values.has(field.name())) {
          missing.add(field.name());
        }
      }
      if (!missing.isEmpty()) {
        String why =
            counterpart
                .whyUnreadable()
                .orElseThrow(() -> new IllegalStateException(operation + " lacks " + missing));
        throw Failure.invalid(
            "%s Give the values that %s would keep, as name=value: %s."
                .formatted(why, operation.name(), String.join(", ", missing)));
      }
    }

    @Override
    public void send(String command, Values given) {
      perform(dialect.operation(false, command), given);
    }

    @Override
    public Values read(String read, Values given) {
      return perform(dialect.operation(true, read), given);
    }

    @Override
    public Values lookUp(String read, Values given) {
      return canRead() ? read(read, given) : Values.none();
    }

    @Override
    public Values recall(String read, Values given) {
      String fact = read + " " + given;
      Values values = knowledge.facts().get(fact);
      if (values == null) {
        try {
          values = lookUp(read, given);
        } catch (Failure e) {
          if (e.outcome() != Outcome.REFUSED && e.outcome() != Outcome.TIMEOUT) {
            throw e;
          }
          values = Values.none();
        }
        if (canRead()) {
          knowledge.facts().put(fact, values);
        }
      }
      return values;
    }

    @Override
    public boolean canRead() {
      return counterpart.whyUnreadable().isEmpty();
    }

    @Override
    public boolean wasSilent() {
      return silent;
    }

    @Override
    public boolean isAlone() {
      return terms.company() == Terms.Company.ALONE;
    }

    @Override
    public Values settings() {
      return settings;
    }

    @Override
    public void pause(Duration time) {
      counterpart.pause(time);
    }

    @Override
    public Object narrow(String parameter, Type type, String why) {
      String typed = operation == call.operation() ? call.typed().get(parameter) : null;
      try {
        Object value =
            Field.of(parameter, type).parse(typed == null ? arguments.text(parameter) : typed);
        arguments = arguments.with(parameter, value);
        return value;
      } catch (Failure e) {
        throw Failure.invalid(e.getMessage() + " " + why);
      }
    }

    @Override
    public void willSet(Values values) {
      stated = values;
    }

    @Override
    public void store(String key, Object value) {
      terms.store().accept(key, value.toString());
    }

    @Override
    public void advise(String sentence) {
      advice.add(sentence);
    }
  }
}
