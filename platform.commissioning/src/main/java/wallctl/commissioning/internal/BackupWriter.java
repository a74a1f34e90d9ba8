package wallctl.commissioning.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import wallctl.api.Device;
import wallctl.api.Values;

/** Writes a backup with one value a line, so that it can be edited and compared as text. */
final class BackupWriter {
  /** Goes up only when an older wallctl would misread a file. */
  static final int FORMAT = 1;

  static final String VERSION = "format-version";
  static final String DRIVER = "driver";
  static final String VALUES = "values";
  static final String READ_ONLY = "read-only";

  private BackupWriter() {}

  /** The text of a backup; the note is left out if it is empty. */
  static String text(Device device, Values keys, Snapshot snapshot, String note, Instant time) {
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    Separators colons =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      out.setPrettyPrinter(
          new DefaultPrettyPrinter(colons).withObjectIndenter(lines).withArrayIndenter(lines));
      out.writeStartObject();
      out.writeNumberField(VERSION, FORMAT);
      out.writeStringField(DRIVER, device.driver());
      out.writeStringField("device", device.name());
      out.writeStringField("time", time.truncatedTo(ChronoUnit.SECONDS).toString());
      out.writeBooleanField("simulated", device.simulated());
      if (!note.isEmpty()) {
        out.writeStringField("note", note);
      }
      write(out, "keys", keys);
      write(out, VALUES, snapshot.values());
      write(out, READ_ONLY, snapshot.readOnly());
      out.writeArrayFieldStart("unreadable");
      for (String sentence : snapshot.unreadable()) {
        out.writeString(sentence);
      }
      out.writeEndArray();
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void write(JsonGenerator out, String member, Values values) throws IOException {
    out.writeObjectFieldStart(member);
    for (Map.Entry<String, Object> value : values.asMap().entrySet()) {
      out.writeObjectField(value.getKey(), value.getValue());
    }
    out.writeEndObject();
  }
}
