/** JUnit 5 suites that hold a plugin to its service interface. Extend the one for yours. */
@NullMarked
package org.spindos.contract;

import org.jspecify.annotations.NullMarked;
