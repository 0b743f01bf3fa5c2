/** A sweep of load cases on Apache Spark, reduced to equivalent loads. */
@NullMarked
package io.github.bladedyn.examples.spark;

import org.jspecify.annotations.NullMarked;
