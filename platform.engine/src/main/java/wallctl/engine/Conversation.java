package wallctl.engine;

import static java.lang.System.Logger.Level.WARNING;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Values;
import wallctl.api.driver.Operation;
import wallctl.text.Hex;

/**
 * One request to one unit. Its outcome comes from what the unit really answered, whatever the
 * driver's procedure makes of that.
 */
public final class Conversation {
  private static final System.Logger LOG = System.getLogger(Conversation.class.getName());
  private static final Duration LONGEST = Duration.ofMinutes(5);
  private static final String CROWDED =
      "This address reaches several units on the line, so their answers would collide and it cannot be read.";

  private final Dialect dialect;
  private final Terms terms;
  private final Wire wire;
  private final Knowledge knowledge;
  private final Debts debts;
  private final Receiver receiver;
  private final Unit unit = new Unit();
  private final long start;
  private int questions;
  private int changes;
  private int confirmations;
  private int replies;
  private Report.Contact contact = Report.Contact.NONE;
  private @Nullable RuntimeException failedCommand;
  private @Nullable RuntimeException failedRead;

  /** Prepares one request; the knowledge and the debts are the device's, and last longer. */
  public Conversation(Dialect dialect, Terms terms, Wire wire, Knowledge knowledge, Debts debts) {
    this.dialect = dialect;
    this.terms = terms;
    this.wire = wire;
    this.knowledge = knowledge;
    this.debts = debts;
    this.receiver = new Receiver(wire, dialect.framing());
    this.start = wire.now();
  }

  /** Carries out a command or a read. */
  public Report run(Call call) {
    return guarded(
        call.operation(),
        () -> {
          Script script = new Script(dialect, terms, knowledge, unit, call);
          int repliesBefore = replies;
          Values values = script.run();
          boolean read = call.operation().isRead();
          // Once the unit has answered one everyday read, another may have nothing to add.
          int repliesNeeded = values.isEmpty() ? 1 : repliesBefore + 1;
          boolean fruitless = read ? replies < repliesNeeded : changes == 0;
          if (failedCommand != null) {
            throw swallowed(failedCommand);
          } else if (read && fruitless && failedRead != null) {
            throw swallowed(failedRead);
          } else if (fruitless) {
            throw new IllegalStateException("its procedure sent nothing");
          }
          return done(script.advice(), values);
        });
  }

  /** Reads a unit's everyday state. */
  public Report readEveryday() {
    if (dialect.family().everyday().isEmpty()) {
      return done(
          "This unit cannot be read. These are the values that it last confirmed.",
          knowledge.values());
    }
    Values values = Values.none();
    for (String read : dialect.family().everyday()) {
      Report report = run(Call.everyday(dialect, read));
      if (report.outcome().isFailure()) {
        return report;
      }
      values = values.with(report.values());
    }
    return done("", values);
  }

  /** Sends bytes as they are, once. */
  public Report raw(byte[] frame) {
    return guarded(
        Operation.command(0, "raw", ""),
        () -> {
          Question question = Question.raw(dialect, frame);
          try {
            Optional<String> answer = put(question).map(Hex::format);
            return done("", answer.map(hex -> Values.of("reply", hex)).orElse(Values.none()));
          } finally {
            if (changes > 0) {
              knowledge.forgetValues();
            }
          }
        });
  }

  private Optional<byte[]> put(Question question) {
    Attempt attempt = new Attempt(dialect, terms, wire, receiver, debts, question);
    try {
      if (questions++ > 0) {
        unit.pause(Duration.ZERO);
      }
      Optional<byte[]> answer = attempt.run();
      replies += question.isRead() ? 1 : 0;
      confirmations += answer.isPresent() && !question.isRead() ? 1 : 0;
      return answer;
    } catch (RuntimeException e) {
      noteFailure(question, e);
      throw e;
    } finally {
      changes += attempt.mayHaveActed() ? 1 : 0;
      contact = attempt.wasHeard() ? Report.Contact.HEARD : contact;
      knowledge.note(contact);
    }
  }

  private void noteFailure(Question question, RuntimeException e) {
    if (question.isRead()) {
      failedRead = e;
    } else {
      failedCommand = e;
    }
    boolean silent = e instanceof Failure failure && failure.outcome() == Outcome.TIMEOUT;
    if (silent && contact == Report.Contact.NONE) {
      contact = Report.Contact.SILENT;
    }
  }

  /** The procedure ended as if all were well, so what was noted on its word cannot stand. */
  private RuntimeException swallowed(RuntimeException failure) {
    knowledge.forgetValues();
    return failure;
  }

  private Report done(String advice, Values values) {
    Outcome outcome = confirmations == changes ? Outcome.OK : Outcome.SENT;
    return new Report(outcome, advice, values, contact, changes > 0);
  }

  private Report guarded(Operation operation, Supplier<Report> work) {
    try {
      return work.get();
    } catch (Failure e) {
      return failed(operation, e);
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
      String what = "The driver " + dialect.family().id() + " failed in " + operation.name();
      LOG.log(WARNING, what, e);
      return failed(operation, new Failure(Outcome.ERROR, what + ": " + e + "."));
    }
  }

  /** Invalid and offline promise that nothing changed, so they cannot follow a change. */
  private Report failed(Operation operation, Failure failure) {
    Outcome outcome = failure.outcome();
    String message = failure.getMessage();
    if (changes > 0 && (outcome == Outcome.INVALID || outcome == Outcome.OFFLINE)) {
      outcome = outcome == Outcome.INVALID ? Outcome.ERROR : Outcome.TIMEOUT;
    }
    boolean inLastFrame = failure.equals(failedCommand) && failure.outcome() == Outcome.TIMEOUT;
    if (changes > (inLastFrame ? 1 : 0)) {
      message += " Some or all of " + operation.name() + " had been sent before that.";
    } else if (changes == 0
        && failedCommand == null
        && !operation.isRead()
        && outcome != Outcome.INVALID) {
      message += " Nothing was changed.";
    }
    return new Report(outcome, message, Values.none(), contact, changes > 0);
  }

  private final class Unit implements Counterpart {
    @Override
    public Values ask(Question question) {
      return put(question).map(question::valuesIn).orElse(Values.none());
    }

    @Override
    public Optional<String> whyUnreadable() {
      return takesReads() ? Optional.empty() : Optional.of(CROWDED);
    }

    @Override
    public boolean takesReads() {
      return terms.company() != Terms.Company.CROWDED;
    }

    @Override
    public void pause(Duration time) {
      if (time.plusNanos(wire.now() - start).compareTo(LONGEST) > 0) {
        throw new Failure(Outcome.ERROR, "The driver's procedure did not end within five minutes.");
      }
      wire.pause(time);
    }

    @Override
    public int changes() {
      return changes;
    }

    @Override
    public int confirmations() {
      return confirmations;
    }
  }
}
