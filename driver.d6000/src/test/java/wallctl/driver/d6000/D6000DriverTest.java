package wallctl.driver.d6000;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import wallctl.api.driver.DeviceDriver;
import wallctl.api.driver.Operation;
import wallctl.testkit.Conformance;
import wallctl.testkit.ReferencePage;

class D6000DriverTest {
  private final DeviceDriver driver = new D6000Driver();

  @Test
  void itHasEveryOpcodeAndEveryPage() {
    assertThat(driver.family().commands().stream().map(Operation::opcode).distinct()).hasSize(33);
    assertThat(driver.family().reads()).hasSize(10);
  }

  @Test
  void bothStagedImportsWarnOfASecondCall() {
    assertThat(driver.family().commands())
        .filteredOn(command -> String.join(" ", command.notes()).contains("may undo the first"))
        .extracting(Operation::name)
        .containsExactly("import-settings", "import-geometry");
  }

  @Test
  void itConforms() {
    Conformance.check(driver, 6000);
  }

  @Test
  void itsReferencePageIsCurrent() throws IOException {
    ReferencePage.check(driver, Path.of("../docs/drivers/d6000.md"));
  }

  @Test
  void noCommandLeavesAKnownValueStale() {
    Conformance.checkKnownValues(new D6000Driver(), 1, Set.of("idle"));
  }
}
