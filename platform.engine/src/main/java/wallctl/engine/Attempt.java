package wallctl.engine;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Protocol;
import wallctl.api.driver.Verdict;
import wallctl.api.framing.Deframer;
import wallctl.text.Durations;
import wallctl.text.Hex;

/** Gets the answer to one question: writes it, waits, and writes it again where that is safe. */
final class Attempt {
  private static final Duration BUSY_WAIT = Duration.ofMillis(200);
  private static final Duration DEBT_CHECK = Duration.ofMillis(10);
  private static final Duration LEAST_GRACE = Duration.ofSeconds(1);

  /** How long a frame that may be a double waits for the real answer behind it. */
  private static final Duration DOUBT = Duration.ofMillis(100);

  /** How long a unit that was asked for no echo may take to refuse all the same. */
  private static final Duration UNASKED = Duration.ofMillis(200);

  private final Dialect dialect;
  private final Protocol protocol;
  private final Terms terms;
  private final Wire wire;
  private final Receiver receiver;
  private final Debts debts;
  private final Question question;
  private final long onTheLine;
  private final long patience;

  /** For each write that has had no answer, the time after which none is expected. */
  private final Deque<Long> unanswered = new ArrayDeque<>();

  private byte @Nullable [] doubted;
  private int writes;
  private long lastWrite;
  private boolean accepted;
  private boolean heard;
  private String clue = "";

  Attempt(
      Dialect dialect, Terms terms, Wire wire, Receiver receiver, Debts debts, Question question) {
    this.dialect = dialect;
    this.protocol = dialect.protocol();
    this.terms = terms;
    this.wire = wire;
    this.receiver = receiver;
    this.debts = debts;
    this.question = question;
    Operation operation = question.operation();
    int bytes =
        question.frame().length + Math.max(operation.replyLength(), question.frame().length);
    this.onTheLine = TimeUnit.SECONDS.toNanos(10L * bytes) / terms.baud();
    this.patience = terms.timeout().plus(operation.extraTime()).toNanos() + onTheLine;
  }

  /**
   * The frame that answers; nothing if none is asked for.
   *
   * @throws Failure if the unit refuses or is silent, or the port is lost
   */
  Optional<byte[]> run() {
    try {
      settleLateAnswers();
      while (isAnswered(question) && debts.holdBack(protocol, question.frame(), wire.now())) {
        wire.pause(DEBT_CHECK);
        settleLateAnswers();
      }
      write();
      return question.awaitsAnswer() ? Optional.of(awaitAnswer()) : Optional.empty();
    } catch (IOException e) {
      throw mayHaveActed()
          ? new Failure(Outcome.TIMEOUT, e.getMessage() + " The unit may or may not have acted.")
          : new Failure(Outcome.OFFLINE, String.valueOf(e.getMessage()));
    } finally {
      for (long until : unanswered) {
        leaveDebts(until);
      }
    }
  }

  /** Whether a command reached the line, and the unit did not turn every copy of it down. */
  boolean mayHaveActed() {
    return !question.isRead() && (accepted || !unanswered.isEmpty());
  }

  /** Whether the unit said anything about this question. */
  boolean wasHeard() {
    return heard;
  }

  private void settleLateAnswers() throws IOException {
    for (byte[] frame : receiver.drain()) {
      passOver(frame, debts.settle(protocol, frame, wire.now()));
    }
  }

  /** Notes what an unanswered write may still bring. Raw bytes may hold any number of frames. */
  private void leaveDebts(long until) {
    List<Question> asked = question.isFramed() ? List.of(question) : framesWithin(question.frame());
    long now = wire.now();
    for (Question owed : asked) {
      boolean certain = isAnswered(owed);
      debts.add(owed, certain, certain ? until : now + UNASKED.toNanos(), now);
    }
  }

  private List<Question> framesWithin(byte[] bytes) {
    Deframer deframer = new Deframer(dialect.framing());
    return Stream.concat(deframer.feed(bytes).stream(), deframer.skipStalled().stream())
        .map(frame -> Question.raw(dialect, frame))
        .toList();
  }

  /** Whether the unit should answer, even if nobody waits for that. */
  private boolean isAnswered(Question asked) {
    return asked.isFramed() && (asked.isRead() || protocol.asksForEcho(asked.frame()));
  }

  private void write() throws IOException {
    receiver.dropUnfinished();
    if (writes++ == 0) {
      receiver.restartSample();
    }
    lastWrite = wire.now();
    unanswered.add(givenUpAt());
    try {
      wire.write(question.frame());
    } catch (Failure notWritten) {
      unanswered.removeLast();
      throw notWritten;
    }
    wire.trace(true, question.frame(), question::toString);
  }

  /** When no answer to the latest write is expected any more. */
  private long givenUpAt() {
    return lastWrite + patience + Math.max(LEAST_GRACE.toNanos(), terms.timeout().toNanos());
  }

