package wallctl.api.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import wallctl.api.Failure;
import wallctl.api.Request;
import wallctl.api.Values;
import wallctl.text.Words;

/** All that a driver declares about one family of units. */
public final class Family {
  private final String id;
  private final String title;
  private final int baud;
  private final Field address;
  private final OptionalInt broadcastAddress;
  private final List<Field> keys;
  private final List<Operation> operations;
  private final List<Operation> commands;
  private final List<Operation> reads;
  private final List<String> everyday;
  private final String firmwareRead;
  private final boolean decimal;
  private final List<String> rulings;
  private final List<String> gaps;
  private final @Nullable Function<Survey, Values> probe;
  private final @Nullable Function<Values, Inventory> inventory;
  private final @Nullable BiFunction<Survey, Values, List<Request>> scene;
  private final @Nullable Splicer splicer;

  private Family(Builder builder) {
    id = builder.id;
    title = builder.title;
    baud = builder.baud;
    address = builder.address;
    broadcastAddress = builder.broadcastAddress;
    keys = List.copyOf(builder.keys);
    operations = List.copyOf(builder.operations);
    commands = shown(false);
    reads = shown(true);
    everyday = builder.everyday;
    firmwareRead = builder.firmwareRead;
    decimal = builder.decimal;
    rulings = builder.rulings;
    gaps = builder.gaps;
    probe = builder.probe;
    inventory = builder.inventory;
    scene = builder.scene;
    splicer = builder.splicer;
  }

  /**
   * Starts a declaration.
   *
   * @param id what users call the driver, such as {@code lvp606a}
   * @param title what it controls, such as {@code VDWALL LVP606A}
   * @param baud the units' usual baud rate
   */
  public static Builder named(String id, String title, int baud) {
    return new Builder(id, title, baud);
  }

  /** What users call the driver. */
  public String id() {
    return id;
  }

  /** What it controls. */
  public String title() {
    return title;
  }

  /** The units' usual baud rate. */
  public int baud() {
    return baud;
  }

  /** The key {@code address}, with its range and its default. */
  public Field address() {
    return address;
  }

  /** The address that reaches every unit of the family on a line. */
  public OptionalInt broadcastAddress() {
    return broadcastAddress;
  }

  /** The driver's own keys of a device. */
  public List<Field> keys() {
    return keys;
  }

  /** Every command and read, with the internal ones. */
  public List<Operation> operations() {
    return operations;
  }

  /** The commands that users see. */
  public List<Operation> commands() {
    return commands;
  }

  /** The reads that users see. */
  public List<Operation> reads() {
    return reads;
  }

  /**
   * The command that users mean by a name.
   *
   * @throws Failure that names the nearest match, if there is none
   */
  public Operation command(String name) {
    return find("command", name, commands());
  }

  /** The read that users mean by a name, as for {@link #command}. */
  public Operation read(String name) {
    return find("read", name, reads());
  }

  /** See {@link Builder#everyday}; empty if the units cannot be read. */
  public List<String> everyday() {
    return everyday;
  }

  /** See {@link Builder#firmwareFrom}; may be empty. */
  public String firmwareRead() {
    return firmwareRead;
  }

  /** An operation's opcode or keyword, as the manual prints it. */
  public String code(Operation operation) {
    return operation.opcode() < 0
        ? operation.keyword()
        : String.format(Locale.ROOT, decimal ? "%d" : "%02X", operation.opcode());
  }

  /** See {@link Builder#rulings}. */
  public List<String> rulings() {
    return rulings;
  }

  /** See {@link Builder#gaps}. */
  public List<String> gaps() {
    return gaps;
  }

  /** See {@link Builder#probe}; nothing if the units cannot be found. */
  public Optional<Function<Survey, Values>> probe() {
    return Optional.ofNullable(probe).or(() -> Conventions.probe(this));
  }

  /** What a backup holds of a device with these keys; see {@link Builder#inventory}. */
  public Inventory inventory(Values deviceKeys) {
    return inventory == null ? Conventions.inventory(this) : inventory.apply(deviceKeys);
  }

  /** The commands that bring a unit back to an everyday state; see {@link Builder#scene}. */
  public List<Request> scene(Survey unit, Values state) {
    return scene == null ? Conventions.scene(this, state) : scene.apply(unit, state);
  }

  /** See {@link Builder#splicer}. */
  public Optional<Splicer> splicer() {
    return Optional.ofNullable(splicer);
  }

  private List<Operation> shown(boolean isRead) {
    return operations.stream()
        .filter(operation -> operation.isRead() == isRead && !operation.is(Operation.Flag.INTERNAL))
        .toList();
  }

  private Operation find(String kind, String name, List<Operation> among) {
    String wanted = Words.name(name);
    for (Operation operation : among) {
      if (operation.name().equals(wanted)) {
        return operation;
      }
    }
    List<String> names = among.stream().map(Operation::name).toList();
    throw Failure.invalid(Words.unknown(id + " " + kind, name, names));
  }

