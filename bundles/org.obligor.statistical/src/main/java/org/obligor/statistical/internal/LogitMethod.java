package org.obligor.statistical.internal;

import org.obligor.engine.method.Method;
import org.obligor.statistical.internal.maths.Link;
import org.osgi.service.component.annotations.Component;

/** {@code logit}: a PD from factors, through the logistic distribution. */
@Component(service = Method.class)
public final class LogitMethod extends RegressionMethod {
  public LogitMethod() {
    super(Link.LOGIT, "1 / (1 + exp(−index))");
  }
}
