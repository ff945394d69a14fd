/** MUSes and repairs, best first. It may use the circuits and the shared searches, and leaves ending the run to its caller. */
package org.muster.query.order;
