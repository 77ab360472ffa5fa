/** OpenSSH's keys, signatures and lists of signers. Apache MINA does the cryptography. */
@NullMarked
package org.obligor.governance.internal.ssh;

import org.jspecify.annotations.NullMarked;
