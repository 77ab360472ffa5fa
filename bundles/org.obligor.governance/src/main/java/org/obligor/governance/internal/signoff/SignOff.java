package org.obligor.governance.internal.signoff;

import java.nio.file.Path;
import org.obligor.governance.internal.ssh.SshKey;

/** A statement whose signature holds. That says nothing yet of whose key it is. */
public record SignOff(Path file, Statement statement, SshKey key) {}
