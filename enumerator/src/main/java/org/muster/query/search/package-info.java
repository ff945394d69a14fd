/** The searches that several questions share: for correction sets, for hitting sets, and by the engines. */
package org.muster.query.search;
