package org.obligor.language.internal.syntax;

import com.google.inject.Injector;
import org.obligor.model.PdmPackage;

/** Registers .pdm files with EMF, for programs that want Xtext's resources and services. */
public class PdmStandaloneSetup extends PdmStandaloneSetupGenerated {
  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    HeadlessParser.register(PdmPackage.eINSTANCE);
    return super.createInjectorAndDoEMFRegistration();
  }
}
