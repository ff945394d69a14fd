/** The list of engines. Each has a package below, and reaches other engines' results only through the ledger. */
package org.muster.engine;
