/** Builds one estimate from several ordinary runs: as many as were asked for, or as a precision takes. */
@NullMarked
package org.spindos.runtime.internal.parts;

import org.jspecify.annotations.NullMarked;
