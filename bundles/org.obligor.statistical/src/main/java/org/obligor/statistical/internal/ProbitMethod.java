package org.obligor.statistical.internal;

import org.obligor.engine.method.Method;
import org.obligor.statistical.internal.maths.Link;
import org.osgi.service.component.annotations.Component;

/** {@code probit}: a PD from factors, through the normal distribution. */
@Component(service = Method.class)
public final class ProbitMethod extends RegressionMethod {
  public ProbitMethod() {
    super(Link.PROBIT, "N(index)");
  }
}
