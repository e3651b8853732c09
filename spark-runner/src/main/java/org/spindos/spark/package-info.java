/** Runs the tasks of a study on Apache Spark, which the caller provides. */
@NullMarked
package org.spindos.spark;

import org.jspecify.annotations.NullMarked;
