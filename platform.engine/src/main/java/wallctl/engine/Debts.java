package wallctl.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import wallctl.api.driver.Protocol;
import wallctl.api.driver.Verdict;

/**
 * The answers that a unit may still send, so that none is taken for the answer to a later request.
 * It outlives a driver, so it holds only bytes.
 */
public final class Debts {
  /** A second copy of an answer follows the first closely, or not at all. */
  private static final long DOUBLING = Duration.ofMillis(500).toNanos();

  private final List<Debt> open = new ArrayList<>();
  private byte[] lastRequest = new byte[0];
  private byte[] lastAnswer = new byte[0];
  private boolean lastPaced;
  private long doubtUntil;

  /** Notes a request that the unit must answer, or at any rate may refuse, until a time. */
  synchronized void add(Question question, boolean certain, long until, long now) {
    expire(now);
    open.add(new Debt(question.frame(), question.isRead(), certain, until));
  }

  /** Whether a late answer could still pass for the answer to this frame. */
  synchronized boolean holdBack(Protocol protocol, byte[] frame, long now) {
    expire(now);
    for (Debt debt : open) {
      if (debt.certain && protocol.isConfusable(debt.request, frame)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the frame is a late answer; if so, the oldest debt that it fits is settled. */
  synchronized boolean settle(Protocol protocol, byte[] frame, long now) {
    expire(now);
    for (Debt debt : open) {
      Verdict verdict =
          debt.read
              ? protocol.judgeReply(debt.request, frame)
              : protocol.judgeEcho(debt.request, frame);
      if (verdict.kind() != Verdict.Kind.UNRELATED) {
        open.remove(debt);
        answered(debt.request, frame, now, now + DOUBLING, true);
        return true;
      }
    }
    return false;
  }

  /**
   * Notes the latest answer. If it repeats the one before, it may have been a double, and then the
   * real one may come for as long as any late answer.
   *
   * @param until when an answer to this request would have been given up
   * @param paced whether it took at least as long as a serial line needs
   */
  synchronized void answered(byte[] request, byte[] answer, long now, long until, boolean paced) {
    doubtUntil = repeatsLastAnswer(answer, now) ? until : now + DOUBLING;
    lastRequest = request;
    lastAnswer = answer;
    lastPaced = paced;
  }

  /**
   * Whether the frame may be a second copy of the latest answer.
   *
   * @param hasty whether it came sooner than a serial line allows. Only that tells a double from
   *     the answer to the same request again, and only on a line that is no faster than serial.
   */
  synchronized boolean mayBeDouble(byte[] request, byte[] frame, long now, boolean hasty) {
    return repeatsLastAnswer(frame, now)
        && (!Arrays.equals(request, lastRequest) || (hasty && lastPaced));
  }

  private boolean repeatsLastAnswer(byte[] frame, long now) {
    return Arrays.equals(frame, lastAnswer) && now - doubtUntil < 0;
  }

  private void expire(long now) {
    if (!open.isEmpty()) {
      open.removeIf(debt -> now - debt.until >= 0);
    }
  }

  private static final class Debt {
    final byte[] request;
    final boolean read;
    final boolean certain;
    final long until;

    Debt(byte[] request, boolean read, boolean certain, long until) {
      this.request = request;
      this.read = read;
      this.certain = certain;
      this.until = until;
    }
  }
}
