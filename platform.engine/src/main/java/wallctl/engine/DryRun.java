package wallctl.engine;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import wallctl.api.Drivers;
import wallctl.api.Failure;
import wallctl.api.Request;
import wallctl.api.Values;
import wallctl.api.driver.Family;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;

/** Works out the frames of a request with no unit. */
public final class DryRun implements Counterpart {
  private final List<byte[]> frames = new ArrayList<>();
  private final boolean read;
  private boolean consulted;

  private DryRun(boolean read) {
    this.read = read;
  }

  /** See {@link Drivers#commandFrames} and {@link Drivers#readFrames}. */
  public static List<byte[]> frames(Dialect dialect, boolean read, Request request) {
    Family family = dialect.family();
    Operation operation = read ? family.read(request.name()) : family.command(request.name());
    DryRun run = new DryRun(read);
    run.perform(dialect, Call.unsent(dialect, operation, request));
    return run.frames;
  }

  /**
   * Checks a command as far as that can be done with no unit: its arguments, and those rules of its
   * procedure that no state of a unit could satisfy.
   *
   * @throws Failure that names what is wrong
   */
  public static void check(Dialect dialect, Request command) {
    Call call = Call.command(dialect, command);
    DryRun run = new DryRun(false);
    try {
      run.perform(dialect, call);
    } catch (RuntimeException e) {
      // With no unit, a value is held against the family's widest limits. Any other complaint
      // of a procedure that wanted to read may be for want of that.
      boolean aboutValue =
          call.typed().keySet().stream()
              .anyMatch(name -> String.valueOf(e.getMessage()).startsWith(name + " cannot be "));
      if (e instanceof Failure failure && (aboutValue || !run.consulted)) {
        throw failure;
      }
    }
  }

  private void perform(Dialect dialect, Call call) {
    Terms terms =
        new Terms(
            dialect.defaults(),
            dialect.family().baud(),
            Duration.ZERO,
            0,
            Terms.Company.ALONE,
            (key, value) -> {});
    Knowledge unkept =
        new Knowledge(InstantSource.fixed(Instant.EPOCH), (changed, forgotten) -> {});
    new Script(dialect, terms, unkept, this, call).run();
  }

  /** A read is given made-up values, so that its procedure goes on to its next frame. */
  @Override
  public Values ask(Question question) {
    frames.add(question.frame());
    Map<String, Object> values = new LinkedHashMap<>();
    for (Field field : question.operation().reply()) {
      if (field.isOnWire()) {
        values.put(field.name(), field.parse(field.type().choices().get(0)));
      }
    }
    return question.isRead() ? question.operation().derive(Values.of(values)) : Values.none();
  }

  @Override
  public Optional<String> whyUnreadable() {
    consulted = true;
    return Optional.of("There is no unit to ask.");
  }

  @Override
  public boolean takesReads() {
    return read;
  }

  @Override
  public void pause(Duration time) {}

  @Override
  public int changes() {
    return 0;
  }

  @Override
  public int confirmations() {
    return 0;
  }
}
