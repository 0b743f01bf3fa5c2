package io.github.bladedyn.io;

import io.github.bladedyn.blade.BladeDescription;
import io.github.bladedyn.io.internal.openfast.DeckLibrary;
import io.github.bladedyn.io.internal.servodyn.ServoDynReader;
import io.github.bladedyn.io.internal.text.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServoDynChangesTest {
  @ParameterizedTest
  @CsvSource({
    "iea-3.4/openfast, IEA-3.4-130-RWT.fst, IEA-3.4-130-RWT",
    "rosco, NREL_2p8_127/NREL-2p8-127.fst, NREL_2p8_127/NREL-2p8-127",
    "awt27, Test01.fst, AWT27/Test01"
  })
  void noChangeToAControlPassesInSilence(
      String turbine, String main, String modules, @TempDir Path folder) throws IOException {
    ValueChanges.copy(Fixtures.reference("corpus/" + turbine), folder);
    ValueChanges.assertAccountedFor(
        folder.resolve(main),
        ReadOptions.defaults(),
        ServoDynReader.audits(
            TextFile.read(folder.resolve(modules + "_ServoDyn.dat")),
            TextFile.read(folder.resolve(modules + "_ElastoDyn.dat"))),
        8,
        ServoDynChangesTest::libraryOf);
  }

  /** The settings of a library, which are read apart from the turbine. */
  private static Object libraryOf(Path fst, BladeDescription turbine) {
    return DeckLibrary.of(fst).map(own -> List.of(own.procedure(), own.interval(), own.records()));
  }
}
