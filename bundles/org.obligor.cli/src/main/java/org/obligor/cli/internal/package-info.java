/** The obligor command. Its commands, flags and exit codes are public; these classes are not. */
@NullMarked
package org.obligor.cli.internal;

import org.jspecify.annotations.NullMarked;
