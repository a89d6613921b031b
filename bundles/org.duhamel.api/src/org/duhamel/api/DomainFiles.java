package org.duhamel.api;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.duhamel.model.domain.Domain;
import org.duhamel.model.domain.DomainPackage;
import org.duhamel.model.domain.Named;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;

/** Saves a Domain as XMI, and loads it again. Every number keeps all its digits. */
public final class DomainFiles {
    private DomainFiles() {}

    /**
     * Writes a Domain to a file, without the origins of its objects.
     *
     * @throws IOException if the file cannot be written, or the Domain refers to what it does not hold
     */
    public static void save(Domain domain, Path file) throws IOException {
        XMLResource resource = resource();
        resource.getContents().add(EcoreUtil.copy(domain));
        // References by position would each take a search of their list.
        int[] count = {0};
        resource.getAllContents().forEachRemaining(object -> {
            if (object instanceof Named) {
                resource.setID(object, "_" + ++count[0]);
            }
        });
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        resource.save(bytes, Map.of(XMLResource.OPTION_ENCODING, "UTF-8"));
        Files.write(file, bytes.toByteArray());
    }

    /**
     * Reads a Domain from a file. It follows no link to another file or address.
     *
     * @throws IOException if the file cannot be read, or holds no Domain
     */
    public static Domain load(Path file) throws IOException {
        XMLResource resource = resource();
        try (InputStream in = Files.newInputStream(file)) {
            resource.load(
                    in,
                    Map.of(
                            XMLResource.OPTION_DEFER_IDREF_RESOLUTION,
                            true,
                            XMLResource.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION,
                            false,
                            XMLResource.OPTION_PARSER_FEATURES,
                            Map.of("http://apache.org/xml/features/disallow-doctype-decl", true)));
        } catch (Resource.IOWrappedException | WrappedException e) {
            throw new IOException(file + " holds no sound Domain: " + e.getMessage() + " Save it again.", e);
        }
        if (resource.getContents().size() == 1 && resource.getContents().getFirst() instanceof Domain domain) {
            resource.getContents().clear();
            return domain;
        }
        throw new IOException(file + " holds something other than one Domain. Name a file that DomainFiles has saved.");
    }

    private static XMLResource resource() {
        ResourceSet alone = new ResourceSetImpl();
        alone.getURIConverter().getURIHandlers().clear();
        alone.getPackageRegistry().put(DomainPackage.eNS_URI, DomainPackage.eINSTANCE);
        XMLResource resource = new XMIResourceImpl(URI.createURI("domain.xmi"));
        alone.getResources().add(resource);
        return resource;
    }
}
