package wallctl.runtime.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.harness.Running;
import wallctl.harness.Wallctl;

/** An OEM lists bundles, and gets a runnable distribution or a clear error. */
class AssembleIT {
  private static final String BASE = "-include: ${sdk}/base.bndrun\n";
  private static Download download;

  private Path folder;
  private Path out;

  @BeforeAll
  static void unpack(@TempDir Path shared) throws Exception {
    download = Download.of("wallctl", shared);
  }

  @BeforeEach
  void choose(@TempDir Path own) {
    folder = own;
    out = own.resolve("out");
  }

  @Test
  void aListOfBundlesGivesARuntimeWithThoseAndWhatTheyNeed() throws Exception {
    String bundles = "wallctl.driver.lbm808, wallctl.transport.sim, wallctl.platform.console";
    download.assemble("-include: ${sdk}/minimal.bndrun", out);

    assertThat(download.assemble(BASE + "-runbundles: " + bundles, out).output())
        .startsWith("Assembled");

    assertThat(out.resolve("drivers").toFile().list()).containsExactly("driver.lbm808.jar");
    assertThat(out.resolve("lib").toFile().list())
        .contains("org.jline.jar")
        .doesNotContain("com.fazecast.jSerialComm.jar");
    Running.Ended ended =
        new Wallctl(out, folder.resolve("home"))
            .run("-c", "add a lbm808 sim:a; send a input dvi; new-driver x " + folder.resolve("x"));
    assertThat(ended.out()).contains("confirmed");
    assertThat(ended.err()).contains("This runtime has no sdk/api folder.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          -runrequires: bnd.identity;id=wallctl.driver.lvp660a | my.bndrun needs the bundle wallctl.driver.lvp660a, which no jar provides. Did you mean wallctl.driver.lvp606a?
          -runbundles: wallctl.driver.d6000;version='[7,8)'    | needs the bundle wallctl.driver.d6000 7.0.0 (below 8.0.0), but there is only version 1.
          -runbundles: wallctl.driver.d6000;version='[x'       | '[x' is not a range such as [1.0,2).
          -runrequires: wallctl.driver.d6000                   | For a bundle, write bnd.identity;id=wallctl.driver.d6000
          -runrequire: bnd.identity;id=wallctl.driver.d6000    | Unknown instruction '-runrequire'. Did you mean -runrequires?
          bnd.identity;id=wallctl.driver.d6000                 | 'bnd.identity;id' stands alone. End the line before it with
          -runpath: org.jlime                                  | Unknown bundle 'org.jlime'. Did you mean org.jline?
          -runrequires.base: bnd.identity;id=a                 | an included file also sets -runrequires.base, and would replace it.
          -include: nowhere.bndrun                             | nowhere.bndrun
          -include:                                            | names no framework. Start it with: -include: ${sdk}/base.bndrun
          """)
  void aMistakeInTheFileIsNamedAndNothingIsWritten(String line, String words) throws Exception {
    assertFails(download.assemble((line.startsWith("-include") ? "" : BASE) + line, out), words);
    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Import-Package: org.acme.crc                    | com.acme needs the package org.acme.crc, which no jar provides.
          Import-Package: wallctl.api;version='[1.7,2)'   | com.acme needs the package wallctl.api 1.7.0 (below 2.0.0), but there is only version 1.
          Require-Capability: osgi.service;effective:=active;filter:='(objectClass=a.Till)' | com.acme needs the service a.Till, which no jar provides.
          Require-Capability: osgi.ee;filter:='(&(osgi.ee=JavaSE)(version=21))'             | com.acme needs JavaSE 21, which is newer than -runee.
          """)
  void whatAnOwnBundleLacksIsNamed(String header, String words) throws Exception {
    Path jar = bundle(header.replace('\'', '"'));

    assertFails(download.assemble(BASE + "-runbundles: com.acme", out, jar), words);
  }

  @Test
  void aJarThatIsMissingOrNoJarIsNamed() throws Exception {
    Path jar = folder.resolve("own.jar");
    assertFails(download.assemble(BASE, out, jar), "own.jar: no such file or folder.");

    Files.writeString(jar, "text");
    assertFails(download.assemble(BASE, out, jar), "own.jar is not an OSGi bundle");
  }

  @Test
  void neitherTheDistributionNorSomebodysFolderIsOverwritten() throws Exception {
    Path mine = Files.createFile(Files.createDirectories(out.resolve("lib")).resolve("mine"));

    assertFails(download.assemble(BASE, out), "is not part of a distribution");
    assertFails(download.assemble(BASE, download.root()), "that the runtime is made from");

    assertThat(mine).exists();
    assertThat(download.root().resolve("bundles/platform.core.jar")).exists();
  }

  @Test
  void anOwnBundleIsListedWithTheLicenceTextThatItIsGiven() throws Exception {
    String bndrun = BASE + "-runbundles: com.acme";
    Path jar = bundle("Bundle-License: LicenseRef-Acme");

    assertThat(download.assemble(bndrun, out, jar).output())
        .contains("note: com.acme has no licence text.");
    assertThat(out.resolve("THIRD-PARTY.txt")).content().contains("LicenseRef-Acme", "none found");

    Path licenses = Files.createDirectories(download.desk().resolve("licenses"));
    Files.writeString(licenses.resolve("com.acme.txt"), "All rights reserved.");
    assertThat(download.assemble(bndrun, out, jar).output()).startsWith("Assembled");
    assertThat(out.resolve("legal/bundles/com.acme/com.acme.txt"))
        .hasContent("All rights reserved.");
  }

  private Path bundle(String header) throws IOException {
    String manifest =
        "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: com.acme\n";
    Path jar = folder.resolve("acme.jar");
    new JarOutputStream(
            Files.newOutputStream(jar),
            new Manifest(new ByteArrayInputStream((manifest + header + "\n").getBytes(UTF_8))))
        .close();
    return jar;
  }

  private static void assertFails(Download.Ended ended, String words) {
    assertThat(ended.output()).startsWith("error: ").contains(words).doesNotContain("\tat ");
    assertThat(ended.exitCode()).isEqualTo(1);
  }
}
