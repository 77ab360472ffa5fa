package org.obligor.ui.workbench.internal.application;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Starts the bundles that bring methods, Obligor's or a bank's own. Until a bundle is started its
 * services are not published.
 */
final class MethodBundles {
  private MethodBundles() {}

  static void start() {
    for (Bundle bundle : FrameworkUtil.getBundle(Platform.class).getBundleContext().getBundles()) {
      if (servesObligor(bundle)) {
        try {
          bundle.start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
          ILog.get().error("The methods in " + bundle.getSymbolicName() + " are not available", e);
        }
      }
    }
  }

  // bnd declares this capability for every service of a component.
  private static boolean servesObligor(Bundle bundle) {
    return bundle.adapt(BundleRevision.class).getDeclaredCapabilities("osgi.service").stream()
        .anyMatch(
            service ->
                String.valueOf(service.getAttributes().get(Constants.OBJECTCLASS))
                    .contains("org.obligor."));
  }
}
