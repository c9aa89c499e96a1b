package org.cutrank.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContestantNameTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fsa:hot=3:cold=0.2 | FSA:Cold=2e-1,hot=3.0 | true",
        "chaco | multilevel | true",
        "a:on=true | a:on=1 | true",
        "fsa:hot=3:cold=0.2 | fsa:hot=0.2:cold=3 | false",
        "fsa:hot=3 | fsa | false",
        "a:x=1e999 | a:x=2e999 | false",
        "Solver 1.0 | Solver 1 | false"
      })
  void onlySpellingsOfOneNameAreEqual(String first, String second, boolean equal) {
    assertThat(ContestantName.parse(first).equals(ContestantName.parse(second))).isEqualTo(equal);
  }

  @Test
  void aListKeepsParametersWithTheirName() {
    assertThat(ContestantName.split(List.of("kl, fsa:hot=3", "cold=0.2,,bp:ladder")))
        .containsExactly("kl", "fsa:hot=3:cold=0.2", "bp:ladder");
  }
}
