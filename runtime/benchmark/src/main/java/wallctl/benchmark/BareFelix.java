package wallctl.benchmark;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** The baseline for start-up: Felix with Declarative Services and Gogo, which runs one echo. */
public final class BareFelix {
  private static final List<String> BUNDLES =
      List.of(
          "org.osgi.util.function",
          "org.osgi.util.promise",
          "org.osgi.service.component",
          "org.apache.felix.scr",
          "org.apache.felix.gogo.runtime",
          "org.apache.felix.gogo.command",
          "org.apache.felix.gogo.shell");

  private BareFelix() {}

  /** Takes the folder of the bundles, and one for the framework's cache. */
  public static void main(String[] arguments) throws BundleException, ReflectiveOperationException {
    Map<String, String> properties =
        Map.of(
            Constants.FRAMEWORK_STORAGE,
            arguments[1],
            Constants.FRAMEWORK_STORAGE_CLEAN,
            Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT,
            "gosh.args",
            "--nointeractive");
    Framework framework =
        ServiceLoader.load(FrameworkFactory.class).iterator().next().newFramework(properties);
    framework.start();
    BundleContext context = framework.getBundleContext();
    List<Bundle> bundles = new ArrayList<>();
    for (String name : BUNDLES) {
      bundles.add(
          context.installBundle("reference:" + Path.of(arguments[0], name + ".jar").toUri()));
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    Object processor =
        context.getService(
            context.getServiceReference("org.apache.felix.service.command.CommandProcessor"));
    Object session =
        processor
            .getClass()
            .getMethod("createSession", InputStream.class, OutputStream.class, OutputStream.class)
            .invoke(processor, System.in, out, out);
    session.getClass().getMethod("execute", CharSequence.class).invoke(session, "echo ok");
    System.exit(0);
  }
}
