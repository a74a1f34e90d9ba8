package wallctl.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wallctl.api.Reading;

class KnowledgeTest extends LampFixture {
  @Test
  void aSettingIsKnownByItsCommandWithItsSelectorOrItsParameters() {
    wire.answer("01 81 05").answer("01 83 02 08 00").answer("01 84 03 04").answer("01 82");
    List.of("dim 5", "trim 2 8", "tint 3 4", "toggle").forEach(this::send);
    assertThat(knowledge.values()).hasToString("dim=5 trim.2=8 tint.red=3 tint.blue=4");
  }

  @Test
  void aReadReplacesWhatWasConfirmedAndEachCarriesItsTime() {
    wire.answer("01 83 02 08 00").answer("01 11 02 09");
    send("trim 2 8");
    assertThat(knowledge.readings())
        .isEqualTo(Map.of("trim.2", new Reading(8, true, Instant.ofEpochMilli(10))));
    read("trim 2");
    assertThat(knowledge.readings())
        .isEqualTo(Map.of("trim.2", new Reading(9, false, Instant.ofEpochMilli(20))));
  }

  @ParameterizedTest
  @CsvSource({
    "trim 2 9,         02 82,          dim=5",
    "trim 2 9 ack=off, 02 82,          dim=5",
    "trim 2 9 staged,  01 83 02 09 01, dim=5",
    "trim 2 9,         01 EE 01,       dim=5 trim.2=8",
    "wipe confirm=yes, 01 EE 01,       dim=5 trim.2=8",
    "wipe confirm=yes, 01 85,          ''",
    "wipe confirm=yes, 02 82,          ''"
  })
  void whatMayHaveChangedUnconfirmedIsForgottenAndWhatWasRefusedIsKept(
      String command, String answer, String known) {
    wire.answer("01 81 05").answer("01 83 02 08 00").answer(answer);
    List.of("dim 5", "trim 2 8", command).forEach(this::send);
    assertThat(knowledge.values()).hasToString(known);
  }

  @Test
  void aListenerHearsOfChangesAndLossesButNotOfRepeats() {
    wire.answer("01 10 05").answer("01 10 05").answer("01 81 06");
    read("dim");
    read("dim");
    send("dim 6");
    send("dim 7 ack=off");
    assertThat(news).containsExactly("dim=5 []", "dim=6 []", "[dim]");
  }
}
