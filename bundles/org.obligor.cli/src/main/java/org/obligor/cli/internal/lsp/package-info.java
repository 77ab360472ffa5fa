/** The editor services, spoken as the Language Server Protocol. */
@NullMarked
package org.obligor.cli.internal.lsp;

import org.jspecify.annotations.NullMarked;
