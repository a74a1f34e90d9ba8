package wallctl.commissioning.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import wallctl.api.Devices;
import wallctl.api.Drivers;
import wallctl.api.Failure;
import wallctl.api.Outcome;
import wallctl.api.Rect;
import wallctl.api.Request;
import wallctl.api.Result;
import wallctl.api.Values;
import wallctl.api.driver.Family;
import wallctl.api.driver.Splicer;
import wallctl.commissioning.Splicing;
import wallctl.engine.Report;
import wallctl.text.Words;

/** Cuts a wall into panels, has the driver place them, and checks the result. */
@Component
public final class SpliceService implements Splicing {
  private static final int LONGEST_SIDE = 65_535;
  private static final int MOST_PARTS = 1024;

  private final Devices devices;
  private final Drivers drivers;

  /** The service, over these. */
  @Activate
  public SpliceService(@Reference Devices devices, @Reference Drivers drivers) {
    this.devices = devices;
    this.drivers = drivers;
  }

  @Override
  public Report rehearse(
      String device, List<Integer> columns, List<Integer> rows, OptionalInt preset) {
    Unit unit = new Unit(devices, drivers, device, phrase -> {});
    Splicer.Plan plan = plan(unit, columns, rows, preset);
    return new Report(unit.result(Outcome.OK, plan.warning()), plan);
  }

  @Override
  public Report splice(
      String device,
      List<Integer> columns,
      List<Integer> rows,
      OptionalInt preset,
      Consumer<String> progress) {
    Unit unit = new Unit(devices, drivers, device, progress);
    Splicer.Plan plan = plan(unit, columns, rows, preset);
    try {
      apply(unit, plan);
      verify(unit, plan.expected());
      return new Report(unit.result(Outcome.OK, plan.warning()), plan);
    } catch (Failure e) {
      return new Report(unit.cutShort(e, "The splice may be applied in part: run it again."), plan);
    }
  }

  private static Splicer.Plan plan(
      Unit unit, List<Integer> columns, List<Integer> rows, OptionalInt preset) {
    Family family = unit.catalogue().family();
    Splicer splicer =
        family
            .splicer()
            .orElseThrow(
                () ->
                    Failure.invalid(
                        "%s cannot splice: its driver %s declares no way to."
                            .formatted(unit.device().name(), family.id())));
    Rect wall = new Rect(length(columns, "column"), length(rows, "row"), 0, 0);
    if ((long) columns.size() * rows.size() > MOST_PARTS) {
      throw Failure.invalid("The wall has more parts than any unit has outputs.");
    }
    List<Rect> panels = new ArrayList<>();
    int y = 0;
    for (int height : rows) {
      int x = 0;
      for (int width : columns) {
        panels.add(new Rect(width, height, x, y));
        x += width;
      }
      y += height;
    }
    return splicer.plan(unit.survey(), wall, panels, preset);
  }

  private static int length(List<Integer> parts, String kind) {
    long length = parts.stream().mapToLong(Integer::longValue).sum();
    if (parts.isEmpty() || Collections.min(parts) < 1 || length > LONGEST_SIDE) {
      throw Failure.invalid(
          "A wall needs at least one %s, each of at least 1 pixel and together of at most %s."
              .formatted(kind, LONGEST_SIDE));
    }
    return (int) length;
  }

  private static void apply(Unit unit, Splicer.Plan plan) {
    try {
      plan.commands().forEach(command -> send(unit, command));
    } finally {
      boolean interrupted = Thread.interrupted();
      try {
        plan.cleanup().forEach(command -> send(unit, command));
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }

  private static void send(Unit unit, Request command) {
    Result result = unit.send(command, "Splicing " + unit.device().name());
    if (result.outcome().isFailure()) {
      throw new Failure(result.outcome(), result.target() + ": " + result.message());
    }
  }

  private static void verify(Unit unit, Values expected) {
    Values now = unit.read(expected::has, "Checking");
    List<String> missed =
        expected.asMap().keySet().stream()
            .filter(name -> !now.is(name, expected.text(name)))
            .toList();
    if (!missed.isEmpty()) {
      throw new Failure(
          Outcome.ERROR, unit.device().name() + " did not take " + Words.list(missed) + ".");
    }
  }
}
