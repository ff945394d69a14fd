/**
 * The command as a Spark job. It owns how the work is divided and where the records go, and leaves the options, the
 * answers and their JSON to {@link org.muster.cli.Embedded}.
 */
@NullMarked
package org.muster.spark;

import org.jspecify.annotations.NullMarked;
