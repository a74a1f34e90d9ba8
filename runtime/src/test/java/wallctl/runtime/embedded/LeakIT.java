package wallctl.runtime.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static wallctl.runtime.embedded.LampJar.lamp;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wallctl.api.DeviceListener;
import wallctl.api.Traffic;
import wallctl.harness.Running;

/** Swapping drivers leaves nothing behind. */
class LeakIT {
  private static final int SWAPS = 200;
  private static final Pattern PASSING =
      Pattern.compile(
          "flow|session-.*|SCR Component Registry|wallctl (request|listener|driver( start| retirement)?)");

  @Test
  void afterTwoHundredSwapsThreadsAndDescriptorsAreBackAndOldClassLoadersAreCollected(
      @TempDir Path folder) throws Exception {
    Set<Thread> foreign = Thread.getAllStackTraces().keySet();
    try (Site site = new Site(folder, lamp(1))) {
      AtomicInteger heard = listen(site);
      site.add("stage", "lamp", "wire:a");
      site.add("demo", "lamp", "sim:demo");
      site.deploy("lamp.jar", lamp(2));
      // The framework starts some of its threads when they are first needed.
      try (Operator operator = site.operator()) {
        update(site, operator);
        use(operator);
      }
      List<String> threads = restingThreads(foreign);
      long descriptors = descriptors();
      int bundles = site.context().getBundles().length;

      List<WeakReference<ClassLoader>> replaced = new ArrayList<>();
      try (Operator operator = site.operator();
          Flow flow = Flow.to(site, "lamps", "relay")) {
        for (int swap = 1; swap <= SWAPS; swap++) {
          use(operator);
          replaced.add(new WeakReference<>(site.classLoader("lamp")));
          if (swap % 4 == 0) {
            update(site, operator);
          } else {
            site.deploy("lamp.jar", lamp(2 + swap));
          }
        }
        // While the show goes on, since threads that end when idle would hide what they hold.
        Running.until(
            "the old class loaders are collected",
            () -> {
              flow.awaitMore();
              System.gc();
              return replaced.stream().allMatch(loader -> loader.refersTo(null));
            });
      }

      assertThat(restingThreads(foreign)).isEqualTo(threads);
      assertThat(descriptors()).isLessThanOrEqualTo(descriptors);
      assertThat(site.context().getBundles()).hasSize(bundles);
      assertThat(heard).hasValueGreaterThan(SWAPS);
    }
  }

  private static AtomicInteger listen(Site site) {
    AtomicInteger heard = new AtomicInteger();
    DeviceListener listener =
        new DeviceListener() {
          @Override
          public void traffic(Traffic traffic) {
            heard.incrementAndGet();
          }
        };
    site.context().registerService(DeviceListener.class, listener, null);
    return heard;
  }

  /** Goes down each path that could keep something of a driver's. */
  private static void use(Operator operator) {
    assertThat(operator.type("send stage relay 1")).startsWith("ok");
    assertThat(operator.type("send demo relay 1")).startsWith("ok");
    assertThat(operator.type("send stage throw")).startsWith("error");
    assertThat(operator.type("frame lamp cue 1")).startsWith("4C 01 81");
    assertThat(operator.type("describe lamp")).contains("Plays a cue");
  }

  private static void update(Site site, Operator operator) {
    operator.type("update " + site.bundle("lamp").getBundleId());
  }

  /** The names of the site's threads, once those that end when they are idle have ended. */
  private static List<String> restingThreads(Set<Thread> foreign) {
    Supplier<Stream<String>> names =
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !foreign.contains(thread))
                .map(Thread::getName);
    Running.until(
        "idle threads have ended", () -> names.get().noneMatch(PASSING.asMatchPredicate()));
    // Felix keeps up to one of these for each core, for a minute.
    return names.get().filter(name -> !name.startsWith("FelixResolver-")).sorted().toList();
  }

  /** The fewest of several counts, since a scan has its folder open for a moment. */
  private static long descriptors() {
    UnixOperatingSystemMXBean system =
        (UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    return LongStream.generate(system::getOpenFileDescriptorCount).limit(1000).min().orElseThrow();
  }
}
