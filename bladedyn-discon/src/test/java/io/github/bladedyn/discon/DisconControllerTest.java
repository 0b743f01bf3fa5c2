package io.github.bladedyn.discon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.bladedyn.InvalidFileException;
import io.github.bladedyn.SolutionException;
import io.github.bladedyn.control.Controller;
import io.github.bladedyn.control.Demands;
import io.github.bladedyn.control.Measurements;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Loading and calling real libraries. Functions of the C library stand in for a controller. */
class DisconControllerTest {
  /** The system finds the C library's functions through any library that uses it. */
  private static final Path NATIVE =
      Path.of(System.getProperty("java.home"), "lib", System.mapLibraryName("java"));

  private static final Measurements FIRST = SwapArrayTest.at(0);

  @TempDir Path folder;

  private DisconController load(String procedure) {
    return DisconController.load(NATIVE, folder.resolve("none.in"), procedure);
  }

  @Test
  void aLibraryThatDoesNotLoadIsNamedWithTheCause() throws IOException {
    Path text = Files.writeString(folder.resolve("text.so"), "no library ".repeat(20));
    Map.of(
            text,
            "(?i).*(ELF|mach-o|Win32).*",
            folder,
            ".*is a folder",
            folder.resolve("no.so"),
            ".*no such file")
        .forEach(
            (library, cause) ->
                assertThatThrownBy(() -> DisconController.load(library, folder.resolve("none.in")))
                    .isInstanceOf(InvalidFileException.class)
                    .hasMessageStartingWith(library + ": cannot be loaded: ")
                    .hasMessageMatching(cause));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aMissingProcedureIsNamed() {
    assertThatThrownBy(() -> load("DISCON"))
        .isInstanceOf(InvalidFileException.class)
        .hasMessageContainingAll(NATIVE.toString(), "has no procedure", "DISCON");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aCopyThatWasSentElsewhereRuns() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(load("getpid").withInterval(0.25).plusRecords(Map.of(28, 1.0)));
    }
    Controller sent =
        (Controller)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(sent.longestStep()).isEqualTo(0.25);
    try (Controller.Running running = sent.start(FIRST)) {
      assertThat(running.step(FIRST))
          .isEqualTo(Demands.ofTorque(40).withPitches(List.of(0.125, 0.25, 0.375)));
      assertThat(running.warnings()).singleElement().asString().contains("nacelle's nodding");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"abort", "exit"})
  @EnabledOnOs(OS.LINUX)
  void aLibraryThatEndsItsProcessEndsOnlyItsRun(String procedure) {
    try (Controller.Running running = load(procedure).start(FIRST)) {
      assertThatThrownBy(() -> running.step(FIRST))
          .isInstanceOf(SolutionException.class)
          .hasMessageContaining("stopped or crashed");
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLibraryThatHangsCanBeCancelled() {
    Thread runner = Thread.currentThread();
    try (Controller.Running running = load("pause").start(FIRST)) {
      CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS).execute(runner::interrupt);
      assertThatThrownBy(() -> running.step(FIRST)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  /** These are found before the library is loaded, so a file with ROSCO's greeting will serve. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 ! ZMQ_Mode                  | line 4: ZMQ_Mode: must be 0
          1,zmq_mode                    | line 4: ZMQ_Mode: must be 0
          1 ! Ext_Mode                  | line 4: Ext_Mode: must be 0
          "gone.txt" ! PerfFileName     | gone.txt, which does not exist
          "short.txt" ! PerfFileName    | ends before
          2 2 ! PerfTableSize           | line 4: PerfTableSize: is 2 2, but
          0 ! ZMQ_Mode                  | cannot be loaded
          """)
  void roscosFilesAreCheckedFirst(String line, String words) throws IOException {
    Path library = Files.writeString(folder.resolve("rosco.so"), "Running ROSCO-2");
    String axes = "\n\n\n\n0 1 2\n\n6 7\n";
    Files.writeString(folder.resolve("short.txt"), axes + "\n".repeat(18));
    Files.writeString(folder.resolve("cp.txt"), axes + "\n".repeat(19));
    Path parameters = folder.resolve("DISCON.IN");
    assertThatThrownBy(() -> DisconController.load(library, parameters))
        .hasMessage(parameters + ": there is no such file, and ROSCO needs its parameters");
    Files.writeString(
        parameters, "2 ! WE_Mode\n\"cp.txt\" ! PerfFileName\n3 2 ! PerfTableSize\n" + line);
    assertThatThrownBy(() -> DisconController.load(library, parameters))
        .isInstanceOf(InvalidFileException.class)
        .hasMessageContaining(words);
  }
}