  /** Collects a declaration. Not thread-safe. */
  public static final class Builder {
    private final String id;
    private final String title;
    private final int baud;
    private Field address = Field.of("address", Type.number(1, 1)).orElse("1");
    private OptionalInt broadcastAddress = OptionalInt.empty();
    private final List<Field> keys = new ArrayList<>();
    private final List<Operation> operations = new ArrayList<>();
    private List<String> everyday = List.of();
    private String firmwareRead = "";
    private boolean decimal;
    private List<String> rulings = List.of();
    private List<String> gaps = List.of();
    private @Nullable Function<Survey, Values> probe;
    private @Nullable Function<Values, Inventory> inventory;
    private @Nullable BiFunction<Survey, Values, List<Request>> scene;
    private @Nullable Splicer splicer;

    private Builder(String id, String title, int baud) {
      this.id = id;
      this.title = title;
      this.baud = baud;
    }

    /** The addresses that a device may have. Without this, it has address 1. */
    public Builder addresses(int min, int max, int usual) {
      address = Field.of("address", Type.number(min, max)).orElse(Integer.toString(usual));
      return this;
    }

    /** The address that reaches every unit of the family on a line. */
    public Builder broadcast(int everyUnit) {
      broadcastAddress = OptionalInt.of(everyUnit);
      return this;
    }

    /** Adds a key of the driver's own, which must have a default. */
    public Builder key(Field key) {
      keys.add(key);
      return this;
    }

    /** Adds commands and reads. The two have separate namespaces. */
    public Builder operations(Operation... more) {
      return operations(List.of(more));
    }

    /** Adds commands and reads. */
    public Builder operations(List<Operation> more) {
      operations.addAll(more);
      return this;
    }

    /**
     * The reads that are polled, and that make up a unit's everyday state. They need no arguments.
     */
    public Builder everyday(String... reads) {
      everyday = List.of(reads);
      return this;
    }

    /**
     * The read whose value {@code firmware} is the unit's version, such as {@code 1.30}. A frame
     * that needs a later one is invalid; if the unit does not say, the frame is sent.
     */
    public Builder firmwareFrom(String read) {
      firmwareRead = read;
      return this;
    }

    /**
     * How a scan asks whether a unit is at an address. Without this, it uses the first read that
     * needs no arguments.
     *
     * @param facts gives what is worth showing, such as {@code cards} and {@code firmware}, or lets
     *     the time-out of a read through. A value that is named as one of the driver's keys is that
     *     key of the device. Its reads may name those keys too, as no device has them yet.
     */
    public Builder probe(Function<Survey, Values> facts) {
      probe = facts;
      return this;
    }

    /**
     * What a backup holds, given a device's keys. Without this, it holds what every read returns
     * for every value of its parameters, and restores each value that is named after a {@linkplain
     * Operation.Flag#SETTING setting}: first those that reset others, then the rest in the table's
     * order. It never sends a destructive command.
     */
    public Builder inventory(Function<Values, Inventory> forKeys) {
      inventory = forKeys;
      return this;
    }

    /**
     * Makes the commands that a saved scene holds, from a unit and its everyday state. Without
     * this, they are {@code preset-recall} and each setting in that state that resets nothing.
     */
    public Builder scene(BiFunction<Survey, Values, List<Request>> commands) {
      scene = commands;
      return this;
    }

    /** The same, for commands that each take the everyday value of their name. */
    public Builder scene(String... commands) {
      List<String> names = List.of(commands);
      return scene(
          (unit, state) ->
              names.stream()
                  .filter(state::has)
                  .map(name -> Request.of(name, state.text(name)))
                  .toList());
    }

    /** How a unit spreads one picture over several outputs. Without this, it cannot. */
    public Builder splicer(Splicer plans) {
      splicer = plans;
      return this;
    }

    /** Says that the manual prints its opcodes in decimal. */
    public Builder decimalOpcodes() {
      decimal = true;
      return this;
    }

    /** How the driver reads the manual where it is unclear or contradicts itself, in sentences. */
    public Builder rulings(String... sentences) {
      rulings = List.of(sentences);
      return this;
    }

    /** What the manual leaves out or has lost, in sentences. */
    public Builder gaps(String... sentences) {
      gaps = List.of(sentences);
      return this;
    }

    /**
     * Checks the table and finishes it.
     *
     * @throws IllegalArgumentException that lists what is inconsistent, such as fields that overlap
     */
    public Family build() {
      Family family = new Family(this);
      List<String> faults = TableCheck.faults(family);
      if (!faults.isEmpty()) {
        throw new IllegalArgumentException(
            "The table of " + id + " is inconsistent: " + String.join("; ", faults));
      }
      return family;
    }
  }
}
