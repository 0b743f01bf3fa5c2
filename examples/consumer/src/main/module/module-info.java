/** The example programs as a named module. */
module org.example.blades {
  requires io.github.bladedyn.aero;
  requires io.github.bladedyn.api;
  requires io.github.bladedyn.core;
  requires io.github.bladedyn.io;
  requires hipparchus.core;
  requires static org.jspecify;

  // bladedyn's jars are automatic modules, which cannot ask for the named modules that they use.
  requires de.siegmar.fastcsv;
  requires org.dhatim.fastexcel.reader;
  requires org.slf4j;
  requires org.snakeyaml.engine;
}