  private byte[] awaitAnswer() throws IOException {
    Operation operation = question.operation();
    int retries = question.isRepeatable() ? terms.retries() : 0;
    long busyUntil = wire.now() + patience;
    while (true) {
      long wait =
          retries > 0 ? operation.resendTime().map(Duration::toNanos).orElse(patience) : patience;
      byte[] frame = listen(wire.now() + wait).orElse(null);
      if (frame == null) {
        if (retries-- == 0) {
          throw silence();
        }
        wire.pause(Duration.ZERO);
      } else {
        Verdict verdict = take(frame);
        if (accepted) {
          return frame;
        } else if (verdict.kind() == Verdict.Kind.REFUSED || wire.now() - busyUntil >= 0) {
          throw refusal(verdict);
        }
        wire.pause(BUSY_WAIT);
        if (unanswered.isEmpty()) {
          // A double of the busy frame would turn down the next try, which the unit may carry out.
          settleLateAnswers();
        }
      }
      write();
    }
  }

  /** The first frame that is about this question, and neither a late answer nor a double. */
  private Optional<byte[]> listen(long deadline) throws IOException {
    Optional<byte[]> frame = nextFitting(deadline);
    if (frame.isEmpty() || doubted != null || !mayBeDouble(frame.get())) {
      return frame;
    }
    doubted = frame.get();
    wire.trace(false, doubted, () -> "the same as the last answer, so perhaps a double");
    long doubtUntil = wire.now() + DOUBT.plus(question.operation().extraTime()).toNanos();
    if (!question.isRead() || !question.isRepeatable()) {
      return nextFitting(doubtUntil).or(() -> frame);
    }
    Optional<byte[]> real = nextOtherThan(frame.get(), doubtUntil);
    if (real.isPresent()) {
      return real;
    }
    // Two pages may hold the same bytes. Only asking again tells that from a double.
    write();
    real = nextFitting(wire.now() + patience);
    if (real.isPresent() && Arrays.equals(real.get(), frame.get())) {
      unanswered.remove();
    }
    return real;
  }

  /** A reply that was both late and doubled may come any number of times. */
  private Optional<byte[]> nextOtherThan(byte[] copy, long deadline) throws IOException {
    Optional<byte[]> next = nextFitting(deadline);
    while (next.isPresent() && Arrays.equals(next.get(), copy)) {
      wire.trace(false, copy, () -> "the same again");
      next =
          receiver.hasMore() || wire.now() - deadline < 0
              ? nextFitting(deadline)
              : Optional.empty();
    }
    return next;
  }

  /** If the same request is repeatable, a double of its last answer is as true as a new one. */
  private boolean mayBeDouble(byte[] frame) {
    boolean hasty = !question.isRepeatable() && wire.now() - lastWrite < onTheLine * 3 / 4;
    return debts.mayBeDouble(question.frame(), frame, wire.now(), hasty);
  }

  private Optional<byte[]> nextFitting(long deadline) throws IOException {
    do {
      Optional<byte[]> next = receiver.next(deadline);
      if (next.isEmpty()) {
        break;
      }
      byte[] frame = next.get();
      boolean late = debts.settle(protocol, frame, wire.now());
      if (!late && question.judge(frame).kind() != Verdict.Kind.UNRELATED) {
        return next;
      }
      passOver(frame, late);
      clue =
          late
              ? clue
              : " It got " + shortened(frame) + ", which is not the answer: check the address.";
    } while (receiver.hasMore() || wire.now() - deadline < 0);
    return Optional.empty();
  }

  private void passOver(byte[] frame, boolean late) {
    wire.trace(false, frame, () -> late ? "a late answer" : "not an answer to this request");
  }

  private Verdict take(byte[] frame) {
    Verdict verdict = question.judge(frame);
    heard = true;
    accepted = verdict.kind() == Verdict.Kind.ANSWER;
    unanswered.poll();
    boolean paced = wire.now() - lastWrite >= onTheLine;
    debts.answered(question.frame(), frame, wire.now(), givenUpAt(), paced);
    wire.trace(
        false,
        frame,
        () -> {
          if (!accepted) {
            return ("refused " + verdict.reason()).strip();
          }
          return question.isRead() ? question.valuesIn(frame).toString() : "confirmed";
        });
    return verdict;
  }

  private Failure refusal(Verdict verdict) {
    String precondition = question.operation().precondition();
    String why = verdict.reason();
    if (why.isEmpty()) {
      why = precondition.isEmpty() ? "it gave no reason" : "it works only when " + precondition;
    }
    String message = "The unit refused " + question + ": " + why + ".";
    return mayHaveActed()
        ? new Failure(
            Outcome.TIMEOUT,
            message + " An earlier try had no answer, so it may have acted on that.")
        : new Failure(Outcome.REFUSED, message);
  }

  private Failure silence() {
    Optional<byte[]> noise = receiver.noise();
    noise.ifPresent(bytes -> wire.trace(false, bytes, () -> "no valid frame"));
    String advice =
        noise
            .map(
                bytes ->
                    " It got "
                        + shortened(bytes)
                        + ", which is no valid frame: check the baud rate and the cable.")
            .orElse(
                clue.isEmpty()
                    ? " Check the power, the cable, the baud rate and the address."
                    : clue);
    return new Failure(
        Outcome.TIMEOUT,
        "%s had no answer within %s%s%s.%s"
            .formatted(
                question,
                Durations.format(terms.timeout().plus(question.operation().extraTime())),
                writes > 1 ? " (" + writes + " tries)" : "",
                question.isRead() ? "" : "; the unit may or may not have acted",
                advice));
  }

  private static String shortened(byte[] bytes) {
    return bytes.length <= 13 ? Hex.format(bytes) : Hex.format(Arrays.copyOf(bytes, 13)) + " ...";
  }
}
