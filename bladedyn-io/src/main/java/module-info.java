/**
 * Readers and writers of the files of blades, airfoils, winds, series and briefs. It has a
 * descriptor so that the module path resolves the parsers that it needs.
 */
// The command line is built later, and the api is an automatic module with a fixed name.
@SuppressWarnings({"module", "requires-automatic", "requires-transitive-automatic"})
module io.github.bladedyn.io {
  requires transitive io.github.bladedyn.api;
  requires static org.jspecify;
  requires de.siegmar.fastcsv;
  requires org.dhatim.fastexcel.reader;
  requires org.snakeyaml.engine;

  exports io.github.bladedyn.io;
  exports io.github.bladedyn.io.export;
  exports io.github.bladedyn.io.internal.aerodyn to
      io.github.bladedyn.cli;
  exports io.github.bladedyn.io.internal.beamdyn to
      io.github.bladedyn.cli;
  exports io.github.bladedyn.io.internal.bmodes to
      io.github.bladedyn.cli;
  exports io.github.bladedyn.io.internal.hawc2 to
      io.github.bladedyn.cli;
  exports io.github.bladedyn.io.internal.openfast to
      io.github.bladedyn.cli;
  exports io.github.bladedyn.io.internal.table to
      io.github.bladedyn.cli;
  exports io.github.bladedyn.io.internal.text to
      io.github.bladedyn.cli;
  exports io.github.bladedyn.io.internal.yaml to
      io.github.bladedyn.cli;
}
