/** Mixed integer programs as LP and MPS files state them, and the rules that their integer part comes to. */
package org.muster.formula.mip;
