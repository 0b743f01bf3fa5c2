/** The example programs as a named module. */
module org.example.blades {
  requires io.github.bladedyn.aero;
  requires io.github.bladedyn.api;
  requires io.github.bladedyn.core;
  requires io.github.bladedyn.io;
  requires hipparchus.core;
  requires static org.jspecify;

  // bladedyn-core is an automatic module, which cannot ask for the named one that it logs through.
  requires org.slf4j;
}
