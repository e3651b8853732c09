/** Runs the tasks of a study, or the parts of an estimate, on Apache Spark, which the caller provides. */
@NullMarked
package org.spindos.spark;

import org.jspecify.annotations.NullMarked;
