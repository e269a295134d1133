package org.thalweg.model;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.impl.EPackageImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.thalweg.extension.registry.Contribution;
import org.thalweg.extension.registry.Misuse;
import org.thalweg.model.basin.BasinPackage;
import org.thalweg.model.basin.impl.AssetImpl;
import org.thalweg.model.basin.impl.ElementImpl;
import org.thalweg.model.basin.impl.PartImpl;
import org.thalweg.model.basin.impl.SitedImpl;
import org.thalweg.model.energy.EnergyPackage;
import org.thalweg.model.energy.impl.GeneratorImpl;

/** A plug-in's metamodel, read as it stands, so that its author needs no code generator. */
final class EcoreFile {
    /** The classes that a plug-in may extend. Its objects are theirs, with further properties. */
    private static final Map<EClass, Supplier<InternalEObject>> BASES = Map.of(
            BasinPackage.Literals.PART, () -> new PartImpl() {},
            BasinPackage.Literals.ELEMENT, () -> new ElementImpl() {},
            BasinPackage.Literals.SITED, () -> new SitedImpl() {},
            BasinPackage.Literals.ASSET, () -> new AssetImpl() {},
            EnergyPackage.Literals.GENERATOR, () -> new GeneratorImpl() {});

    private EcoreFile() {}

    static EPackage load(Contribution metamodel) {
        String file = metamodel.get("file");
        if (file.isEmpty()) {
            throw metamodel.fault("<metamodel> has no file");
        }
        Resource resource = new XMIResourceImpl(URI.createURI(file));
        ResourceSet set = new ResourceSetImpl() {
            @Override
            protected void demandLoad(Resource other) throws IOException {
                throw new IOException("it refers to " + other.getURI() + ", which is none of Thalweg's metamodels");
            }
        };
        set.getResources().add(resource);
        try (InputStream in = metamodel.open(file)) {
            resource.load(in, null);
            if (resource.getContents().size() != 1 || !(resource.getContents().get(0) instanceof EPackage sector)) {
                throw new Misuse("it does not hold one EPackage");
            }
            return prepared(sector);
        } catch (FileNotFoundException e) {
            throw metamodel.fault("its file " + file + " is missing");
        } catch (IOException | RuntimeException e) {
            throw metamodel.fault(file + ": " + e.getMessage());
        }
    }

    private static EPackage prepared(EPackage sector) {
        if (sector.getName() == null || sector.getName().isBlank()) {
            throw new Misuse("its package has no name");
        }
        for (EClassifier classifier : sector.getEClassifiers()) {
            if (classifier instanceof EClass kind) {
                baseOf(kind);
                KindCheck.check(kind);
            }
        }
        sector.setEFactoryInstance(new EFactoryImpl() {
            @Override
            public EObject create(EClass kind) {
                InternalEObject object = baseOf(kind).get();
                object.eSetClass(kind);
                return object;
            }
        });
        // Fills EMF's caches now, as many threads will read them.
        ((EPackageImpl) sector).freeze();
        return sector;
    }

    private static Supplier<InternalEObject> baseOf(EClass kind) {
        Set<EClass> seen = new HashSet<>();
        EClass type = kind;
        while (type.getEPackage() == kind.getEPackage() && type.getESuperTypes().size() == 1 && seen.add(type)) {
            type = type.getESuperTypes().get(0);
        }
        Supplier<InternalEObject> base = BASES.get(type);
        if (base == null) {
            throw new Misuse(kind.getName() + " must extend just one of Part, Element, Sited, Asset and Generator");
        }
        return base;
    }
}
