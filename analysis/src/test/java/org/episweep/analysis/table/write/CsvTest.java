package org.episweep.analysis.table.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CsvTest {
  @Test
  void numbersKeepTheirDigitsAndGapsAreEmpty() {
    assertThat(Csv.join(Arrays.asList(0.1 + 0.2, -3.0, 7L, null, Double.NaN, 1 / 0.0, true)))
        .isEqualTo("0.30000000000000004,-3,7,,,,true");
  }

  @Test
  void textStaysText() {
    assertThat(Csv.join(Arrays.asList("", "a, \"b\"", "=1+1", "mean-field")))
        .isEqualTo(",\"a, \"\"b\"\"\",'=1+1,mean-field");
  }
}
