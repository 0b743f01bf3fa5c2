package io.github.bladedyn.cli.internal.table;

/** How a table is printed. */
public enum Format {
  TABLE,
  CSV,
  JSON
}
