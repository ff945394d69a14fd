/** The report: the questions behind it, and their answers as HTML. It uses the public API, and knows no option. */
@NullMarked
package org.muster.cli.page;

import org.jspecify.annotations.NullMarked;
