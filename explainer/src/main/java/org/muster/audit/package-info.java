/**
 * The faults of a model: dead and false-optional features and redundant rules, each with a reason, and what to change so
 * that they go away.
 */
package org.muster.audit;
