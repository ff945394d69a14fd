/** MUS-ASP as an engine. It alone of the engines uses the encoder and the ASP solver. */
package org.muster.engine.asp;
