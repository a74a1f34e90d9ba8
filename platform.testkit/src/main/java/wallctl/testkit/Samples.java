package wallctl.testkit;

import java.util.HexFormat;
import java.util.Random;
import wallctl.api.Rect;
import wallctl.api.Request;
import wallctl.api.driver.Field;
import wallctl.api.driver.Operation;
import wallctl.api.driver.Type;

/** Random arguments that their types accept. */
final class Samples {
  private Samples() {}

  static Request request(Operation operation, Random random) {
    Request request = Request.of(operation.name());
    for (Field field : operation.parameters()) {
      if (!field.isOptional() || random.nextBoolean()) {
        request = request.with(field.name(), value(field.type(), random));
      }
    }
    return request;
  }

  private static Object value(Type type, Random random) {
    return switch (type.kind()) {
      case NUMBER, LEVEL -> random.nextLong(type.min(), type.max() + 1L);
      case CHOICE, TEXT -> type.choices().get(random.nextInt(type.choices().size()));
      case RECT -> rect(random);
      case SIZE -> rect(random).size();
      case COLOR -> HexFormat.of().toHexDigits(random.nextInt(), 6);
    };
  }

  /** Even, and within 1024x768, so that most units take it. */
  private static Rect rect(Random random) {
    return new Rect(
        2 * random.nextInt(128, 320),
        2 * random.nextInt(128, 240),
        2 * random.nextInt(192),
        2 * random.nextInt(144));
  }
}
