/**
 * All MUSes of a part at once, as one decision diagram: its variable orders and constructions. Uses no other engine.
 */
package org.muster.engine.diagram;
