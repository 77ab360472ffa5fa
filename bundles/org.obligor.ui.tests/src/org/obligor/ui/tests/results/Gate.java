package org.obligor.ui.tests.results;

import java.util.concurrent.Semaphore;
import org.eclipse.core.runtime.Platform;
import org.obligor.engine.method.Argument;
import org.obligor.engine.method.Declaration;
import org.obligor.engine.method.Formula;
import org.obligor.engine.method.Method;
import org.obligor.engine.method.Result;
import org.obligor.engine.method.Row;
import org.obligor.ui.tests.harness.Ui;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** A method, published as a bank's own would be, that holds a run up until the test lets it go. */
final class Gate implements Formula, AutoCloseable {
  private static final Argument VALUE = Argument.probability("value", "Any probability.");
  private static final Result SAME = Result.adjustedPd("pd", VALUE, "The same probability.");
  private static final Declaration DECLARATION =
      Declaration.of("gate", "Waits.")
          .arguments(VALUE)
          .results(SAME)
          .formula("pd = value")
          .assumptions("None.")
          .source("This test.")
          .build();

  private final Semaphore open = new Semaphore(0);
  private final ServiceRegistration<Method> service =
      FrameworkUtil.getBundle(Platform.class)
          .getBundleContext()
          .registerService(Method.class, this, null);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void compute(Row row) {
    open.acquireUninterruptibly();
    open.release();
    row.set(SAME, row.number(VALUE));
  }

  void awaitRun() {
    Ui.waitUntil("a run is at the gate", open::hasQueuedThreads);
  }

  /** Holds up what comes next, after it was open. */
  void shut() {
    open.acquireUninterruptibly();
  }

  void open() {
    open.release();
  }

  @Override
  public void close() {
    open();
    service.unregister();
  }
}
