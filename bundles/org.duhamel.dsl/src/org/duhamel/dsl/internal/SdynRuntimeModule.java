package org.duhamel.dsl.internal;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.IParser;

/** Binds the generated parser to the language's own tokens. */
public class SdynRuntimeModule extends AbstractSdynRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return ScanningParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return Terminals.class;
    }
}
