package wallctl.core.line;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** The jobs that wait for a line, in the order in which they came. Not thread-safe. */
final class Backlog {
  /** How many jobs of one priority may wait. */
  static final int CAPACITY = 1_000;

  private final Deque<Job> operators = new ArrayDeque<>();
  private final Deque<Job> bulk = new ArrayDeque<>();
  private final Deque<Job> polls = new ArrayDeque<>();
  private final List<Deque<Job>> queues = List.of(operators, bulk, polls);

  private Deque<Job> queue(Job.Priority priority) {
    return switch (priority) {
      case OPERATOR -> operators;
      case BULK -> bulk;
      case POLL -> polls;
    };
  }

  boolean isEmpty() {
    return operators.isEmpty() && bulk.isEmpty() && polls.isEmpty();
  }

  /**
   * Takes out the job that a newer one replaces, unless something between them may depend on it.
   */
  Optional<Job> removeReplacedBy(Job newer) {
    for (Iterator<Job> jobs = queue(newer.priority()).descendingIterator(); jobs.hasNext(); ) {
      Job older = jobs.next();
      if (older.client.equals(newer.client) && newer.replaces(older) && !older.isUnderWay()) {
        jobs.remove();
        return Optional.of(older);
      } else if (older.unit.equals(newer.unit) && !newer.isIndependentOf(older)) {
        break;
      }
    }
    return Optional.empty();
  }

  boolean isFull(Job.Priority priority) {
    return queue(priority).size() >= CAPACITY;
  }

  void add(Job job) {
    queue(job.priority()).add(job);
  }

  /**
   * Goes through the jobs, most urgent first, and takes out the first waiting one that any names.
   */
  Optional<Job> removeNext(Function<Job, Optional<Job>> whatRunsFor) {
    for (Deque<Job> queue : queues) {
      for (Job job : queue) {
        Optional<Job> next = whatRunsFor.apply(job);
        if (next.isPresent() && remove(next.get())) {
          return next;
        }
      }
    }
    return Optional.empty();
  }

  boolean remove(Job job) {
    return queue(job.priority()).remove(job);
  }

  /** Takes out the jobs that pass a test and have not started. */
  List<Job> removeAll(Predicate<Job> unwanted) {
    List<Job> removed = new ArrayList<>();
    queues.forEach(
        queue ->
            queue.removeIf(job -> !job.isUnderWay() && unwanted.test(job) && removed.add(job)));
    return removed;
  }

  boolean has(Predicate<Job> test) {
    return queues.stream().flatMap(Deque::stream).anyMatch(test);
  }
}
