/** Results as lines of text or JSON, and the buffer that they go through. It knows no command or option. */
@NullMarked
package org.muster.cli.print;

import org.jspecify.annotations.NullMarked;
