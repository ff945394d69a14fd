/** Results as sentences for a person, laid out for a terminal. It knows no command or option. */
@NullMarked
package org.muster.cli.words;

import org.jspecify.annotations.NullMarked;
