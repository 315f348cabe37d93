/**
 * One class for each method. The papers are Ryu and Bhatt, "On confidence sequences for bounded random processes via
 * universal gambling strategies"; Waudby-Smith and Ramdas, "Estimating means of bounded random variables by betting";
 * and Orabona and Jun, "Tight concentrations and confidence sequences from the regret of universal portfolio". The last
 * two are cited by the names that they give their methods.
 */
@NullMarked
package org.csbench.internal.math.methods;

import org.jspecify.annotations.NullMarked;
