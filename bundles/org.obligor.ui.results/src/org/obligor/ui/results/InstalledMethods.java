package org.obligor.ui.results;

import java.util.Objects;
import org.eclipse.core.runtime.Platform;
import org.obligor.engine.internal.methods.Methods;
import org.obligor.engine.method.Method;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** The methods that the IDE's bundles publish as OSGi services. */
public final class InstalledMethods {
  private InstalledMethods() {}

  /**
   * Those that are there now. Call it on any thread.
   *
   * @throws IllegalArgumentException with a message for users, if a method breaks the contract or
   *     two share a name
   */
  public static Methods get() {
    // The platform's context is there whether or not this bundle has been started.
    BundleContext context = FrameworkUtil.getBundle(Platform.class).getBundleContext();
    try {
      return new Methods(
          context.getServiceReferences(Method.class, null).stream()
              .map(context::getService)
              .filter(Objects::nonNull)
              .toList());
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("There is no filter to be invalid", e);
    }
  }
}
