package wallctl.web;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.Bundle;
import wallctl.web.http.Reply;

/** The panel's files. They are listed once, so a request never names a path to open. */
final class Panel {
  private static final String FOLDER = "/panel";
  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html;charset=utf-8",
          "css", "text/css;charset=utf-8",
          "js", "text/javascript;charset=utf-8",
          "svg", "image/svg+xml");

  private final Map<String, Reply> files = new HashMap<>();

  Panel(Bundle bundle) throws IOException {
    for (URL entry : Collections.list(bundle.findEntries(FOLDER, "*.*", true))) {
      String path = entry.getPath().substring(FOLDER.length());
      String type = TYPES.get(path.substring(path.lastIndexOf('.') + 1));
      if (type != null) {
        try (InputStream content = entry.openStream()) {
          files.put(path.replace("/index.html", "/"), Reply.of(200, type, content.readAllBytes()));
        }
      }
    }
  }

  Optional<Reply> file(String path) {
    return Optional.ofNullable(files.get(path));
  }
}
