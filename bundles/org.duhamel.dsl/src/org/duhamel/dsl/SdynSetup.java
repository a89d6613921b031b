package org.duhamel.dsl;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.duhamel.dsl.internal.Saving;
import org.duhamel.dsl.internal.SdynRuntimeModule;
import org.duhamel.dsl.internal.SdynStandaloneSetup;
import org.duhamel.dsl.internal.SdynValidator;
import org.eclipse.xtext.formatting.IFormatter;
import org.eclipse.xtext.parsetree.reconstr.IHiddenTokenHelper;
import org.eclipse.xtext.serializer.sequencer.IHiddenTokenSequencer;
import org.eclipse.xtext.util.Modules2;
import org.eclipse.xtext.validation.IResourceValidator;

/**
 * Registers the language for any EMF or Xtext client, which can then load, validate, edit and save {@code .sdyn}
 * resources. The product itself sets up only the parser, which is quicker.
 */
public final class SdynSetup extends SdynStandaloneSetup {
    private static final Injector INJECTOR = new SdynSetup().createInjectorAndDoEMFRegistration();

    private SdynSetup() {}

    /** Registers the language on the first call, and returns its injector. */
    public static Injector injector() {
        return INJECTOR;
    }

    @Override
    @SuppressWarnings("restriction") // for the sequencer
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new SdynRuntimeModule(), binder -> {
            binder.bind(SdynValidator.class).asEagerSingleton();
            binder.bind(IResourceValidator.class).to(SdynValidator.ForResources.class);
            binder.bind(IHiddenTokenHelper.class).to(Saving.Spaces.class);
            binder.bind(IHiddenTokenSequencer.class).to(Saving.Signs.class);
            binder.bind(IFormatter.class).to(Saving.Separators.class);
        }));
    }
}
