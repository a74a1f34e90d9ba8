package wallctl.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final int LIMIT = 64 * 1024;
  private static final Charset GBK = Charset.forName("GBK");

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false", "UTF-8, true", "UTF-16LE, false", "UTF-16LE, true",
    "UTF-16BE, false", "UTF-16BE, true", "UTF-32LE, true", "UTF-32BE, true"
  })
  void unicodeIsReadAndWrittenBackAsItWasSaved(Charset charset, boolean marked) throws IOException {
    byte[] saved = ((marked ? "\uFEFF" : "") + "# 舞台\r\nport = COM3\r\n").getBytes(charset);
    TextFile text = read(saved);
    assertThat(text.lines()).containsExactly("# 舞台", "port = COM3");
    assertThat(text.encoding()).isEqualTo(new Encoding(charset, marked));

    text.write(file());
    assertThat(file()).hasBinaryContent(saved);
  }

  @ParameterizedTest
  @CsvSource({"UTF-16LE", "UTF-16BE"})
  void unmarkedUtf16IsKnownWhenItIsMostlyChineseOrHasOneLine(Charset charset) throws IOException {
    String comment = "# " + "一号舞台的主屏幕".repeat(20);
    assertThat(read((comment + "\nbaud=9600\n").getBytes(charset)).lines())
        .containsExactly(comment, "baud=9600");
    assertThat(read("devices".getBytes(charset)).lines()).containsExactly("devices");
  }

  @ParameterizedTest
  @CsvSource({"GBK, 舞台", "Windows-1252, Bühne €"})
  void aCommentInACodePageSurvivesAnEditButIsNotTrusted(String page, String words)
      throws IOException {
    TextFile text = read(("# " + words + "\nbaud = 9600\n").getBytes(page));
    String comment = text.lines().get(0);
    assertThat(text.encoding().isCertain("baud = 9600")).isTrue();
    assertThat(text.encoding().isCertain(comment)).isFalse();
    assertThat(text.encoding().doubt(comment)).contains("ambiguous", words + "' in " + page);

    text.with(List.of(comment, "baud = 19200")).write(file());
    assertThat(file()).hasBinaryContent(("# " + words + "\nbaud = 19200\n").getBytes(page));
  }

  @Test
  void textThatACodePageCannotHoldIsRefusedAndTheFileKept() throws IOException {
    byte[] saved = "# 舞台\n".getBytes(GBK);
    TextFile edited = read(saved).with(List.of("groups = 大厅"));
    assertThatThrownBy(() -> edited.write(file())).hasMessageContaining("Save it as UTF-8");
    assertThat(file()).hasBinaryContent(saved);
  }

  @Test
  void damageInAMarkedFileIsDoubted() throws IOException {
    TextFile text = read(Hex.parse("EF BB BF 61 FF 62"));
    String line = text.lines().get(0);
    assertThat(text.encoding().isCertain(line)).isFalse();
    assertThat(text.encoding().doubt(line)).contains("is not valid UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\nb", "a\r\nb\r\n", "a\rb\r", "a\r\nb\r\n\u001A"})
  void anyLineEndWillDo(String saved) throws IOException {
    assertThat(read(saved.getBytes(UTF_8)).lines()).containsExactly("a", "b");
  }

  @Test
  void anEmptyFileOrALoneMarkHasNoLines() throws IOException {
    assertThat(read(new byte[0])).isEqualTo(TextFile.EMPTY);
    assertThat(read(Hex.parse("FF FE")).lines()).isEmpty();
  }

  @Test
  void theLimitsAreReachedButNotPassed() throws IOException {
    String longest = "x".repeat(TextFile.LONGEST_LINE);
    assertThat(read("\n".repeat(LIMIT).getBytes(UTF_8)).lines()).hasSize(LIMIT);
    assertThat(read(longest.getBytes(UTF_8)).lines()).containsExactly(longest);
    assertThatThrownBy(() -> read("\n".repeat(LIMIT + 1).getBytes(UTF_8)))
        .hasMessageEndingWith("stage.cfg is larger than the limit of 64 KiB.");
    assertThatThrownBy(() -> read(("\nx" + longest).getBytes(UTF_8)))
        .hasMessageEndingWith("line 2 is longer than the limit of 16384 characters.");
  }

  @Test
  void aBinaryOrMissingFileIsNamedWithItsFault() {
    assertThatThrownBy(() -> TextFile.read(file(), LIMIT))
        .hasMessage("Cannot read " + file() + ": no such file or folder.");
    assertThatThrownBy(() -> read("driver = lvp100\nport\0 = COM3\n".getBytes(UTF_8)))
        .hasMessageEndingWith("line 2 holds binary data, not text.");
  }

  private Path file() {
    return folder.resolve("stage.cfg");
  }

  private TextFile read(byte[] saved) throws IOException {
    return TextFile.read(Files.write(file(), saved), LIMIT);
  }
}
