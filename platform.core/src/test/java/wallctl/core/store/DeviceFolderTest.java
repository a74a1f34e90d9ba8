package wallctl.core.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DeviceFolderTest {
  private static final String PLAIN =
      "# 主舞台 café\ndriver = lvp606a\nport = \\\\.\\COM12  # 左边\naddress = 3\n";

  @TempDir private Path home;

  static Stream<byte[]> sameFileSavedOtherwise() {
    return Stream.of(
        PLAIN.getBytes(UTF_8),
        ("\uFEFF" + PLAIN).getBytes(UTF_8),
        ("\uFEFF" + PLAIN).getBytes(StandardCharsets.UTF_16LE),
        PLAIN.getBytes(StandardCharsets.UTF_16),
        PLAIN.getBytes(StandardCharsets.UTF_16LE),
        PLAIN.getBytes(Charset.forName("GBK")),
        PLAIN.replaceAll("\\p{IsHan}+", "“…”").getBytes(Charset.forName("Windows-1252")),
        PLAIN.replace("\n", "\r\n").getBytes(UTF_8),
        "; old\n\n  DRIVER\t=LVP606A \u00A0\n\u3000Port＝ \"\\\\.\\COM12\"\nAddress=3"
            .getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("sameFileSavedOtherwise")
  void aFileMeansTheSameHoweverItWasSaved(byte[] content) throws IOException {
    Definition device = only("舞台.CFG", content);

    assertThat(device.flaw()).isEmpty();
    assertThat(
            List.of(device.name(), device.driver(), device.value("port"), device.value("address")))
        .containsExactly("舞台", "lvp606a", "\\\\.\\COM12", "3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          driver = x~port /dev/a      | line 2: 'port /dev/a' is not of the form key = value
          port = a~driver = x~PORT=b  | line 3: 'port' is already set in line 1
          driver = x~port = a~poll=5  | line 3: poll cannot be '5'
          driver = x~timeout=2h~port=a | line 2: timeout cannot be '2h'. It accepts a duration from 10ms to 60s
          driver=x~port=a~groups=all  | line 3: 'all' cannot be a name
          drvier = x~port = a         | line 1: Unknown key 'drvier'
          driver = x                  | A device needs a line port =
          """)
  void aMistakeIsNamedWithItsFileAndLine(String lines, String message) throws IOException {
    Definition device = only("stage.cfg", lines.replace('~', '\n').getBytes(UTF_8));

    assertThatThrownBy(() -> Settings.of(device, Optional.empty()))
        .hasMessageContaining("stage.cfg")
        .hasMessageContaining(message);
  }

  @Test
  void aValueInACodePageIsCalledAmbiguous() throws IOException {
    Definition device =
        only("stage.cfg", "driver = x\ngroups = 舞台\n".getBytes(Charset.forName("GBK")));

    assertThat(device.flaw().orElseThrow()).contains("line 2", "ambiguous", "'舞台' in GBK");
  }

  @Test
  void aFileOrALineBeyondItsLimitIsRefused() throws IOException {
    assertThat(only("a.cfg", new byte[DeviceFile.LIMIT + 1]).flaw().orElseThrow())
        .contains("limit of 64 KiB");
    assertThat(only("a.cfg", "#".repeat(16_385).getBytes(UTF_8)).flaw().orElseThrow())
        .contains("line 1 is longer");
  }

  @Test
  void theLongestLinesAreRead() throws IOException {
    Definition device =
        only(
            "a.cfg",
            ("port = " + "a ".repeat(8000) + "\ndriver =" + " ".repeat(16_000) + "x")
                .getBytes(UTF_8));

    assertThat(device.value("port")).hasSize(15_999);
    assertThat(device.driver()).isEqualTo("x");
  }

  @Test
  void anEditKeepsCommentsEncodingAndLineEnds() throws IOException {
    Charset gbk = Charset.forName("GBK");
    Path file =
        Files.write(
            home.resolve("stage.cfg"),
            "# 主舞台\r\nPort=/dev/a  # 左边\r\npoll = off # 演出\r\nbaud =\r\n".getBytes(gbk));
    DeviceFolder folder = new DeviceFolder(home);
    folder.close();

    folder.change(
        "STAGE",
        new TreeMap<>(Map.of("port", "/dev/b #2", "poll", "", "baud", "300", "retries", "2")));

    assertThat(Files.readString(file, gbk))
        .isEqualTo("# 主舞台\r\nPort=\"/dev/b #2\"  # 左边\r\n# 演出\r\nbaud = 300\r\nretries = 2\r\n");
    assertThat(folder.definitions().get("stage").value("port")).isEqualTo("/dev/b #2");
    assertThatThrownBy(() -> folder.change("stage", Map.of("groups", "舞台")))
        .hasMessageContaining("Save it as UTF-8");
    assertThatThrownBy(() -> folder.change("stage", Map.of("port", "a\nenabled=off")))
        .hasMessageContaining("cannot hold");
  }

  @Test
  void ofTwoFilesWithOneNameTheOlderKeepsIt() throws IOException {
    Files.setLastModifiedTime(
        Files.writeString(home.resolve("stage.cfg"), "port = old"), FileTime.fromMillis(0));
    Files.writeString(home.resolve("Stage.cfg"), "port = new");
    Files.writeString(home.resolve("._stage.cfg"), "an editor's scrap");
    DeviceFolder folder = new DeviceFolder(home);
    folder.close();

    assertThat(folder.definitions()).containsOnlyKeys("stage", "stage~2");
    assertThat(folder.definitions().get("stage").value("port")).isEqualTo("old");
    assertThat(folder.definitions().get("stage~2").flaw().orElseThrow())
        .contains("names the same device");
  }

  private Definition only(String name, byte[] content) throws IOException {
    Path file = Files.write(home.resolve(name), content);
    DeviceFolder folder = new DeviceFolder(home);
    folder.close();
    assertThat(file).hasBinaryContent(content);
    assertThat(folder.definitions()).hasSize(1);
    return folder.definitions().values().iterator().next();
  }
}
