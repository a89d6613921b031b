package org.duhamel.dsl.internal;

import com.google.inject.Injector;
import java.util.List;
import org.duhamel.model.core.CorePackage;
import org.duhamel.model.expression.ExpressionPackage;
import org.eclipse.emf.ecore.EPackage;

/** Sets the language up, with or without OSGi. */
public class SdynStandaloneSetup extends SdynStandaloneSetupGenerated {
    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        // Xtext logs through Log4j, which complains at each start unless it has somewhere to write.
        org.apache.log4j.Logger log = org.apache.log4j.Logger.getRootLogger();
        if (!log.getAllAppenders().hasMoreElements()) {
            log.setLevel(org.apache.log4j.Level.OFF);
        }
        for (EPackage metamodel : List.of(ExpressionPackage.eINSTANCE, CorePackage.eINSTANCE)) {
            EPackage.Registry.INSTANCE.put(metamodel.getNsURI(), metamodel);
        }
        return super.createInjectorAndDoEMFRegistration();
    }
}
