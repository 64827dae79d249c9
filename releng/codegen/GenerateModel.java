import java.io.File;
import java.util.List;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenJDKLevel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Runs EMF's generator without a workspace. The argument is the model bundle, whose src-gen it fills. */
public final class GenerateModel {
    private GenerateModel() {}

    public static void main(String[] args) {
        File bundle = new File(args[0]).getAbsoluteFile();
        EcorePlugin.getPlatformResourceMap().put("model", URI.createFileURI(bundle + "/"));
        ResourceSet resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        URI ecore = URI.createPlatformResourceURI("model/model/sojourn.ecore", true);
        EPackage metamodel =
                (EPackage) resources.getResource(ecore, true).getContents().get(0);

        GenModel settings = GenModelFactory.eINSTANCE.createGenModel();
        resources
                .createResource(ecore.trimFileExtension().appendFileExtension("genmodel"))
                .getContents()
                .add(settings);
        settings.setModelDirectory("/model/src-gen");
        settings.setModelName("Sojourn");
        settings.setComplianceLevel(GenJDKLevel.JDK170_LITERAL);
        settings.setRootExtendsClass("org.eclipse.emf.ecore.impl.MinimalEObjectImpl$Container");
        settings.setImportOrganizing(true);
        settings.initialize(List.of(metamodel));
        GenPackage generated = settings.getGenPackages().get(0);
        generated.setBasePackage("org.sojourn");
        generated.setPrefix("Sojourn");
        generated.setAdapterFactory(false);
        settings.setCanGenerate(true);

        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        Generator generator = new Generator();
        generator.setInput(settings);
        Diagnostic outcome =
                generator.generate(settings, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor());
        if (outcome.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException(outcome.toString());
        }
    }
}
