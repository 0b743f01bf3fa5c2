package io.github.bladedyn.examples.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @ParameterizedTest
  @CsvSource({
    "../pse-turbine.yaml, --winds=0, winds",
    "../pse-turbine.yaml, --seeds=0, seeds",
    "../pse-turbine.yaml, --exponent=0, exponent",
    "../pse-turbine.yaml, --years=0, years",
    "../pse-turbine.yaml, --channels=lift, is not known",
    "missing.yaml, --seeds=1, missing.yaml"
  })
  void badInputIsRefusedBeforeSparkStarts(
      String file, String option, String message, @TempDir Path folder) {
    StringWriter errors = new StringWriter();
    int status =
        Main.command()
            .setErr(new PrintWriter(errors, true))
            .execute(file, folder.toString(), "--winds=10", option);

    assertThat(errors.toString()).contains(message).hasLineCount(1);
    assertThat(status).isEqualTo(2);
  }
}
