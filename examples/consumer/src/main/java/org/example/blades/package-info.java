/** Programs that use only bladedyn's public API. Each prints rows of a name and its numbers. */
@NullMarked
package org.example.blades;

import org.jspecify.annotations.NullMarked;
