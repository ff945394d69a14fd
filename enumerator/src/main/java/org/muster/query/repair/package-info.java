/** Repairs as families, and independent conflicts. It may use the circuits and the shared searches. */
package org.muster.query.repair;
