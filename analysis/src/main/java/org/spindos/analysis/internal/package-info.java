/** Numbers and tables as text, for messages, summaries and pages. Internal: it may change in any release. */
@NullMarked
package org.spindos.analysis.internal;

import org.jspecify.annotations.NullMarked;
