package wallctl.runtime.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;

/** Makes a bundle of {@link LampDriver}. Its frames are marked with its major version. */
final class LampJar {
  static final String IMPORTS = "wallctl.api;wallctl.api.driver;version=\"[1.0,2)\"";

  private final String id;
  private final int major;
  private final Map<String, String> headers = new HashMap<>();
  private String fault = "";
  private String reference = "";
  private int java = 17;

  LampJar(String id, int major) {
    this.id = id;
    this.major = major;
    headers.put("Manifest-Version", "1.0");
    headers.put(Constants.BUNDLE_MANIFESTVERSION, "2");
    headers.put(Constants.BUNDLE_SYMBOLICNAME, "com.example." + id);
    headers.put(Constants.BUNDLE_VERSION, version());
    headers.put(Constants.IMPORT_PACKAGE, IMPORTS);
    headers.put("Service-Component", "lamp.xml");
  }

  static LampJar lamp(int major) {
    return new LampJar("lamp", major);
  }

  String id() {
    return id;
  }

  String version() {
    return major + ".0.0";
  }

  LampJar with(String header, String value) {
    headers.put(header, value);
    return this;
  }

  LampJar without(String header) {
    headers.remove(header);
    return this;
  }

  /** With one of the faults that {@link LampDriver} knows. */
  LampJar that(String hasFault) {
    fault = hasFault;
    return this;
  }

  LampJar needing(String service) {
    reference = "<reference name='%s' interface='%1$s'/>".formatted(service);
    return this;
  }

  LampJar compiledFor(int release) {
    java = release;
    return this;
  }

  byte[] bytes() {
    Manifest manifest = new Manifest();
    headers.forEach(manifest.getMainAttributes()::putValue);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      jar.putNextEntry(new JarEntry("lamp.xml"));
      jar.write(component().getBytes(UTF_8));
      for (Class<?> type : LampDriver.class.getNestMembers()) {
        String name = type.getName().replace('.', '/') + ".class";
        jar.putNextEntry(new JarEntry(name));
        try (InputStream in = type.getResourceAsStream("/" + name)) {
          jar.write(ByteBuffer.wrap(in.readAllBytes()).putShort(6, (short) (44 + java)).array());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private String component() {
    return """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="lamp" init="1">
          <property name="id" value="%s"/>
          <property name="mark" value="%d"/>
          <property name="fault" value="%s"/>
          <service><provide interface="wallctl.api.driver.DeviceDriver"/></service>
          %s
          <implementation class="%s"/>
        </scr:component>
        """
        .formatted(id, major, fault, reference, LampDriver.class.getName());
  }
}
